package app.wellread.export.figure;

import app.wellread.assay.Version;
import app.wellread.chart.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Flows headings, text, tables and charts down A4 pages. */
final class Pages {
  static final double WIDTH = 595.28;
  static final double HEIGHT = 841.89;
  private static final double MARGIN = 45;
  static final double SIGNATURE = 34;
  static final double HEADING = 27;
  static final double TABLE_GAP = 6;
  static final double ROOM = WIDTH - 2 * MARGIN;
  private static final double LINE = PdfTable.LINE;
  private static final TextStyle BODY = PdfTable.BODY;

  private final List<List<Consumer<Pen>>> pages = new ArrayList<>();
  private final String footer;
  private double y = HEIGHT;

  /** {@code subject} stands at the foot of each page. */
  Pages(String subject) {
    footer =
        "Wellread "
            + Version.NUMBER
            + " · "
            + subject
            + " · for research use; no regulatory compliance is claimed";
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

  /** The drawing starts at the left margin, and has this height to itself. */
  void add(double height, Consumer<Pen> drawing) {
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

  /** It stays on one page with its heading, so that it can be copied whole. */
  void paragraph(String heading, String text) {
    TextStyle type = TextStyle.regular(8);
    heading(heading, type.wrap(text, ROOM).size() * type.size() * 1.5);
    write(text, type);
    y += 2;
  }

  /** A line to sign on, and one for the date. */
  void signature(String role) {
    add(
        SIGNATURE,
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
  void table(List<PdfTable.Col> columns, List<? extends List<?>> rows) {
    table(new PdfTable(columns, rows));
  }

  void table(PdfTable table) {
    Optional<PdfTable.Row> headings = table.headings();
    for (int i = 0; i < table.rows().size(); i++) {
      PdfTable.Row row = table.row(i);
      if (need(row.height() + (i == 0 ? headings.map(PdfTable.Row::height).orElse(0.0) : 0))
          || i == 0) {
        headings.ifPresent(top -> add(top.height(), top.drawing()));
      }
      add(row.height(), row.drawing());
    }
    y += TABLE_GAP;
  }

  /** A table at the left of the page, with a chart of this height beside it. */
  void beside(PdfTable table, Chart chart, double height) {
    y += TABLE_GAP;
    double top = y;
    double left = table.columns().stream().mapToDouble(PdfTable.Col::width).sum() + 10;
    add(
        0,
        pen ->
            pen.at(left, 0, 1, 0, () -> Panels.grid(pen, List.of(chart), 1, ROOM - left, height)));
    table(table);
    y = Math.max(y, top + height);
  }

  /** The height that is left on the present page. */
  double left() {
    return HEIGHT - MARGIN - LINE - y;
  }

  /** Leaves the page empty down to where only this much is left. */
  void skipTo(double height) {
    y += Math.max(0, left() - height);
  }

  void newPage() {
    y = HEIGHT;
  }

  static double heightOfNote(String text) {
    return BODY.wrap(text, ROOM).size() * BODY.size() * 1.5 + 2;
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
