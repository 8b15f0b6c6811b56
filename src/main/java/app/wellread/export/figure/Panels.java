package app.wellread.export.figure;

import static java.util.Comparator.comparingDouble;

import app.wellread.chart.Chart;
import app.wellread.chart.Figure;
import app.wellread.chart.Notice;
import app.wellread.chart.PlateMap;
import app.wellread.chart.XyChart;
import java.util.List;
import java.util.stream.IntStream;

/** Arranges charts in a grid, each under its title. */
final class Panels {
  /** Below this, a panel is scaled down as a whole, so that its labels never collide. */
  private static final double MIN_WIDTH = 165;

  private static final double MIN_HEIGHT = 140;
  private static final double GAP = 10;
  private static final double TITLE = 14;

  private Panels() {}

  static void paint(Pen pen, Figure figure, double width, double height) {
    TextStyle type = TextStyle.bold(Math.min(10, width / 40));
    pen.text(type.fit(figure.title(), width - 2 * GAP), GAP, GAP + 3, type, Pen.LEFT);
    List<Chart> panels = figure.panels();
    double top = 2 * GAP + 6;
    int columns =
        IntStream.rangeClosed(1, panels.size())
            .boxed()
            .max(
                comparingDouble(
                    count ->
                        Math.min(
                            width / count / MIN_WIDTH,
                            height / rows(panels.size(), count) / MIN_HEIGHT)))
            .orElse(1);
    pen.at(
        GAP, top, 1, 0, () -> grid(pen, panels, columns, width - 2 * GAP, height - top - GAP / 2));
  }

  private static int rows(int panels, int columns) {
    return (panels + columns - 1) / columns;
  }

  /** Several charts of points, with no plate among them, are of one kind and share a legend. */
  static void grid(Pen pen, List<Chart> panels, int columns, double width, double height) {
    boolean shared = columns > 1 && panels.stream().noneMatch(PlateMap.class::isInstance);
    Legend legend =
        XyPainter.legend(
            panels.stream()
                .filter(chart -> shared && chart instanceof XyChart)
                .map(XyChart.class::cast)
                .toList(),
            width);
    legend.paint(pen, height - legend.height());
    double cellWidth = (width + GAP) / columns;
    double cellHeight = (height - legend.height() + GAP / 2) / rows(panels.size(), columns);
    double scale =
        Math.min(1, Math.min(cellWidth / (MIN_WIDTH + GAP), cellHeight / (MIN_HEIGHT + GAP / 2)));
    for (int i = 0; i < panels.size(); i++) {
      Chart chart = panels.get(i);
      int row = i / columns;
      pen.at(
          (i % columns) * cellWidth,
          row * cellHeight,
          scale,
          0,
          () -> panel(pen, chart, !shared, cellWidth / scale - GAP, cellHeight / scale - GAP / 2));
    }
  }

  private static void panel(Pen pen, Chart chart, boolean withLegend, double width, double height) {
    TextStyle title = TextStyle.bold(8);
    pen.text(title.fit(chart.title(), width), 0, 5, title, Pen.LEFT);
    pen.at(
        0,
        TITLE,
        1,
        0,
        () -> {
          if (chart instanceof XyChart xy) {
            XyPainter.paint(pen, xy, withLegend, width, height - TITLE);
          } else if (chart instanceof PlateMap map) {
            PlatePainter.paint(pen, map, width, height - TITLE);
          } else if (chart instanceof Notice notice) {
            TextStyle type = TextStyle.regular(7.5).in(TextStyle.MUTED);
            List<String> lines = type.wrap(notice.reason(), width);
            IntStream.range(0, lines.size())
                .forEach(i -> pen.text(lines.get(i), 0, 8 + 11 * i, type, Pen.LEFT));
          }
        });
  }
}
