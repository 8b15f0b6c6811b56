package app.wellread.read.report;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Mends a report whose rows were sorted in a spreadsheet. Only a group's first row has its name, so
 * sorting tears the others from it, and the wells are then all that tells where a row belongs.
 */
final class SortedSheet {
  private SortedSheet() {}

  /** {@code orphans} counts the runs of rows that fitted no group when read in their order. */
  static boolean looksSorted(ReportHeader header, List<Grid.Line> body, int orphans) {
    return orphans > 1
        || (orphans == 1
            && IntStream.range(1, body.size())
                .anyMatch(
                    i ->
                        headsReplicates(header, body.get(i - 1))
                            && headsReplicates(header, body.get(i))));
  }

  private static boolean headsReplicates(ReportHeader header, Grid.Line line) {
    return !line.cell(header.group()).isEmpty()
        && Labels.parse(line.cell(header.statistic())).replicate() != null;
  }

  /**
   * The rows of each group together again. Those that no well ties to a name come last, unnamed.
   */
  static List<Grid.Line> regroup(ReportHeader header, List<Grid.Line> body, Findings findings) {
    Map<Well, Grid.Line> heads = new HashMap<>();
    Map<Grid.Line, List<Grid.Line>> groups = new LinkedHashMap<>();
    for (Grid.Line line : body) {
      if (!line.cell(header.group()).isEmpty() && !wells(header, line).isEmpty()) {
        wells(header, line).forEach(well -> heads.putIfAbsent(well, line));
        groups.put(line, new ArrayList<>());
      }
    }
    // A summary row lists all of a group's wells, and so ties its later replicates to the first.
    for (Grid.Line line : body) {
      head(wells(header, line), heads)
          .ifPresent(head -> wells(header, line).forEach(well -> heads.putIfAbsent(well, head)));
    }

    List<Grid.Line> lines = new ArrayList<>();
    List<Grid.Line> lost = new ArrayList<>();
    for (Grid.Line line : body) {
      List<Well> wells = wells(header, line);
      Optional<Grid.Line> head = groups.containsKey(line) ? Optional.of(line) : head(wells, heads);
      if (head.isPresent()) {
        requireNonNull(groups.get(head.get()))
            .add(named(header, line, head.get().cell(header.group())));
      } else if (!wells.isEmpty()) {
        lost.add(named(header, line, WellGroup.UNNAMED));
      } else if (!line.cell(header.group()).isEmpty()
          || Text.key(line.cell(header.statistic())).equals(Labels.MODEL)) {
        lines.add(line);
      }
    }
    groups.values().forEach(lines::addAll);
    lines.addAll(lost);

    List<Well> doubtful =
        lost.isEmpty()
            ? List.of()
            : body.stream()
                .flatMap(line -> wells(header, line).stream())
                .distinct()
                .sorted()
                .toList();
    findings.add(
        Finding.error(
                Check.MALFORMED_ROW,
                "The sheet looks sorted, which tears rows from their names. Rows were put back by"
                    + " their wells, and limits without a name were left out"
                    + (lost.isEmpty()
                        ? ""
                        : "; "
                            + Numbers.count(lost.size(), "row")
                            + " could not be placed, so groups lack replicates")
                    + ". Export the report again from Q-View.")
            .at(null, doubtful));
    return lines;
  }

  private static Optional<Grid.Line> head(List<Well> wells, Map<Well, Grid.Line> heads) {
    List<Grid.Line> found =
        wells.stream().map(heads::get).filter(Objects::nonNull).distinct().toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static List<Well> wells(ReportHeader header, Grid.Line line) {
    return ReportParser.wells(line.cell(header.well()));
  }

  private static Grid.Line named(ReportHeader header, Grid.Line line, String name) {
    List<String> cells = new ArrayList<>(line.cells());
    cells.addAll(Collections.nCopies(Math.max(0, header.group() + 1 - cells.size()), ""));
    cells.set(header.group(), name);
    return new Grid.Line(line.number(), cells, line.width());
  }
}
