package app.wellread.read.sheet;

import app.wellread.read.ReadException;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** One sheet's cells as text, remembering which of them were numbers. */
public final class Worksheet {
  private final String name;
  private final boolean hidden;
  private final SortedMap<Integer, Cells> rows = new TreeMap<>();

  private final List<Merge> merges = new ArrayList<>();

  /** Merged cells, of which a file stores only the first. Rows and columns count from 0. */
  record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

  private record Cells(List<String> texts, BitSet numeric) {}

  Worksheet(String name, boolean hidden) {
    this.name = name;
    this.hidden = hidden;
  }

  public String name() {
    return name;
  }

  /** A hidden sheet has a name, but its cells are not read. */
  public boolean isHidden() {
    return hidden;
  }

  public int rowCount() {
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

  void merge(Merge range) {
    merges.add(range);
  }

  /**
   * The sheet's cells, with the text of each merged cell copied into all the cells that it covers.
   * Empty rows stay empty, and a title that is merged across a row of its own is not copied.
   */
  public Grid gridWithMergesFilled() throws ReadException {
    Worksheet filled = new Worksheet(name, hidden);
    rows.forEach(
        (row, cells) ->
            filled.rows.put(
                row, new Cells(new ArrayList<>(cells.texts()), (BitSet) cells.numeric().clone())));
    int width = width();
    long written = 0;
    for (Merge range : merges) {
      Cells first = rows.get(range.firstRow());
      if (first == null
          || range.firstColumn() < 0
          || range.firstColumn() >= first.texts().size()
          || range.lastRow() < range.firstRow()
          || isTitle(first, range)) {
        continue;
      }
      for (int row : rows.subMap(range.firstRow(), range.lastRow() + 1).keySet()) {
        for (int column = range.firstColumn();
            column <= Math.min(range.lastColumn(), width - 1);
            column++) {
          filled.put(row, column, first.texts().get(range.firstColumn()), false);
          Grid.checkSize(rows.size(), ++written);
        }
      }
    }
    return filled.grid();
  }

  /** A title is merged across a table, and has its row to itself. */
  private static boolean isTitle(Cells row, Merge range) {
    return range.lastColumn() > range.firstColumn()
        && row.texts().stream().filter(text -> !text.isEmpty()).count() == 1;
  }

  private int width() {
    return rows.values().stream().mapToInt(cells -> cells.texts().size()).max().orElse(0);
  }

  public Grid grid() {
    return grid(UnaryOperator.identity());
  }

  /** {@code number} rewrites the text of each cell that was a number. */
  public Grid grid(UnaryOperator<String> number) {
    int width = width();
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

  /** The sheet as CSV, row for row, with this decimal mark in its numbers. */
  public String text(char mark) throws ReadException {
    List<Grid.Line> lines = grid(number -> number.replace('.', mark)).lines();
    int last = lines.get(lines.size() - 1).number();
    Grid.checkSize(last, (long) last * lines.get(0).width() / 4);
    List<List<String>> all = new ArrayList<>(Collections.nCopies(last, List.of()));
    lines.forEach(line -> all.set(line.number() - 1, line.cells()));
    return Grid.toCsv(all);
  }
}
