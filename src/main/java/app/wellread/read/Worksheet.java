package app.wellread.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** One sheet's cells as text, remembering which of them were numbers. */
final class Worksheet {
  private final String name;
  private final SortedMap<Integer, Cells> rows = new TreeMap<>();

  private record Cells(List<String> texts, BitSet numeric) {}

  Worksheet(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  int rowCount() {
    return rows.size();
  }

  /** Returns how many cells the sheet grew by. */
  int put(int row, int column, String text, boolean numeric) {
    if (Text.trim(text).isEmpty()) {
      return 0;
    }
    Cells cells = rows.computeIfAbsent(row, key -> new Cells(new ArrayList<>(), new BitSet()));
    int growth = Math.max(0, column + 1 - cells.texts().size());
    cells.texts().addAll(Collections.nCopies(growth, ""));
    cells.texts().set(column, text);
    cells.numeric().set(column, numeric);
    return growth;
  }

  Grid grid() {
    return grid(UnaryOperator.identity());
  }

  private Grid grid(UnaryOperator<String> number) {
    int width = rows.values().stream().mapToInt(cells -> cells.texts().size()).max().orElse(0);
    List<Grid.Line> lines = new ArrayList<>();
    rows.forEach(
        (row, cells) -> {
          List<String> texts = new ArrayList<>(cells.texts());
          cells.numeric().stream()
              .forEach(column -> texts.set(column, number.apply(texts.get(column))));
          lines.add(new Grid.Line(row + 1, Grid.Line.of(row + 1, texts).cells(), width));
        });
    return new Grid(lines, Grid.SHEET, false);
  }

  /**
   * The sheet as a report's text, row for row. Its numbers take the mark that its text cells use.
   */
  String reportText(ReportHeader header) throws ReadException {
    char mark =
        new CellReader(header, header.body(grid(number -> "0")), Grid.SHEET, new Findings()).mark();
    List<Grid.Line> lines = grid(number -> number.replace('.', mark)).lines();
    int last = lines.get(lines.size() - 1).number();
    Grid.checkSize(last, (long) last * lines.get(0).width() / 4);
    List<List<String>> all = new ArrayList<>(Collections.nCopies(last, List.of()));
    lines.forEach(line -> all.set(line.number() - 1, line.cells()));
    return Grid.toCsv(all);
  }
}
