package app.wellread.export.figure;

import app.wellread.chart.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flows headings, text, tables and charts down A4 pages. */
final class Pages {
  static final double WIDTH = 595.28;
  static final double HEIGHT = 841.89;
  private static final double MARGIN = 45;
  private static final double ROOM = WIDTH - 2 * MARGIN;
  private static final double LINE = 10;
  private static final int MAX_LINES = 40;
  private static final TextStyle BODY = TextStyle.regular(7.5);
  private static final TextStyle STRONG = TextStyle.bold(7.5);

  private final List<List<Consumer<Pen>>> pages = new ArrayList<>();
  private final String footer;
  private double y = HEIGHT;

  /** A table's column; {@code share} is its part of the page's width. */
  record Col(String heading, double share, boolean numeric) {}

  Pages(String footer) {
    this.footer = footer;
  }

  /** Starts a new page unless this much is left on the present one. */
  private boolean need(double height) {
    boolean full = y + height > HEIGHT - MARGIN - LINE;
    if (full) {
      pages.add(new ArrayList<>());
      y = MARGIN;
    }
    return full;
  }

  private void add(double height, Consumer<Pen> drawing) {
    need(height);
    double top = y;
    pages.get(pages.size() - 1).add(pen -> pen.at(MARGIN, top, 1, 0, () -> drawing.accept(pen)));
    y += height;
  }

  void title(String text) {
    write(text, TextStyle.bold(15));
  }

  /** {@code follows} is the height of what must stay on the heading's page. */
  void heading(String text, double follows) {
    need(30 + follows);
    y += y > MARGIN ? 12 : 0;
    write(text, TextStyle.bold(10));
  }

  void note(String text) {
    write(text, BODY.in(TextStyle.MUTED));
    y += 2;
  }

  /** A line to sign on, and one for the date. */
  void signature(String role) {
    add(
        34,
        pen -> {
          pen.text(role, 0, 26, BODY, Pen.LEFT);
          pen.line(60, 30, 0.68 * ROOM, 30, TextStyle.INK);
          pen.text("Date", 0.72 * ROOM, 26, BODY, Pen.LEFT);
          pen.line(0.72 * ROOM + 25, 30, ROOM, 30, TextStyle.INK);
        });
  }

  private void write(String text, TextStyle type) {
    type.wrap(text, ROOM)
        .forEach(
            line ->
                add(
                    type.size() * 1.5,
                    pen -> pen.text(line, 0, type.size() * 0.6, type, Pen.LEFT)));
  }

  void charts(List<Chart> charts, int columns, double rowHeight) {
    for (int first = 0; first < charts.size(); first += columns) {
      List<Chart> row = charts.subList(first, Math.min(charts.size(), first + columns));
      add(rowHeight + 6, pen -> Panels.grid(pen, row, columns, ROOM, rowHeight));
    }
  }

  /** The headings, if there are any, are repeated on each page. */
  void table(List<Col> columns, List<List<String>> rows) {
    List<String> headings = columns.stream().map(Col::heading).toList();
    boolean headed = headings.stream().anyMatch(heading -> !heading.isEmpty());
    for (int i = 0; i < rows.size(); i++) {
      List<List<String>> cells = wrap(columns, rows.get(i), BODY);
      List<List<String>> top = wrap(columns, headings, STRONG);
      if ((need(height(cells) + (i == 0 ? height(top) : 0)) || i == 0) && headed) {
        row(columns, top, STRONG);
      }
      row(columns, cells, BODY);
    }
    y += 6;
  }

  private static List<List<String>> wrap(List<Col> columns, List<String> cells, TextStyle type) {
    return IntStream.range(0, columns.size())
        .mapToObj(
            i -> {
              List<String> lines = type.wrap(cells.get(i), columns.get(i).share() * ROOM - 6);
              return lines.size() <= MAX_LINES
                  ? lines
                  : Stream.concat(lines.stream().limit(MAX_LINES - 1), Stream.of("…")).toList();
            })
        .toList();
  }

  private static double height(List<List<String>> cells) {
    return 3 + LINE * Math.max(1, cells.stream().mapToInt(List::size).max().orElse(1));
  }

  private void row(List<Col> columns, List<List<String>> cells, TextStyle type) {
    double height = height(cells);
    add(
        height,
        pen -> {
          double x = 0;
          for (int i = 0; i < columns.size(); i++) {
            Col column = columns.get(i);
            double width = column.share() * ROOM;
            for (int line = 0; line < cells.get(i).size(); line++) {
              pen.text(
                  cells.get(i).get(line),
                  column.numeric() ? x + width - 6 : x,
                  1.5 + LINE * (line + 0.5),
                  type,
                  column.numeric() ? Pen.RIGHT : Pen.LEFT);
            }
            x += width;
          }
          pen.line(0, height, x, height, Pen.RULE);
        });
  }

  /** Each page, with its footer and number. */
  List<Consumer<Pen>> finish() {
    return IntStream.range(0, pages.size())
        .<Consumer<Pen>>mapToObj(i -> pen -> draw(i, pen))
        .toList();
  }

  private void draw(int page, Pen pen) {
    TextStyle small = TextStyle.regular(6.5).in(TextStyle.MUTED);
    double foot = HEIGHT - MARGIN + LINE;
    pages.get(page).forEach(drawing -> drawing.accept(pen));
    pen.text(small.fit(footer, ROOM - 70), MARGIN, foot, small, Pen.LEFT);
    pen.text("Page " + (page + 1) + " of " + pages.size(), WIDTH - MARGIN, foot, small, Pen.RIGHT);
  }
}
