package app.wellread.analysis.sheet;

import static java.util.function.Predicate.not;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.SampleSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the IDs that a sample sheet gives to different samples, as where P01 is week 0 on one plate
 * and week 12 on another. Rows are about different samples if they differ in more than plate, well,
 * date or dilution.
 */
final class SharedIds {
  private static final Pattern DATE =
      Pattern.compile("(?i).*(?<![a-z])(date|datum)(?![a-z]).*|(run|assay|test)date");

  /** Such a date tells two samples of one person apart. */
  private static final Pattern OF_THE_SAMPLE =
      Pattern.compile("(?i).*(visit|draw|collect|bleed|birth).*");

  private static final Pattern ROW_NUMBER =
      Pattern.compile("(?i)|#|no\\.?|nr\\.?|row|line|index|order");

  /** A row, with the open plates that it names, and how it writes them. */
  record Row(List<String> cells, Set<PlateAnalysis> plates, String plateText) {}

  private final List<Integer> telling;
  private final Map<Group, String> ownPlates = new HashMap<>();
  private final Map<Group, List<List<String>>> rowsByGroup = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<Integer> differing = new TreeSet<>();

  SharedIds(SampleSheet sheet) {
    List<Integer> plateColumns = SheetIds.plateColumns(sheet);
    telling =
        IntStream.range(0, sheet.headings().size())
            .filter(
                i ->
                    i != sheet.idColumn()
                        && !plateColumns.contains(i)
                        && !SheetIds.isWellColumn(sheet, i)
                        && !isAboutTheRun(sheet.headings().get(i)))
            .boxed()
            .toList();
  }

  private static boolean isAboutTheRun(String heading) {
    return SheetDilutions.isHeading(heading)
        || ROW_NUMBER.matcher(heading).matches()
        || (DATE.matcher(heading).matches() && !OF_THE_SAMPLE.matcher(heading).matches());
  }

  /** Looks at the groups that have one ID, and at all the rows of that ID. */
  void add(List<Roster.Member> groups, List<Row> rows) {
    List<List<Row>> kinds = kinds(rows);
    boolean onSeveralPlates =
        groups.stream().map(Roster.Member::plate).distinct().count() > 1
            || rows.stream().map(Row::plateText).filter(not(String::isEmpty)).distinct().count()
                > 1;
    if (kinds.size() < 2 || !onSeveralPlates) {
      return;
    }
    for (Roster.Member member : groups) {
      List<List<Row>> own =
          kinds.stream()
              .filter(kind -> kind.stream().anyMatch(row -> row.plates().contains(member.plate())))
              .toList();
      ownPlates.put(
          member.group(),
          own.size() == 1 ? firstPlate(own.get(0), groups) : member.plate().plate().name());
      rowsByGroup.put(
          member.group(),
          (own.isEmpty() ? kinds : own).stream().flatMap(List::stream).map(Row::cells).toList());
    }
    if (groups.stream().map(member -> ownPlates.get(member.group())).distinct().count() > 1) {
      names.add(groups.get(0).name());
      differing.addAll(differences(kinds.get(0), kinds.get(1).get(0)));
    }
  }

  /** The rows, with those together that could be about one sample. */
  private List<List<Row>> kinds(List<Row> rows) {
    List<List<Row>> kinds = new ArrayList<>();
    for (Row row : rows) {
      kinds.stream()
          .filter(kind -> differences(kind, row).isEmpty())
          .findFirst()
          .ifPresentOrElse(kind -> kind.add(row), () -> kinds.add(new ArrayList<>(List.of(row))));
    }
    return kinds;
  }

  /** A missing cell contradicts nothing. */
  private List<Integer> differences(List<Row> kind, Row row) {
    return telling.stream()
        .filter(
            column -> {
              SheetCell own = SheetCell.of(row.cells().get(column));
              return !own.isMissing()
                  && kind.stream()
                      .map(other -> SheetCell.of(other.cells().get(column)))
                      .filter(not(SheetCell::isMissing))
                      .limit(1)
                      .anyMatch(other -> other.isSameAs(own) != Truth.YES);
            })
        .toList();
  }

  private static String firstPlate(List<Row> kind, List<Roster.Member> groups) {
    return kind.stream()
        .flatMap(row -> groups.stream().map(Roster.Member::plate).filter(row.plates()::contains))
        .findFirst()
        .orElseThrow()
        .plate()
        .name();
  }

  /** For {@link Roster#tying}. */
  Map<Group, String> ownPlates() {
    return ownPlates;
  }

  /**
   * Empty unless the group's ID is shared. Where no row names its plate, it has all the rows of
   * that ID.
   */
  Optional<List<List<String>>> rowsOf(Group group) {
    return Optional.ofNullable(rowsByGroup.get(group));
  }

  /** The IDs that stand for several samples of the open plates. */
  List<String> names() {
    return List.copyOf(names);
  }

  /** The places of the columns in which their rows differ. */
  List<Integer> differing() {
    return List.copyOf(differing);
  }
}
