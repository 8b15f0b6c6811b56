package app.wellread.analysis.sheet;

import app.wellread.analysis.study.FinalNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the {@code when} cell of an analyte sheet, against a study's analytes and its sample sheet.
 */
public final class ConditionReader {
  private static final Pattern OPERATOR = Pattern.compile("<=|>=|!=|<>|==?|[<>≤≥≠]");
  private static final Pattern JOINT = Pattern.compile("(?i)\\s+(and|or|&&?|\\|\\|?)\\s+");
  private static final Pattern CATEGORY_COLUMN = Pattern.compile("(?i) category$");

  private final FinalNames names;
  private final Optional<SampleJoin> samples;

  ConditionReader(FinalNames names, Optional<SampleJoin> samples) {
    this.names = names;
    this.samples = samples;
  }

  public static Condition.Subject column(String heading) {
    return new Condition.Subject(Condition.Kind.COLUMN, heading, heading);
  }

  /** Where the sample sheet has a column of the analyte's name, the category is named in full. */
  public Condition.Subject category(String analyte) {
    return new Condition.Subject(
        Condition.Kind.CATEGORY,
        analyte,
        place(analyte).isPresent() ? analyte + " category" : analyte);
  }

  public static Condition.Subject amount(String analyte) {
    return new Condition.Subject(Condition.Kind.AMOUNT, analyte, analyte);
  }

  private Optional<Integer> place(String heading) {
    return samples.flatMap(join -> join.column(heading));
  }

  /** It refuses with an {@link IllegalArgumentException}, whose message is for the user. */
  Condition read(String typed) {
    String text = typed.replaceAll("[\\s\\p{Z}]+", " ").strip();
    List<Condition.Test> tests = new ArrayList<>();
    Set<Boolean> alternatives = new HashSet<>();
    int start = 0;
    List<MatchResult> joints = JOINT.matcher(text).results().toList();
    for (int i = 0; i < joints.size(); i++) {
      MatchResult joint = joints.get(i);
      // In "Arm = Iron and zinc", what follows the joint is part of the value.
      if (OPERATOR.matcher(text).region(start, joint.start()).find()
          && startsATest(text.substring(joint.end()))
          && !isValueOfItsColumn(text.substring(start))) {
        tests.add(test(text.substring(start, joint.start())));
        alternatives.add(joint.group(1).matches("(?i)or|\\|+"));
        start = joint.end();
      }
    }
    tests.add(test(text.substring(start)));
    if (alternatives.size() > 1) {
      throw new IllegalArgumentException(
          "Its condition has both “and” and “or”. Write one row for each alternative.");
    }
    return new Condition(tests, alternatives.contains(true));
  }

  private boolean startsATest(String rest) {
    Matcher operator = OPERATOR.matcher(rest);
    if (!operator.find() || operator.start() == 0) {
      return false;
    }
    String subject = rest.substring(0, operator.start()).strip();
    return !JOINT.matcher(subject).find() || place(subject).isPresent();
  }

  private boolean isValueOfItsColumn(String text) {
    return OPERATOR
        .matcher(text)
        .results()
        .anyMatch(
            sign ->
                has(
                    text.substring(0, sign.start()).strip(),
                    SheetCell.of(text.substring(sign.end()).strip())));
  }

  /** Whether a row of the sample sheet has this value under this heading. */
  boolean has(String heading, SheetCell value) {
    return place(heading).stream()
        .flatMap(column -> samples.orElseThrow().meanings(column).stream())
        .anyMatch(cell -> cell.isSameAs(value) == Truth.YES);
  }

  /** A heading may itself hold a sign, so each sign is tried, and the longest heading is taken. */
  private Condition.Test test(String text) {
    List<MatchResult> signs =
        OPERATOR.matcher(text).results().filter(sign -> sign.start() > 0).toList();
    MatchResult sign =
        signs.stream()
            .filter(each -> place(text.substring(0, each.start()).strip()).isPresent())
            .reduce((first, last) -> last)
            .or(() -> signs.stream().findFirst())
            .filter(each -> each.end() < text.length())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Write the condition as in “CRP = inflamed”, “Sex = F” or “Age < 5”."));
    String value = text.substring(sign.end()).strip();
    Condition.Operator operator = operator(sign.group());
    if (operator.needsNumber() && SheetCell.of(value).number() == null) {
      throw new IllegalArgumentException(
          "Its condition compares with “" + value + "”, which is not a plain number.");
    }
    return new Condition.Test(
        subject(text.substring(0, sign.start()).strip(), operator, value), operator, value);
  }

  private static Condition.Operator operator(String sign) {
    return switch (sign) {
      case "=", "==" -> Condition.Operator.IS;
      case "<" -> Condition.Operator.BELOW;
      case ">" -> Condition.Operator.ABOVE;
      case "<=", "≤" -> Condition.Operator.AT_MOST;
      case ">=", "≥" -> Condition.Operator.AT_LEAST;
      default -> Condition.Operator.IS_NOT;
    };
  }

  /**
   * A column of the sample sheet goes before an analyte of the same name, if it has that kind of
   * value.
   */
  private Condition.Subject subject(String typed, Condition.Operator operator, String value) {
    Optional<String> analyte =
        names.find(typed).or(() -> names.find(CATEGORY_COLUMN.matcher(typed).replaceFirst("")));
    Optional<Integer> column = place(typed);
    boolean fitsColumn =
        operator.needsNumber()
            ? column.stream()
                .flatMap(place -> samples.orElseThrow().meanings(place).stream())
                .anyMatch(cell -> cell.number() != null)
            : has(typed, SheetCell.of(value));
    if (analyte.isPresent() && !fitsColumn) {
      return operator.needsNumber() ? amount(analyte.get()) : category(analyte.get());
    }
    return column(
        samples
            .flatMap(join -> column.map(join::heading))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Its condition names “"
                            + typed
                            + "”, which is neither an analyte nor a column of the sample sheet.")));
  }
}
