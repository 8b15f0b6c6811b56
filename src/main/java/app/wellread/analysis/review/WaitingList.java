package app.wellread.analysis.review;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.sheet.SheetCell;
import app.wellread.assay.Plan;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The samples of a study's list that no plate has yet, in the order in which plates take them.
 *
 * <p>That order comes from the whole list, whatever has been run, and each plate takes in turn
 * every set that still fits. So a plate that comes back leaves the other planned plates as they
 * were.
 */
final class WaitingList {
  /** Its multiples fall evenly over any stretch, so plates that were run in order do no harm. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  /** One run of a sample. {@code place} is the sample's in the list; a repeat stands before all. */
  record Tube(String sample, double dilution, String reason, int place) {}

  private final SampleJoin list;
  private final Plan plan;
  private final double usualDilution;
  private final List<String> samples;

  WaitingList(StudyAnalysis study, Plan plan) {
    this.plan = plan;
    list = study.sampleSheet().orElseThrow();
    samples = list.listed();
    Stream<Double> inLayout =
        Stream.ofNullable(plan.template())
            .flatMap(template -> template.geometry().wells().stream().map(template::at))
            .filter(entry -> PlatePattern.typeOf(entry) == WellType.SAMPLE)
            .flatMap(entry -> Stream.ofNullable(entry.dilution()));
    Stream<Double> firstRuns =
        study.sampleNames().stream()
            .map(name -> study.samples().members(name).get(0).group().dilutionFactor());
    usualDilution = mostCommon(inLayout).or(() -> mostCommon(firstRuns)).orElse(1.0);
  }

  private static Optional<Double> mostCommon(Stream<Double> dilutions) {
    return dilutions
        .collect(groupingBy(dilution -> dilution, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** What should share a plate. A set that is too large for one is given in parts. */
  List<List<Tube>> sets(int room) {
    List<List<Tube>> sets = new ArrayList<>();
    for (List<Integer> set : balanced(together())) {
      List<Tube> tubes = tubes(set);
      if (tubes.size() <= room) {
        sets.add(tubes);
      } else {
        set.stream()
            .map(place -> tubes(List.of(place)))
            .forEach(
                own ->
                    sets.addAll(
                        own.size() <= room ? List.of(own) : own.stream().map(List::of).toList()));
      }
    }
    sets.removeIf(List::isEmpty);
    return sets;
  }

  private List<Tube> tubes(List<Integer> places) {
    return places.stream()
        .filter(place -> list.isWaiting(samples.get(place)))
        .flatMap(
            place ->
                dilutions(samples.get(place)).stream()
                    .map(dilution -> new Tube(samples.get(place), dilution, "First run.", place)))
        .toList();
  }

  private List<Double> dilutions(String sample) {
    if (!plan.dilutions().isEmpty()) {
      return plan.dilutions();
    }
    List<Double> inSheet = list.dilutions(sample);
    return inSheet.isEmpty() ? List.of(usualDilution) : inSheet;
  }

  /** The places in the list of each set's samples. One whose cell is missing is a set by itself. */
  private List<List<Integer>> together() {
    Optional<Integer> column = list.column(plan.together());
    return List.copyOf(
        IntStream.range(0, samples.size())
            .boxed()
            .collect(
                groupingBy(
                    place ->
                        column
                            .map(known -> list.meaning(samples.get(place), known))
                            .filter(not(SheetCell::isMissing))
                            .<Object>map(cell -> cell)
                            .orElse(place),
                    LinkedHashMap::new,
                    toList()))
            .values());
  }

  /** Spreads the sets of each kind evenly over the whole order. */
  private List<List<Integer>> balanced(List<List<Integer>> sets) {
    Integer column = list.column(plan.balance()).orElse(null);
    if (column == null) {
      return sets;
    }
    Map<List<String>, List<List<Integer>>> kinds =
        sets.stream()
            .collect(
                groupingBy(
                    set ->
                        set.stream()
                            .map(place -> list.meaning(samples.get(place), column).key())
                            .sorted()
                            .toList(),
                    LinkedHashMap::new,
                    toList()));
    List<Map.Entry<Double, List<Integer>>> spread = new ArrayList<>();
    int number = 0;
    for (List<List<Integer>> kind : kinds.values()) {
      // Kinds that have one set each must not all meet in the middle.
      double offset = (number++ + 0.5) / kinds.size();
      List<Integer> shuffled =
          IntStream.range(0, kind.size())
              .boxed()
              .sorted(comparingDouble(i -> (i * GOLDEN_RATIO) % 1))
              .toList();
      for (int rank = 0; rank < kind.size(); rank++) {
        spread.add(Map.entry((rank + offset) / kind.size(), kind.get(shuffled.get(rank))));
      }
    }
    return spread.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }

  /** A sentence on each fault of the list, with its line. */
  List<String> problems(int room) {
    SampleSheet sheet = list.sheet();
    Map<String, List<Integer>> rows =
        IntStream.range(0, sheet.rows().size())
            .boxed()
            .collect(
                groupingBy(
                    row -> SampleNames.looseKey(sheet.rows().get(row).get(sheet.idColumn())),
                    LinkedHashMap::new,
                    toList()));
    List<String> problems = new ArrayList<>();
    rows.forEach(
        (key, own) -> {
          if (key.isEmpty()) {
            problems.add(
                lines(own)
                    + (own.size() == 1 ? " has no ID, so it is" : " have no ID, so they are")
                    + " not planned.");
          } else if (own.size() > 1) {
            problems.add(
                lines(own)
                    + " have the same ID, "
                    + sheet.rows().get(own.get(0)).get(sheet.idColumn())
                    + ". It is planned once.");
          }
        });
    Stream.of(plan.together(), plan.balance())
        .filter(heading -> !heading.isEmpty() && list.column(heading).isEmpty())
        .distinct()
        .forEach(
            heading ->
                problems.add(
                    "The plan goes by the column “"
                        + heading
                        + "”, which the list does not have."));
    for (List<Integer> set : together()) {
      int tubes = tubes(set).size();
      if (room > 0 && tubes > room) {
        String first =
            samples.get(
                set.stream()
                    .filter(place -> list.isWaiting(samples.get(place)))
                    .findFirst()
                    .orElseThrow());
        String name =
            list.column(plan.together())
                .filter(any -> set.size() > 1)
                .map(column -> list.heading(column) + " " + list.cell(first, column))
                .orElse(first);
        problems.add(
            lines(requireNonNull(rows.get(SampleNames.looseKey(first))).subList(0, 1))
                + ": "
                + name
                + " has "
                + tubes
                + " runs, and a plate holds "
                + room
                + ". It is split.");
      }
    }
    return problems;
  }

  private String lines(List<Integer> rows) {
    return (rows.size() == 1 ? "Line " : "Lines ")
        + Words.list(
            rows.stream().map(row -> Integer.toString(list.sheet().lineOf(row))).toList(), 8)
        + " of "
        + list.sheet().fileName();
  }
}
