package app.wellread.read.report;

import static java.util.stream.Collectors.toCollection;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Finding;
import app.wellread.assay.FormulaGuard;
import app.wellread.read.ReadException;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an analyte sheet's cells as text. Only a study can show what is wrong with them. */
final class AnalyteSheetParser {

  private AnalyteSheetParser() {}

  /**
   * Whether the table has the heading {@code analyte} with {@code categories}, or with none but
   * ours. Wellread's own tables have many others.
   */
  static boolean recognises(Grid grid) {
    return grid.lines().stream().limit(UserTables.TOP_LINES).anyMatch(AnalyteSheetParser::isHeader);
  }

  private static boolean isHeader(Grid.Line line) {
    List<String> headings = headings(line);
    long ours = headings.stream().filter(AnalyteSheet.HEADINGS::contains).distinct().count();
    long others =
        headings.stream()
            .filter(heading -> !heading.isEmpty() && !AnalyteSheet.HEADINGS.contains(heading))
            .count();
    return headings.contains("analyte")
        && (headings.contains("categories")
            || (ours > 1 && others == 0)
            || (ours > 3 && others == 1));
  }

  private static List<String> headings(Grid.Line line) {
    return line.cells().stream().map(Text::key).toList();
  }

  static AnalyteSheet parse(Grid grid, String fileName, List<Finding> earlier)
      throws ReadException {
    List<Grid.Line> table = grid.lines().stream().dropWhile(line -> !isHeader(line)).toList();
    return read(headings(table.get(0)), table.subList(1, table.size()), fileName, earlier);
  }

  private static AnalyteSheet read(
      List<String> headings, List<Grid.Line> body, String fileName, List<Finding> earlier)
      throws ReadException {
    List<String> remarks =
        earlier.stream()
            .filter(found -> found.severity() != Finding.Severity.NOTE)
            .map(found -> fileName + ": " + found.message())
            .collect(toCollection(ArrayList::new));
    List<Integer> columns = AnalyteSheet.HEADINGS.stream().map(headings::indexOf).toList();
    if (body.size() > AnalyteSheet.MOST_ROWS) {
      throw ReadException.tooMany(
          "rows of an analyte sheet",
          AnalyteSheet.MOST_ROWS,
          "Keep the rows of the analytes that this study has.");
    }
    List<AnalyteSheet.Row> rows = new ArrayList<>();
    for (Grid.Line line : body) {
      List<String> cells =
          columns.stream().map(column -> FormulaGuard.remove(line.cell(column))).toList();
      rows.add(
          problem(headings, columns, line, cells)
              .map(
                  why ->
                      new AnalyteSheet.Row(
                          line.number(),
                          cells
                              .get(0)
                              .substring(
                                  0, Math.min(cells.get(0).length(), AnalyteSheet.LONGEST_CELL)),
                          "",
                          "",
                          "",
                          "",
                          "",
                          "",
                          why))
              .orElseGet(
                  () ->
                      new AnalyteSheet.Row(
                          line.number(),
                          cells.get(0),
                          cells.get(1),
                          cells.get(2),
                          cells.get(3),
                          cells.get(4),
                          cells.get(5),
                          cells.get(6),
                          "")));
    }
    if (body.isEmpty()) {
      remarks.add(fileName + " has no rows.");
    }
    return new AnalyteSheet(fileName, rows, remarks);
  }

  /**
   * Text under another heading may be the row's unit or its condition, unless those have their own
   * columns.
   */
  private static Optional<String> problem(
      List<String> headings, List<Integer> columns, Grid.Line line, List<String> cells) {
    for (int i = 0; i < line.cells().size(); i++) {
      String heading = i < headings.size() ? headings.get(i) : "";
      boolean harmless =
          !columns.subList(0, AnalyteSheet.USUAL_HEADINGS).contains(-1)
              && !heading.isEmpty()
              && !AnalyteSheet.HEADINGS.contains(heading);
      if (!columns.contains(i) && !line.cell(i).isEmpty() && !harmless) {
        return Optional.of(
            heading.isEmpty()
                ? "It has more cells than there are headings. Put a cell with a decimal comma in"
                    + " quotation marks."
                : "It has text under "
                    + Text.quote(heading)
                    + ", and the headings must be analyte, name, unit, categories, when, derive and"
                    + " compare, each once.");
      }
    }
    if (cells.stream().anyMatch(Text::isError)) {
      return Optional.of("A cell holds a spreadsheet's error. " + Text.RECALCULATE);
    }
    return cells.stream().anyMatch(cell -> cell.length() > AnalyteSheet.LONGEST_CELL)
        ? Optional.of("A cell has over " + AnalyteSheet.LONGEST_CELL + " letters.")
        : Optional.empty();
  }
}
