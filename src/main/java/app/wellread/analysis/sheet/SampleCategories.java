package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Status;
import app.wellread.assay.SampleNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out one sample's categories. They come from what is known of it, and never from a stand-in.
 * Whatever is not known is tried as each thing that it could be. One thread uses it.
 */
final class SampleCategories {
  /**
   * Stand, among the categories that a sample could be in, for none, and for one of a row that
   * cannot be read.
   */
  private static final String NONE = "";

  private static final String UNREAD = "\0";

  /**
   * The keys of the categories that the sample could be in, and the line of the row that surely
   * fits, or 0.
   */
  private record Possible(Set<String> keys, int line) {}

  private final FinalSheet sheet;
  private final CategoryRules rules;
  private final String sample;

  /** The analytes whose values are treated as not known. */
  private final Set<String> distrusted;

  private final Map<String, Possible> known = new HashMap<>();
  private final Set<String> consulted = new LinkedHashSet<>();

  private SampleCategories(FinalSheet sheet, String sample, Set<String> distrusted) {
    this.sheet = sheet;
    this.sample = sample;
    this.distrusted = distrusted;
    rules = sheet.rules();
  }

  /** Empty without a usable value, and where no row fits. */
  static Optional<Category> of(FinalSheet sheet, String sample, String analyte) {
    SampleCategories asRead = new SampleCategories(sheet, sample, Set.of());
    FinalCell value = asRead.value(analyte).orElse(null);
    if (value == null) {
      return Optional.empty();
    }
    Possible possible = asRead.possible(analyte);
    if (possible.keys().size() > 1 || possible.keys().contains(UNREAD)) {
      return Optional.of(
          new Category(Bands.INDETERMINATE, statusOf(value, List.of()), List.of(), 0));
    }
    List<String> doubted =
        asRead.consulted.stream()
            .filter(
                other ->
                    !other.equals(analyte)
                        && asRead
                            .value(other)
                            .filter(each -> each.status() == Status.CHECK)
                            .isPresent())
            .toList();
    boolean matters =
        !doubted.isEmpty()
            && !new SampleCategories(sheet, sample, Set.copyOf(doubted))
                .possible(analyte)
                .keys()
                .equals(possible.keys());
    List<String> restsOn = matters ? doubted : List.of();
    return sheet.rules().categoriesOf(analyte).stream()
        .filter(name -> possible.keys().contains(SampleNames.looseKey(name)))
        .findFirst()
        .map(name -> new Category(name, statusOf(value, restsOn), restsOn, possible.line()));
  }

  private static Status statusOf(FinalCell value, List<String> restsOn) {
    return value.status() == Status.CHECK || !restsOn.isEmpty() ? Status.CHECK : Status.OK;
  }

  private Optional<FinalCell> value(String analyte) {
    return sheet
        .value(sample, analyte)
        .filter(value -> value.isUsable() && !distrusted.contains(analyte));
  }

  private Optional<Interval> interval(String analyte) {
    consulted.add(analyte);
    return value(analyte).map(FinalCell::interval);
  }

  private Possible possible(String analyte) {
    Possible found = known.get(analyte);
    if (found == null) {
      found = tryRows(analyte);
      known.put(analyte, found);
    }
    return found;
  }

  /**
   * A row that may fit adds its categories. The rows below are then tried for the case that it does
   * not.
   */
  private Possible tryRows(String analyte) {
    Optional<Interval> value = interval(analyte);
    Set<String> found = new HashSet<>();
    Map<Condition.Subject, List<SheetCell>> cases = new HashMap<>();
    for (CategoryRules.Attempt row : rules.attempts(analyte)) {
      Condition when = row.when();
      Truth fits = when == null ? Truth.YES : holds(when, cases);
      if (fits == Truth.NO) {
        continue;
      }
      boolean isFirstToFit = found.isEmpty();
      Bands bands = row.bands();
      if (bands == null) {
        found.add(UNREAD);
      } else {
        value
            .map(bands::reachedBy)
            .orElse(bands.names())
            .forEach(name -> found.add(SampleNames.looseKey(name)));
      }
      if (rules.isRefused(row)) {
        continue;
      } else if (when == null || fits == Truth.YES) {
        return new Possible(found, isFirstToFit ? row.line() : 0);
      }
      assumeItFails(when, cases);
    }
    found.add(NONE);
    return new Possible(found, 0);
  }

  private Truth holds(Condition when, Map<Condition.Subject, List<SheetCell>> cases) {
    Truth truth = Truth.of(!when.any());
    // A subject that is tested twice gives the same answer twice, which changes nothing.
    for (Condition.Test test : when.tests()) {
      Condition.Subject subject = test.subject();
      Truth part = holds(when, subject, cases.computeIfAbsent(subject, this::cases));
      truth = when.any() ? truth.or(part) : truth.and(part);
    }
    return truth;
  }

  /** Known only if it is the same in every case. */
  private static Truth holds(Condition when, Condition.Subject subject, List<SheetCell> cases) {
    Truth first = when.holdsFor(subject, cases.get(0));
    for (int i = 1; i < cases.size(); i++) {
      if (when.holdsFor(subject, cases.get(i)) != first) {
        return Truth.UNKNOWN;
      }
    }
    return first;
  }

  /**
   * Drops the cases in which the condition would have held. Of several tests that must all hold,
   * any may be the one that fails.
   */
  private static void assumeItFails(Condition when, Map<Condition.Subject, List<SheetCell>> cases) {
    List<Condition.Subject> open =
        when.subjects().stream()
            .filter(
                subject ->
                    holds(when, subject, requireNonNull(cases.get(subject))) == Truth.UNKNOWN)
            .toList();
    if (when.any() || open.size() == 1) {
      open.forEach(
          subject ->
              cases.put(
                  subject,
                  requireNonNull(cases.get(subject)).stream()
                      .filter(cell -> when.holdsFor(subject, cell) != Truth.YES)
                      .toList()));
    }
  }

  /** What the subject could be for this sample. There is always at least one case. */
  private List<SheetCell> cases(Condition.Subject subject) {
    return switch (subject.kind()) {
      case COLUMN -> cellCases(subject);
      case CATEGORY -> categoryCases(subject.name());
      case AMOUNT -> amountCases(subject);
    };
  }

  private List<SheetCell> cellCases(Condition.Subject subject) {
    SampleJoin join = sheet.sampleSheet().orElseThrow();
    SheetCell cell = join.meaning(sample, join.column(subject.name()).orElseThrow());
    boolean isKnown =
        !cell.isMissing()
            || rules.testsOf(subject).stream().anyMatch(test -> test.wanted().isMissing());
    return isKnown ? List.of(cell) : rules.alternatives(subject);
  }

  private List<SheetCell> categoryCases(String analyte) {
    Set<String> keys = possible(analyte).keys();
    Stream<String> unread =
        keys.contains(UNREAD)
            ? rules.categoriesOf(analyte).stream().map(SampleNames::looseKey)
            : Stream.empty();
    return Stream.concat(keys.stream(), unread).map(SheetCell::text).toList();
  }

  /** A value out of range lies beyond its limit, and not on it. */
  private List<SheetCell> amountCases(Condition.Subject subject) {
    Interval amount = interval(subject.name()).orElse(new Interval(0, Double.POSITIVE_INFINITY));
    if (amount.isExact()) {
      return List.of(SheetCell.of(amount.low()));
    }
    double lowest = amount.low() == 0 ? 0 : Math.nextUp(amount.low());
    return Stream.concat(
            Stream.of(SheetCell.of(lowest)),
            rules.testsOf(subject).stream()
                .flatMap(Condition.Test::borderCases)
                .filter(
                    cell ->
                        requireNonNull(cell.number()) >= lowest
                            && requireNonNull(cell.number()) < amount.high()))
        .toList();
  }
}
