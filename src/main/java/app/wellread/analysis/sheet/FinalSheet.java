package app.wellread.analysis.sheet;

import static java.util.Comparator.naturalOrder;
import static java.util.function.Predicate.not;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.DerivedAnalyte;
import app.wellread.analysis.study.FinalNames;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's final values under their final names, with their categories and their groups. */
public final class FinalSheet {
  public static final String EVERY_SAMPLE = "All";

  private static final int MOST_VALUES = 12;

  private final FinalNames names;
  private final FinalOptions options;
  private final Optional<SampleJoin> sampleSheet;
  private final List<String> samples;
  private final Function<String, List<BestDilution>> best;
  private final List<Analyte> analytes = new ArrayList<>();
  private final Map<String, DerivedColumn> derived = new LinkedHashMap<>();
  private final CategoryRules rules;
  private final Map<List<String>, Optional<Category>> categories = new ConcurrentHashMap<>();
  private final Lazy<Map<String, List<String>>> groups = new Lazy<>(this::findGroups);
  private final Lazy<Optional<Visits>> visits;
  private final Map<String, String> peopleTwice = new ConcurrentHashMap<>();

  public FinalSheet(
      List<PlateAnalysis> plates,
      FinalNames names,
      FinalOptions options,
      Optional<SampleJoin> sampleSheet,
      List<String> samples,
      Function<String, List<BestDilution>> best) {
    this.names = names;
    this.options = options;
    this.sampleSheet = sampleSheet;
    this.samples = sampleSheet.map(join -> join.withWaiting(samples)).orElse(samples);
    this.best = best;
    plates.stream()
        .flatMap(plate -> plate.runs().stream())
        .filter(run -> run.measure() == Measure.CONCENTRATION)
        .map(run -> names.of(run.analyte()).analyte())
        .filter(analyte -> analytes.stream().noneMatch(analyte::isSameAs))
        .forEachOrdered(analytes::add);
    for (DerivedAnalyte each : names.derived()) {
      DerivedColumn column = new DerivedColumn(each, names.of(each.analyte()), this);
      derived.put(each.name(), column);
      analytes.add(column.analyte());
    }
    rules = new CategoryRules(names, sampleSheet);
    visits =
        new Lazy<>(
            () -> sampleSheet.flatMap(join -> Visits.of(join, samples(), options.grouping())));
  }

  /** One for each row. With a list, they are in its order, and include those that are waiting. */
  public List<String> samples() {
    return samples;
  }

  public List<DerivedColumn> derived() {
    return List.copyOf(derived.values());
  }

  /** Empty for an analyte that plates measure. */
  public Optional<DerivedColumn> derived(Analyte analyte) {
    return Optional.ofNullable(derived.get(analyte.name()));
  }

  /** Those of {@link #analytes} that plates measure. */
  public List<Analyte> measured() {
    return analytes().subList(0, analytes.size() - derived.size());
  }

  /** Empty unless the study follows people over visits. */
  public Optional<Visits> visits() {
    return visits.get();
  }

  /** One for each column of values. An analyte that has only pixel intensities has none. */
  public List<Analyte> analytes() {
    return Collections.unmodifiableList(analytes);
  }

  /** Those of {@link #analytes} that have categories. */
  public List<Analyte> categorised() {
    return analytes.stream().filter(analyte -> !rules.of(analyte.name()).isEmpty()).toList();
  }

  AnalyteSheet typed() {
    return names.sheet();
  }

  FinalNames names() {
    return names;
  }

  public CategoryRules rules() {
    return rules;
  }

  Optional<SampleJoin> sampleSheet() {
    return sampleSheet;
  }

  /** The measured ones. A waiting sample has none. */
  public List<FinalValue> values(String sample) {
    return best.apply(sample).stream().map(each -> new FinalValue(each, options)).toList();
  }

  /** The measured ones, and then the derived. */
  public List<FinalCell> cells(String sample) {
    return Stream.concat(
            values(sample).stream(),
            derived.values().stream().flatMap(column -> column.value(sample).stream()))
        .toList();
  }

  public Optional<FinalCell> value(String sample, Analyte analyte) {
    return find(sample, analyte.name(), analyte::isSameAs);
  }

  Optional<FinalCell> value(String sample, String analyte) {
    return find(sample, analyte, each -> each.name().equals(analyte));
  }

  private Optional<FinalCell> find(String sample, String name, Predicate<Analyte> wanted) {
    DerivedColumn column = derived.get(name);
    if (column != null) {
      return column.value(sample);
    }
    for (BestDilution each : best.apply(sample)) {
      if (wanted.test(each.analyte())) {
        return Optional.of(new FinalValue(each, options));
      }
    }
    return Optional.empty();
  }

  /** Empty without a usable value, and where no row of the analyte sheet fits. */
  public Optional<Category> category(String sample, Analyte analyte) {
    return categories.computeIfAbsent(
        List.of(sample, analyte.name()), same -> SampleCategories.of(this, sample, analyte.name()));
  }

  /**
   * The headings of the columns that split the summaries, in so far as the sample sheet has them.
   */
  public List<String> groupHeadings() {
    return groupColumns().stream()
        .map(column -> sampleSheet.orElseThrow().heading(column))
        .toList();
  }

  /** The same in words; empty if there is none. */
  public Optional<String> groupedBy() {
    return Optional.of(String.join(" and ", groupHeadings())).filter(not(String::isEmpty));
  }

  private List<Integer> groupColumns() {
    return options.grouping().columns().stream()
        .flatMap(heading -> column(heading).stream())
        .distinct()
        .toList();
  }

  private Optional<Integer> column(String heading) {
    return sampleSheet.flatMap(join -> join.column(heading));
  }

  /** Whether a column of the sample sheet holds plain numbers, and does not name people. */
  public boolean isNumeric(int column) {
    return sampleSheet.orElseThrow().isNumeric(column)
        && !column(options.grouping().person()).equals(Optional.of(column));
  }

  /** A warning if the group has several samples from one person; otherwise empty. */
  public String peopleTwice(String group) {
    return peopleTwice.computeIfAbsent(
        group,
        same ->
            column(options.grouping().person())
                .map(person -> peopleTwice(group, person))
                .orElse(""));
  }

  private String peopleTwice(String group, int person) {
    List<SheetCell> people =
        groups().getOrDefault(group, List.of()).stream()
            .map(sample -> sampleSheet.orElseThrow().meaning(sample, person))
            .filter(not(SheetCell::isMissing))
            .toList();
    int distinct = Set.copyOf(people).size();
    return distinct == people.size()
        ? ""
        : "Its "
            + people.size()
            + " samples are from "
            + distinct
            + (distinct == 1 ? " person" : " people")
            + ", so n counts samples, and the intervals are too narrow.";
  }

  /** The same for all groups at once. */
  public Optional<String> peopleTwice() {
    List<String> names =
        groups().keySet().stream().filter(group -> !peopleTwice(group).isEmpty()).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (groupHeadings().isEmpty()
                    ? "The summaries count"
                    : Words.list(names, 3) + (names.size() == 1 ? " counts" : " count"))
                + " some people more than once, so the intervals are too narrow."
                + visits().map(each -> " Group by " + each.heading() + " too.").orElse(""));
  }

  /**
   * Each group's samples. The spellings of one value are one group, and groups that are numbers
   * come in their order.
   */
  public Map<String, List<String>> groups() {
    return groups.get();
  }

  private Map<String, List<String>> findGroups() {
    return sampleSheet
        .map(
            join ->
                SampleGroups.of(
                    samples,
                    join,
                    groupColumns(),
                    column ->
                        visits()
                            .map(known -> known.orderIn(column))
                            .orElseGet(() -> join.meanings(column))))
        .orElseGet(() -> Map.of(EVERY_SAMPLE, samples));
  }

  /** From the lowest limit of any run to the highest, with their dilutions. */
  public Bounds range(Analyte analyte) {
    List<SampleRun> runs =
        samples.stream()
            .flatMap(sample -> best.apply(sample).stream())
            .filter(value -> value.analyte().isSameAs(analyte))
            .flatMap(value -> value.runs().stream())
            .filter(run -> run.status().isUsable())
            .toList();
    return new Bounds(
        widest(runs, SampleRun::lowerLimit, naturalOrder()),
        widest(runs, SampleRun::upperLimit, Comparator.reverseOrder()));
  }

  /** A run without that limit reaches as far as its own number. Null where no run has the limit. */
  private static @Nullable Double widest(
      List<SampleRun> runs,
      Function<SampleRun, Optional<Double>> limit,
      Comparator<Double> outermostFirst) {
    return runs.stream().allMatch(run -> limit.apply(run).isEmpty())
        ? null
        : runs.stream()
            .flatMap(
                run ->
                    limit.apply(run).or(() -> Optional.ofNullable(run.reading().value())).stream())
            .min(outermostFirst)
            .orElse(null);
  }

  /** A sentence on each row of the analyte sheet that is not applied, or that looks wrong. */
  public List<String> problems() {
    AnalyteSheet sheet = names.sheet();
    List<String> problems = new ArrayList<>(sheet.remarks());
    if (analytes.isEmpty() && options.plan() != null) {
      // The plates that it is about are still to come.
      return problems;
    }
    rules
        .refused()
        .forEach(
            (line, why) ->
                problems.add(
                    "Line "
                        + line
                        + " of "
                        + sheet.fileName()
                        + " was not applied"
                        + exceptions(line)
                        + ". "
                        + why
                        + (blurs(line)
                            ? " Until it is mended, the categories that it could decide are"
                                + " indeterminate."
                            : "")));
    rules
        .warnings()
        .forEach(
            (line, why) -> problems.add("Line " + line + " of " + sheet.fileName() + ": " + why));
    categorised().forEach(analyte -> problems.addAll(cutOffsOutOfRange(analyte)));
    derived.values().stream()
        .filter(column -> !column.problem().isEmpty())
        .forEach(
            column ->
                problems.add(column.analyte().name() + " has no values. " + column.problem()));
    problems.addAll(new OtherAssays(this).problems());
    return problems;
  }

  /**
   * Sentences on the values of the sample sheet that no condition asks for, so that a code such as
   * -7 is seen.
   */
  public List<String> fallThroughs() {
    return categorised().stream().flatMap(analyte -> fallThroughs(analyte).stream()).toList();
  }

  public List<String> fallThroughs(Analyte analyte) {
    List<CategoryRules.Rule> own = rules.of(analyte.name());
    List<Condition.Subject> columns =
        own.stream()
            .flatMap(rule -> Stream.ofNullable(rule.when()))
            .flatMap(when -> when.subjects().stream())
            .filter(subject -> subject.kind() == Condition.Kind.COLUMN)
            .distinct()
            .toList();
    if (columns.isEmpty()) {
      return List.of();
    }
    CategoryRules.Rule last = own.get(own.size() - 1);
    List<String> fallen =
        samples.stream()
            .filter(
                sample ->
                    category(sample, analyte)
                        .map(category -> last.when() == null && category.line() == last.line())
                        .orElseGet(
                            () -> value(sample, analyte).filter(FinalCell::isUsable).isPresent()))
            .toList();
    String fate =
        last.when() == null ? " fall to the last row" : " fit no row, and have no category";
    return fallen.isEmpty()
        ? List.of()
        : columns.stream()
            .map(
                column ->
                    "For "
                        + analyte.name()
                        + ", these values of "
                        + column.name()
                        + fate
                        + ": "
                        + valuesIn(column.name(), fallen)
                        + ".")
            .toList();
  }

  /** Many numbers are given by their ends, which is where a code lies. */
  private String valuesIn(String heading, List<String> some) {
    SampleJoin join = sampleSheet.orElseThrow();
    int column = join.column(heading).orElseThrow();
    Map<SheetCell, String> spellings = new TreeMap<>(SheetCell.ORDER);
    some.forEach(
        sample ->
            spellings.putIfAbsent(
                join.meaning(sample, column),
                join.cell(sample, column).isEmpty() ? "(empty)" : join.cell(sample, column)));
    List<String> values = List.copyOf(spellings.values());
    return values.size() <= MOST_VALUES
        ? Words.list(values, MOST_VALUES)
        : String.join(", ", values.subList(0, MOST_VALUES / 2))
            + ", …, "
            + String.join(", ", values.subList(values.size() - MOST_VALUES / 2, values.size()));
  }

  /** A row's name and unit hold even where what follows them is wrong. */
  private String exceptions(int line) {
    List<String> kept = new ArrayList<>();
    for (AnalyteSheet.Row row : names.sheet().rows()) {
      if (row.line() == line
          && !row.name().isEmpty()
          && names.find(row.analyte()).equals(Optional.of(row.name()))) {
        kept.add("name");
      }
      if (row.line() == line && !row.unit().isEmpty() && names.applied().containsKey(row)) {
        kept.add("unit");
      }
    }
    return kept.isEmpty() ? "" : ", except for its " + Words.list(kept, 2);
  }

  private boolean blurs(int line) {
    return categorised().stream()
        .flatMap(analyte -> rules.attempts(analyte.name()).stream())
        .anyMatch(row -> row.line() == line);
  }

  /**
   * A warning for each cut-off that lies outside the assay's range, which suggests a wrong unit.
   */
  public List<String> cutOffsOutOfRange(Analyte analyte) {
    Bounds range = range(analyte);
    return rules.of(analyte.name()).stream()
        .flatMap(rule -> rule.bands().cutOffs().stream())
        .map(Bands.CutOff::value)
        .distinct()
        .filter(
            cut ->
                Set.of(Bounds.Side.BELOW, Bounds.Side.ABOVE)
                    .contains(range.side(new Reading("", cut, Flag.NONE))))
        .map(
            cut ->
                "The cut-off "
                    + Numbers.exact(cut)
                    + " of "
                    + analyte.heading()
                    + " lies outside the assay's range, which is "
                    + range.text()
                    + ". Check its unit.")
        .toList();
  }
}
