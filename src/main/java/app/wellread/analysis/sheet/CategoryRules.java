package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.study.FinalNames;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The analyte sheet's categories and their conditions, checked against a study. */
public final class CategoryRules {
  /** One row's categories. Without a condition, it always fits. */
  public record Rule(int line, String analyte, Bands bands, @Nullable Condition when) {}

  /**
   * A row as far as it could be read. One that is refused is still tried, as something that may
   * hold, so that a typing error hands no sample the cut-offs of the row below.
   *
   * @param bands null where they cannot be read
   * @param when null where there is no condition, or none that can be read
   */
  record Attempt(int line, String analyte, @Nullable Bands bands, @Nullable Condition when) {}

  private final FinalNames names;
  private final Optional<SampleJoin> samples;
  private final ConditionReader reader;
  private final Map<String, List<Attempt>> attempts = new LinkedHashMap<>();
  private final SortedMap<Integer, String> refused;
  private final SortedMap<Integer, String> warnings = new TreeMap<>();
  private final Map<String, List<Rule>> rules = new HashMap<>();
  private final Map<String, List<String>> categories = new HashMap<>();
  private final Map<Condition.Subject, List<Condition.Test>> tests;
  private final Map<Condition.Subject, List<SheetCell>> alternatives = new ConcurrentHashMap<>();

  CategoryRules(FinalNames names, Optional<SampleJoin> samples) {
    this.names = names;
    this.samples = samples;
    reader = new ConditionReader(names, samples);
    refused = new TreeMap<>(names.refused());
    names.sheet().rows().forEach(this::read);
    List<Attempt> circular =
        all().filter(row -> dependsOn(row, row.analyte(), new HashSet<>())).toList();
    circular.forEach(
        row -> refuseCondition(row, "Its condition depends on " + row.analyte() + " itself."));
    attempts.values().forEach(this::refuseUnreachable);
    // A row that falls may take a category with it that another row asks for.
    int known;
    do {
      known = refused.size();
      index();
      all().toList().forEach(this::checkCategories);
    } while (refused.size() > known);
    tests =
        all()
            .flatMap(row -> Stream.ofNullable(row.when()))
            .flatMap(when -> when.tests().stream())
            .collect(groupingBy(Condition.Test::subject));
    all().filter(row -> !isRefused(row)).forEach(this::warnOfValues);
  }

  private Stream<Attempt> all() {
    return attempts.values().stream().flatMap(List::stream);
  }

  boolean isRefused(Attempt row) {
    return refused.containsKey(row.line());
  }

  private void read(AnalyteSheet.Row row) {
    String analyte = analyteOf(row).orElse(null);
    if (analyte == null
        || (row.categories().isEmpty() && row.when().isEmpty() && row.problem().isEmpty())) {
      return;
    }
    // Without its unit, a row's cut-offs mean nothing.
    Bands bands =
        refused.containsKey(row.line()) ? null : orRefuse(row, () -> Bands.parse(row.categories()));
    Condition when =
        row.when().isEmpty() || !row.problem().isEmpty()
            ? null
            : orRefuse(row, () -> reader.read(row.when()));
    attempts
        .computeIfAbsent(analyte, same -> new ArrayList<>())
        .add(new Attempt(row.line(), analyte, bands, when));
  }

  private <T> @Nullable T orRefuse(AnalyteSheet.Row row, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      refused.putIfAbsent(row.line(), String.valueOf(e.getMessage()));
      return null;
    }
  }

  /**
   * The final name of the analyte that a row is about. A name that no plate has is usually another
   * panel's. It is taken as mistyped if it comes only once, with a condition, above a row whose
   * name starts alike and has the same digits.
   */
  public Optional<String> analyteOf(AnalyteSheet.Row row) {
    Optional<String> known = names.find(row.analyte());
    List<AnalyteSheet.Row> rows = names.sheet().rows();
    if (known.isPresent()
        || row.when().isEmpty()
        || rows.stream().filter(other -> other.analyte().equals(row.analyte())).count() > 1) {
      return known;
    }
    return rows.stream()
        .skip(rows.indexOf(row) + 1L)
        .findFirst()
        .map(AnalyteSheet.Row::analyte)
        .filter(
            next ->
                next.regionMatches(true, 0, row.analyte(), 0, 2)
                    && digits(next).equals(digits(row.analyte())))
        .flatMap(names::find);
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "");
  }

  private void refuseCondition(Attempt row, String why) {
    refused.putIfAbsent(row.line(), why);
    Collections.replaceAll(
        requireNonNull(attempts.get(row.analyte())),
        row,
        new Attempt(row.line(), row.analyte(), row.bands(), null));
  }

  private boolean dependsOn(Attempt row, String analyte, Set<String> seen) {
    return testsOf(row, Condition.Kind.CATEGORY)
        .map(test -> test.subject().name())
        .anyMatch(
            other ->
                other.equals(analyte)
                    || (seen.add(other)
                        && attempts(other).stream()
                            .anyMatch(next -> dependsOn(next, analyte, seen))));
  }

  private static Stream<Condition.Test> testsOf(Attempt row, Condition.Kind kind) {
    return Stream.ofNullable(row.when())
        .flatMap(when -> when.tests().stream())
        .filter(test -> test.subject().kind() == kind);
  }

  /**
   * A row that no sample can reach was meant to hold, so it is tried before the row that hides it.
   */
  private void refuseUnreachable(List<Attempt> rows) {
    for (int i = 1; i < rows.size(); i++) {
      Attempt row = rows.get(i);
      Attempt hiding =
          rows.subList(0, i).stream()
              .filter(
                  above ->
                      !isRefused(above)
                          && (above.when() == null
                              || (row.when() != null && row.when().isWithin(above.when()))))
              .findFirst()
              .orElse(null);
      if (hiding != null) {
        refused.putIfAbsent(
            row.line(),
            hiding.when() == null
                ? "A row above fits every sample of "
                    + row.analyte()
                    + ". Put the rows with a condition first."
                : "Line "
                    + hiding.line()
                    + " fits all of its samples first. Put the narrower condition above the wider"
                    + " one.");
        rows.add(rows.indexOf(hiding), rows.remove(i));
      }
    }
  }

  private void index() {
    attempts.forEach(
        (analyte, rows) -> {
          List<Rule> sound =
              rows.stream()
                  .filter(row -> !isRefused(row))
                  .map(
                      row -> new Rule(row.line(), analyte, requireNonNull(row.bands()), row.when()))
                  .toList();
          Map<String, String> spellings = new LinkedHashMap<>();
          sound.forEach(
              rule ->
                  rule.bands()
                      .names()
                      .forEach(name -> spellings.putIfAbsent(SampleNames.looseKey(name), name)));
          rules.put(analyte, sound);
          categories.put(analyte, List.copyOf(spellings.values()));
        });
  }

  private void checkCategories(Attempt row) {
    testsOf(row, Condition.Kind.CATEGORY)
        .filter(
            test ->
                categoriesOf(test.subject().name()).stream()
                    .map(SampleNames::looseKey)
                    .noneMatch(test.wanted().key()::equals))
        .findFirst()
        .ifPresent(
            test ->
                refuseCondition(
                    row, test.subject().name() + " has no category “" + test.value() + "”."));
  }

  private void warnOfValues(Attempt row) {
    testsOf(row, Condition.Kind.COLUMN)
        .forEach(
            test -> {
              String heading = test.subject().name();
              if (!test.operator().needsNumber()
                  && !test.wanted().isMissing()
                  && !reader.has(heading, test.wanted())) {
                warnings.putIfAbsent(
                    row.line(),
                    "No sample has “"
                        + test.value()
                        + "” as its "
                        + heading
                        + ". Check its spelling.");
              } else if (test.operator().needsNumber()) {
                negativeCode(test)
                    .ifPresent(
                        code ->
                            warnings.putIfAbsent(
                                row.line(),
                                "The "
                                    + heading
                                    + " "
                                    + code
                                    + " fits “"
                                    + test.text()
                                    + "”. If it is a code for a missing value, empty those"
                                    + " cells."));
              }
            });
  }

  /**
   * Surveys write a missing value as a negative whole number. In a column of z-scores, there are
   * many others.
   */
  private Optional<String> negativeCode(Condition.Test test) {
    List<SheetCell> negative =
        meanings(test.subject()).stream()
            .filter(cell -> cell.number() != null && cell.number() < 0)
            .toList();
    boolean areCodes =
        requireNonNull(test.wanted().number()) > 0
            && negative.stream().noneMatch(cell -> cell.key().contains("."));
    return negative.stream()
        .filter(cell -> areCodes && test.holdsFor(cell) == Truth.YES)
        .map(SheetCell::key)
        .findFirst();
  }

  private List<SheetCell> meanings(Condition.Subject column) {
    return samples
        .orElseThrow()
        .meanings(samples.orElseThrow().column(column.name()).orElseThrow());
  }

  /** The rows that are applied, in the order in which they are tried. */
  public List<Rule> of(String analyte) {
    return rules.getOrDefault(analyte, List.of());
  }

  /** The same with the refused rows among them. */
  List<Attempt> attempts(String analyte) {
    return attempts.getOrDefault(analyte, List.of());
  }

  /** Each once, in the spelling that comes first. */
  public List<String> categoriesOf(String analyte) {
    return categories.getOrDefault(analyte, List.of());
  }

  /** Every test of this subject, in any row. */
  List<Condition.Test> testsOf(Condition.Subject subject) {
    return tests.getOrDefault(subject, List.of());
  }

  /**
   * What a missing cell could be: a value of its column, or one that a row asks for. Of those that
   * no test tells apart, there is one.
   */
  List<SheetCell> alternatives(Condition.Subject column) {
    return alternatives.computeIfAbsent(
        column,
        same -> {
          Map<List<Truth>, SheetCell> distinct = new LinkedHashMap<>();
          Stream.concat(
                  testsOf(column).stream().flatMap(Condition.Test::borderCases),
                  meanings(column).stream())
              .forEach(
                  cell ->
                      distinct.putIfAbsent(
                          testsOf(column).stream().map(test -> test.holdsFor(cell)).toList(),
                          cell));
          // A column such as Pregnant may have only "yes", and then an empty cell is not surely
          // that.
          return distinct.size() > 1
              ? List.copyOf(distinct.values())
              : Stream.concat(distinct.values().stream(), Stream.of(Condition.OTHER)).toList();
        });
  }

  /**
   * A row's condition with some of its tests changed, as when their analyte has a new name. It
   * stays as typed if nothing changes.
   */
  String conditionOf(AnalyteSheet.Row row, UnaryOperator<Condition.Test> change) {
    return all()
        .filter(each -> each.line() == row.line())
        .flatMap(each -> Stream.ofNullable(each.when()))
        .filter(when -> !when.map(change).equals(when))
        .map(when -> when.map(change).text())
        .findFirst()
        .orElse(row.when());
  }

  public ConditionReader reader() {
    return reader;
  }

  /** The rows that are not applied: each one's line number, with the reason. */
  public SortedMap<Integer, String> refused() {
    return refused;
  }

  SortedMap<Integer, String> warnings() {
    return warnings;
  }

  /** An analyte's cut-offs in one line, in the order in which they are tried. */
  public String describe(String analyte) {
    return of(analyte).stream()
        .map(
            rule ->
                rule.bands().text().replace("<=", "≤")
                    + (rule.when() == null ? "" : ", where " + rule.when().text()))
        .collect(joining("; else "));
  }
}
