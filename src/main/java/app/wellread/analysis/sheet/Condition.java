package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.SampleNames;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The samples that a row of the analyte sheet is for, as in {@code Age < 5 and Sex = F}.
 *
 * @param any whether one test is enough; otherwise all must hold
 */
public record Condition(List<Test> tests, boolean any) {
  /** Stands for any text that no test asks for. */
  static final SheetCell OTHER = SheetCell.text("\0");

  /** What a test looks at. */
  public enum Kind {
    /** A column of the sample sheet. */
    COLUMN,
    /** Another analyte's category. */
    CATEGORY,
    /** Another analyte's final value, in its final unit. */
    AMOUNT
  }

  /**
   * {@code name} is the column's heading or the analyte's final name, and {@code written} is how a
   * condition names it.
   */
  public record Subject(Kind kind, String name, String written) {}

  /** How a test compares. */
  public enum Operator {
    IS("=", "is"),
    IS_NOT("!=", "is not"),
    BELOW("<", "is below"),
    AT_MOST("<=", "is at most"),
    ABOVE(">", "is above"),
    AT_LEAST(">=", "is at least");

    private final String sign;
    private final String title;

    Operator(String sign, String title) {
      this.sign = sign;
      this.title = title;
    }

    public String sign() {
      return sign;
    }

    public String title() {
      return title;
    }

    public boolean needsNumber() {
      return this != IS && this != IS_NOT;
    }
  }

  /** One comparison. {@code wanted} is what {@code value} means. */
  public record Test(Subject subject, Operator operator, String value, SheetCell wanted) {
    public Test(Subject subject, Operator operator, String value) {
      this(
          subject,
          operator,
          value,
          subject.kind() == Kind.CATEGORY
              ? SheetCell.text(SampleNames.looseKey(value))
              : SheetCell.of(value));
    }

    String text() {
      return subject.written() + " " + operator.sign() + " " + value;
    }

    Truth holdsFor(SheetCell cell) {
      if (!operator.needsNumber()) {
        return operator == Operator.IS ? cell.isSameAs(wanted) : cell.isSameAs(wanted).not();
      } else if (cell.number() == null || wanted.number() == null) {
        return Truth.UNKNOWN;
      }
      double difference = cell.number() - wanted.number();
      return Truth.of(
          switch (operator) {
            case BELOW -> difference < 0;
            case AT_MOST -> difference <= 0;
            case ABOVE -> difference > 0;
            default -> difference >= 0;
          });
    }

    /** Values on each side of what it asks for. */
    Stream<SheetCell> borderCases() {
      Double limit = wanted.number();
      return operator.needsNumber() && limit != null
          ? Stream.of(SheetCell.of(Math.nextDown(limit)), wanted, SheetCell.of(Math.nextUp(limit)))
          : Stream.of(wanted);
    }
  }

  public Condition {
    tests = List.copyOf(tests);
  }

  /** As the analyte sheet has it. */
  public String text() {
    return tests.stream().map(Test::text).collect(joining(any ? " or " : " and "));
  }

  Condition map(UnaryOperator<Test> change) {
    return new Condition(tests.stream().map(change).toList(), any);
  }

  List<Subject> subjects() {
    return tests.size() == 1
        ? List.of(tests.get(0).subject())
        : tests.stream().map(Test::subject).distinct().toList();
  }

  /** What its tests of one subject come to, for a sample that has this cell. */
  Truth holdsFor(Subject subject, SheetCell cell) {
    Truth truth = Truth.of(!any);
    for (Test test : tests) {
      if (test.subject().equals(subject)) {
        truth = any ? truth.or(test.holdsFor(cell)) : truth.and(test.holdsFor(cell));
      }
    }
    return truth;
  }

  /** Whether every sample that could ever fit this condition fits the other too. */
  public boolean isWithin(Condition other) {
    if (any && tests.size() > 1) {
      return tests.stream().allMatch(test -> new Condition(List.of(test), false).isWithin(other));
    }
    Predicate<Subject> follows =
        subject -> {
          List<SheetCell> fitting =
              Stream.concat(tests.stream(), other.tests.stream())
                  .filter(test -> test.subject().equals(subject))
                  .flatMap(
                      test ->
                          Stream.concat(
                              test.borderCases(),
                              test.operator() == Operator.IS_NOT
                                  ? Stream.of(OTHER)
                                  : Stream.empty()))
                  .filter(cell -> holdsFor(subject, cell) == Truth.YES)
                  .toList();
          return subjects().contains(subject)
              && !fitting.isEmpty()
              && fitting.stream().allMatch(cell -> other.holdsFor(subject, cell) == Truth.YES);
        };
    return other.any
        ? other.subjects().stream().anyMatch(follows)
        : other.subjects().stream().allMatch(follows);
  }
}
