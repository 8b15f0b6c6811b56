package app.wellread.export.figure;

import app.wellread.analysis.common.Quantity;
import app.wellread.table.BriefTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A table on a page of a PDF. A number is never wrapped: where its column is too narrow, it is set
 * smaller.
 *
 * @param rows of text, or of {@link Quantity}s, which bring their marks
 * @param mostLines of one cell, beyond which it ends in an ellipsis
 */
record PdfTable(List<Col> columns, List<? extends List<?>> rows, int mostLines) {
  static final int WHOLE = 40;
  static final double LINE = 10;
  static final TextStyle BODY = TextStyle.regular(7.5);
  private static final TextStyle STRONG = TextStyle.bold(7.5);
  private static final double GAP = 6;

  /** {@code share} is its part of the page's width. */
  record Col(String heading, double share, boolean numeric) {
    double width() {
      return share * Pages.ROOM;
    }
  }

  private record Cell(Col column, List<String> lines, TextStyle type, boolean struck) {}

  /** One row as it is set. {@code cut} says that a cell has lost its end. */
  record Row(double height, boolean cut, Consumer<Pen> drawing) {}

  PdfTable(List<Col> columns, List<? extends List<?>> rows) {
    this(columns, rows, WHOLE);
  }

  /** Each column gets a share of the page by the length of its cells. */
  static PdfTable of(BriefTable table) {
    List<String> headings = table.headings();
    double[] needs = IntStream.range(0, headings.size()).mapToDouble(i -> need(table, i)).toArray();
    double all = Arrays.stream(needs).sum();
    return new PdfTable(
        IntStream.range(0, headings.size())
            .mapToObj(
                i ->
                    new Col(
                        headings.get(i).replaceFirst("^#", ""),
                        needs[i] / all,
                        headings.get(i).startsWith("#")))
            .toList(),
        table.rows());
  }

  /** A heading can wrap between its words, and so can a long cell. */
  private static double need(BriefTable table, int column) {
    DoubleStream words =
        Pattern.compile("[ #]")
            .splitAsStream(table.headings().get(column))
            .mapToDouble(STRONG::width);
    DoubleStream cells = table.rows().stream().mapToDouble(row -> BODY.width(row.get(column)));
    return 2 * GAP + Math.min(Pages.ROOM / 4, DoubleStream.concat(words, cells).max().orElse(0));
  }

  Optional<Row> headings() {
    return columns.stream().allMatch(column -> column.heading().isEmpty())
        ? Optional.empty()
        : Optional.of(
            row(
                columns.stream()
                    .map(
                        column ->
                            new Cell(
                                column,
                                STRONG.wrap(column.heading(), column.width() - GAP),
                                STRONG,
                                false))
                    .toList()));
  }

  Row row(int index) {
    return row(
        IntStream.range(0, columns.size())
            .mapToObj(i -> cell(columns.get(i), rows.get(index).get(i)))
            .toList());
  }

  private static Cell cell(Col column, Object content) {
    String text = content instanceof Quantity value ? value.markedText() : content.toString();
    boolean struck =
        content instanceof Quantity value && value.status().isSetAside() && !value.text().isEmpty();
    boolean number =
        column.numeric() && !(content instanceof Quantity value && value.reading().value() == null);
    double room = column.width() - GAP;
    return number
        ? new Cell(column, List.of(text), BODY.within(text, room), struck)
        : new Cell(column, BODY.wrap(text, room), BODY, struck);
  }

  private Row row(List<Cell> cells) {
    int lines = cells.stream().mapToInt(cell -> cell.lines().size()).max().orElse(1);
    double height = 3 + LINE * Math.max(1, Math.min(mostLines, lines));
    return new Row(
        height,
        lines > mostLines,
        pen -> {
          double left = 0;
          for (Cell cell : cells) {
            draw(pen, cell, left);
            left += cell.column().width();
          }
          pen.line(0, height, left, height, Pen.RULE);
        });
  }

  private void draw(Pen pen, Cell cell, double left) {
    double room = cell.column().width() - GAP;
    for (int i = 0; i < Math.min(mostLines, cell.lines().size()); i++) {
      String text =
          i == mostLines - 1 && cell.lines().size() > mostLines
              ? shortened(cell.lines().get(i))
              : cell.lines().get(i);
      double width = cell.type().width(text);
      double x = cell.column().numeric() ? left + room - width : left;
      double y = 1.5 + LINE * (i + 0.5);
      pen.text(text, x, y, cell.type(), Pen.LEFT);
      if (cell.struck()) {
        pen.line(x, y, x + width, y, TextStyle.INK);
      }
    }
  }

  /** The whole last word gives way, so that no number is cut into another. */
  private static String shortened(String line) {
    return line.substring(0, line.lastIndexOf(' ') + 1) + "…";
  }
}
