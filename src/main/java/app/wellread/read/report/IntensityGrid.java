package app.wellread.read.report;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Limits;
import app.wellread.assay.Reading;
import app.wellread.assay.Report;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import app.wellread.read.ReadException;
import app.wellread.read.text.DecimalMark;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses Q-View's export of pixel intensities: for each spot a row such as {@code Ba (spot
 * 1),1,2,3}, and a row for each row of the plate. Whatever stands around these blocks is passed
 * over.
 */
final class IntensityGrid {
  private static final Pattern HEADING =
      Pattern.compile("(?i)(.*\\H)\\h*\\(\\h*spot\\h*(\\d{1,3})\\h*\\)");
  private static final Pattern COLUMN = Pattern.compile("0?([1-9]|1\\d|2[0-4])(?:[.,]0+)?");

  /** A block's first row. {@code columns} maps a cell's place to its plate column. */
  private record Block(
      String name, int spot, int place, int width, NavigableMap<Integer, Integer> columns) {}

  /** {@code slipped} says that its row has cells beyond the block, so it may be another well's. */
  private record Cell(String text, int line, boolean slipped) {}

  private final Findings findings = new Findings();
  private final SortedMap<Integer, String> names = new TreeMap<>();
  private final SortedMap<Well, Map<Integer, Cell>> wells = new TreeMap<>();

  private IntensityGrid() {}

  static boolean recognises(Grid grid) {
    return grid.lines().stream().anyMatch(line -> block(line).isPresent());
  }

  private static Optional<Block> block(Grid.Line line) {
    int place = (int) line.cells().stream().takeWhile(String::isEmpty).count();
    Matcher heading = HEADING.matcher(Text.plainBrackets(line.cell(place)));
    if (line.cell(place).length() > 200 || !heading.matches()) {
      return Optional.empty();
    }
    NavigableMap<Integer, Integer> columns = new TreeMap<>();
    for (int i = place + 1; i < line.cells().size(); i++) {
      Matcher column = COLUMN.matcher(line.cell(i));
      if (column.matches()) {
        columns.put(i, Integer.valueOf(column.group(1)));
      }
    }
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Block(
                heading.group(1),
                Integer.parseInt(heading.group(2)),
                place,
                line.width(),
                columns));
  }

  static Report parse(Grid grid) throws ReadException {
    IntensityGrid reader = new IntensityGrid();
    Block block = null;
    for (Grid.Line line : grid.lines()) {
      Optional<Block> next = block(line);
      if (next.isPresent()) {
        block = next.get();
        reader.begin(block, line.number());
      } else if (block != null && line.cell(block.place()).matches("[A-Pa-p]")) {
        boolean cutOff =
            grid.unterminated()
                && line.equals(grid.lines().get(grid.lines().size() - 1))
                && line.width() <= block.columns().lastKey();
        reader.addRow(block, line, cutOff);
      } else {
        // The rows under any other heading hold something else.
        block = null;
      }
    }
    return reader.report(grid.delimiter());
  }

  private void begin(Block block, int line) throws ReadException {
    if (!names.computeIfAbsent(block.spot(), spot -> block.name()).equals(block.name())) {
      throw secondGrid(line);
    } else if (names.size() > Limits.ANALYTES) {
      throw ReadException.tooMany("analytes", Limits.ANALYTES);
    }
  }

  private static ReadException secondGrid(int line) {
    return ReadException.damaged(
        "Line " + line + " gives a spot a second time, and differently.",
        "Save each grid of intensities in a file of its own.");
  }

  private void addRow(Block block, Grid.Line line, boolean cutOff) throws ReadException {
    int row = Character.toUpperCase(line.cell(block.place()).charAt(0)) - 'A' + 1;
    boolean slipped =
        cutOff
            || (line.width() > block.width()
                && line.cells().size() > block.columns().lastKey() + 1);
    warnOfUnnumberedColumns(block, line);
    for (Map.Entry<Integer, Integer> column : block.columns().entrySet()) {
      Cell cell = new Cell(line.cell(column.getKey()), line.number(), slipped);
      if (!Text.isBlank(cell.text())) {
        Cell earlier =
            wells
                .computeIfAbsent(new Well(row, column.getValue()), well -> new HashMap<>())
                .putIfAbsent(block.spot(), cell);
        if (earlier != null && !earlier.text().equals(cell.text())) {
          throw secondGrid(line.number());
        }
      }
    }
  }

  /**
   * After the last numbered column there may be remarks, unless that column is one short of a
   * plate.
   */
  private void warnOfUnnumberedColumns(Block block, Grid.Line line) {
    int last =
        block.columns().lastKey() + (block.columns().lastEntry().getValue() % 12 == 11 ? 1 : 0);
    for (int place = block.place() + 1; place <= last; place++) {
      if (!block.columns().containsKey(place) && !Text.isBlank(line.cell(place))) {
        String message =
            "A column of "
                + block.name()
                + " has no number from 1 to 24 above it, so its values are left out. Export the"
                + " grid again from Q-View.";
        findings.add(Finding.error(Check.MALFORMED_ROW, message));
      }
    }
  }

  private Report report(char delimiter) throws ReadException {
    if (wells.isEmpty()) {
      throw ReadException.damaged(
          "This grid of intensities has headings but no values.", "Export it again from Q-View.");
    }
    DecimalMark mark =
        DecimalMark.decide(
            wells.values().stream()
                .flatMap(spots -> spots.values().stream())
                .map(cell -> new DecimalMark.Sample(cell.text(), cell.line()))
                .toList(),
            delimiter,
            findings);
    Map<Integer, Analyte> analytes = new LinkedHashMap<>();
    names.forEach(
        (spot, name) ->
            analytes.put(
                spot,
                new Analyte(
                    analytes.size() + 1,
                    Collections.frequency(names.values(), name) > 1 ? name + " #" + spot : name,
                    "",
                    Map.of(),
                    null)));

    List<WellGroup> groups = new ArrayList<>();
    wells.forEach(
        (well, cells) -> {
          List<Reading> readings =
              analytes.entrySet().stream()
                  .map(spot -> reading(cells.get(spot.getKey()), mark, well, spot.getValue()))
                  .toList();
          ReportRow row = new ReportRow(ReportRow.Label.intensity(1), List.of(well), "", readings);
          groups.add(
              new WellGroup(
                  well.label(),
                  well.label(),
                  null,
                  List.of(row),
                  WellType.SAMPLE,
                  WellGroup.TypeSource.NAME));
        });
    return new Report(Map.of(), List.copyOf(analytes.values()), groups, findings.list());
  }

  private Reading reading(@Nullable Cell cell, DecimalMark mark, Well well, Analyte analyte) {
    if (cell == null) {
      return Reading.ABSENT;
    }
    Double value = mark.parse(cell.text());
    if (!cell.slipped() && (value != null || cell.text().equalsIgnoreCase("Masked"))) {
      return new Reading(cell.text(), value, value == null ? Flag.MASKED : Flag.NONE);
    }
    String why =
        cell.slipped()
            ? "Line "
                + cell.line()
                + " has too many or too few cells, so its values cannot be matched to wells."
            : Text.quote(cell.text()) + " on line " + cell.line() + " is not a number.";
    findings.add(
        Finding.warning(Check.UNREADABLE, why + " Export the grid again from Q-View.")
            .at(null, List.of(well))
            .about(analyte.name()));
    return Reading.flagged(cell.text(), Flag.UNREADABLE);
  }
}
