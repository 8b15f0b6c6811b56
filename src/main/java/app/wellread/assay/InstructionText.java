package app.wellread.assay;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code value} cell of an edits file, and of an edit in the Wellread file. It is for their
 * readers and writers alone: all other code works with the {@link Instruction}.
 */
@Internal
public final class InstructionText {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,16}(?:\\.\\d{1,350})?");
  private static final String TO = "..";
  private static final String SD = " sd ";
  private static final String AGAINST = " against ";
  private static final String IN_FAVOUR_OF = "in favour of ";
  private static final String AND = " and ";

  private InstructionText() {}

  /**
   * Reads the cell.
   *
   * @throws IllegalArgumentException with a sentence for the user, if it does not fit the action
   */
  public static Instruction parse(Edit.Action action, String text) {
    return switch (action) {
      case RENAME -> new Instruction.Rename(text);
      case SET_TYPE ->
          new Instruction.SetType(
              Named.byId(WellType.values(), text)
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "Its value must be standard, negative, sample or control.")));
      case SET_DILUTION -> new Instruction.SetDilution(number(text));
      case CONTROL_RANGE -> range(text);
      case CONTROL_TARGET ->
          new Instruction.ControlTarget(
              new Band(number(before(SD, text)), number(after(SD, text))));
      case DILUTION_RULE ->
          Named.byId(DilutionRule.values(), text)
              .orElseThrow(
                  () -> new IllegalArgumentException("Its value must be least, most or compare."));
      case USE_CURVE -> new Instruction.UseCurve(text);
      case LOT_FACTOR -> new Instruction.LotFactor(number(text));
      case ACCEPT -> acceptance(text);
      case COMMENT ->
          Named.byId(Check.values(), text)
              .<Instruction>map(Instruction.LookedAt::new)
              .orElseGet(() -> new Instruction.Plain(action, text));
      case REJECT ->
          text.startsWith(IN_FAVOUR_OF)
              ? new Instruction.GiveWay(after(IN_FAVOUR_OF, text))
              : new Instruction.Plain(action, text);
      case EXCLUDE, USE_RECALCULATED, NO_HOOK, NO_REPEAT -> new Instruction.Plain(action, text);
    };
  }

  private static Instruction range(String text) {
    if (!text.contains(TO)) {
      return new Instruction.ControlRange(null, null);
    }
    String low = before(TO, text);
    String high = after(TO, text);
    return new Instruction.ControlRange(
        low.isEmpty() ? null : number(low), high.isEmpty() ? null : number(high));
  }

  private static Instruction acceptance(String text) {
    if (text.isEmpty()) {
      return Instruction.ACCEPT;
    }
    Optional<Instruction.AcceptLevel> level = Named.byId(Instruction.AcceptLevel.values(), text);
    if (level.isPresent()) {
      return level.get();
    }
    List<QuotedValue> rivals =
        text.contains(AGAINST)
            ? Arrays.stream(after(AGAINST, text).split(AND, -1)).map(QuotedValue::new).toList()
            : List.of();
    return new Instruction.AcceptNumber(new QuotedValue(before(AGAINST, text)), rivals);
  }

  /** NaN for text that is no number, which each instruction then refuses in its own words. */
  private static double number(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  private static String before(String separator, String text) {
    return text.contains(separator) ? text.substring(0, text.indexOf(separator)) : text;
  }

  private static String after(String separator, String text) {
    return text.contains(separator)
        ? text.substring(text.indexOf(separator) + separator.length())
        : "";
  }

  /** The text that {@link #parse} reads back as this instruction. */
  public static String of(Instruction instruction) {
    if (instruction instanceof Instruction.Rename rename) {
      return rename.name();
    } else if (instruction instanceof Instruction.SetType set) {
      return set.type().id();
    } else if (instruction instanceof Instruction.SetDilution set) {
      return Numbers.plain(set.factor());
    } else if (instruction instanceof Instruction.ControlRange range) {
      return end(range.low()) + TO + end(range.high());
    } else if (instruction instanceof Instruction.ControlTarget target) {
      return Numbers.plain(target.band().centre()) + SD + Numbers.plain(target.band().sd());
    } else if (instruction instanceof Instruction.AcceptNumber accept) {
      return accept.number().text()
          + (accept.rivals().isEmpty()
              ? ""
              : accept.rivals().stream().map(QuotedValue::text).collect(joining(AND, AGAINST, "")));
    } else if (instruction instanceof DilutionRule rule) {
      return rule.id();
    } else if (instruction instanceof Instruction.UseCurve use) {
      return use.plate();
    } else if (instruction instanceof Instruction.LotFactor lot) {
      return Numbers.plain(lot.factor());
    } else if (instruction instanceof Instruction.AcceptLevel level) {
      return level.id();
    } else if (instruction instanceof Instruction.GiveWay other) {
      return IN_FAVOUR_OF + other.run();
    } else if (instruction instanceof Instruction.LookedAt looked) {
      return looked.check().id();
    }
    return ((Instruction.Plain) instruction).remark();
  }

  private static String end(@Nullable Double end) {
    return end == null ? "" : Numbers.plain(end);
  }
}
