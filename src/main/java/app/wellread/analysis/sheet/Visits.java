package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Grouping;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Who each sample is from, and at which visit, by two columns of the sample sheet. */
public final class Visits {
  private static final Pattern NUMBER =
      Pattern.compile("(?:(?<![\\p{L}\\d])-)?\\d{1,15}(?:[.,]\\d{1,15})?");

  /** One person, with the samples of each of {@link #names()} in turn. There should be one. */
  public record Person(String name, List<List<String>> samples) {}

  private final SampleJoin join;
  private final int personColumn;
  private final int visitColumn;
  private final List<String> samples;
  private final List<Integer> groupColumns;

  /** Each visit in its first spelling, in order. */
  private final Map<SheetCell, String> visits = new LinkedHashMap<>();

  private Visits(
      SampleJoin join, int personColumn, int visitColumn, List<String> samples, Grouping grouping) {
    this.join = join;
    this.personColumn = personColumn;
    this.visitColumn = visitColumn;
    this.samples =
        samples.stream()
            .filter(
                sample ->
                    !join.meaning(sample, personColumn).isMissing()
                        && !join.meaning(sample, visitColumn).isMissing())
            .toList();
    groupColumns =
        grouping.columns().stream()
            .flatMap(heading -> join.column(heading).stream())
            .filter(column -> column != visitColumn)
            .toList();
    Set<SheetCell> used =
        this.samples.stream().map(sample -> join.meaning(sample, visitColumn)).collect(toSet());
    Map<SheetCell, String> inSheet = new LinkedHashMap<>();
    join.values(visitColumn)
        .forEach(text -> inSheet.putIfAbsent(join.meaningOf(text, visitColumn), text));
    inSheet.keySet().retainAll(used);
    boolean numbered = inSheet.values().stream().allMatch(name -> number(name).isPresent());
    List<String> chosen = grouping.visitOrder();
    inSheet.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.<String>comparingInt(
                        name -> chosen.contains(name) ? chosen.indexOf(name) : chosen.size())
                    .thenComparing(name -> numbered ? number(name).orElseThrow() : 0)))
        .forEachOrdered(visit -> visits.put(visit.getKey(), visit.getValue()));
  }

  /** Empty unless both columns are chosen, and the sheet has them. */
  static Optional<Visits> of(SampleJoin join, List<String> samples, Grouping grouping) {
    return join.column(grouping.person())
        .flatMap(
            person ->
                join.column(grouping.visit())
                    .filter(not(person::equals))
                    .map(visit -> new Visits(join, person, visit, samples, grouping)));
  }

  /** The number in a name such as "Week 12". A date has several, and so has none. */
  private static Optional<Double> number(String name) {
    List<String> numbers = NUMBER.matcher(name).results().map(MatchResult::group).toList();
    return numbers.size() == 1
        ? Optional.of(Double.parseDouble(numbers.get(0).replace(',', '.')))
        : Optional.empty();
  }

  public String heading() {
    return join.heading(visitColumn);
  }

  /** The visits, first to last. */
  public List<String> names() {
    return List.copyOf(visits.values());
  }

  /**
   * The values of a column in order. Those of the visits' column are in the order of the visits.
   */
  List<SheetCell> orderIn(int column) {
    return column == visitColumn
        ? Stream.concat(visits.keySet().stream(), join.meanings(column).stream()).toList()
        : join.meanings(column);
  }

  /** The people of each group. A person is in the group of their earliest sample. */
  public Map<String, List<Person>> people() {
    List<SheetCell> order = List.copyOf(visits.keySet());
    Map<String, Person> byEarliest = new LinkedHashMap<>();
    for (List<String> own :
        samples.stream()
            .collect(
                groupingBy(
                    sample -> join.meaning(sample, personColumn), LinkedHashMap::new, toList()))
            .values()) {
      Map<SheetCell, List<String>> byVisit =
          own.stream().collect(groupingBy(sample -> join.meaning(sample, visitColumn)));
      Person person =
          new Person(
              join.cell(own.get(0), personColumn),
              order.stream().map(visit -> byVisit.getOrDefault(visit, List.of())).toList());
      byEarliest.put(
          person.samples().stream().flatMap(List::stream).findFirst().orElseThrow(), person);
    }
    Map<String, List<Person>> groups = new LinkedHashMap<>();
    SampleGroups.of(List.copyOf(byEarliest.keySet()), join, groupColumns, join::meanings)
        .forEach(
            (group, earliest) ->
                groups.put(
                    group,
                    earliest.stream()
                        .map(sample -> requireNonNull(byEarliest.get(sample)))
                        .toList()));
    return groups;
  }
}
