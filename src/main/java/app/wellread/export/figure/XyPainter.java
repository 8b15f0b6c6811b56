package app.wellread.export.figure;

import static java.util.Comparator.comparingDouble;

import app.wellread.chart.Axis;
import app.wellread.chart.XyChart;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws points and lines with their axes and legend. */
final class XyPainter {
  private static final TextStyle TICK = TextStyle.regular(6.5).in(TextStyle.MUTED);
  private static final TextStyle LABEL = TextStyle.regular(7);
  private static final double SLANT = Math.PI / 4;
  private static final double LONGEST_TICK = 58;

  private static final double TICK_LINE = 8;

  /** The lines of a broken tick may be set this much smaller, rather than slanted and cut. */
  private static final double SMALLEST = 0.75;

  /** Where a tick such as "North · Week 0 (n=40)" may break. */
  private static final Pattern BETWEEN_PARTS = Pattern.compile(" · | (?=\\(n=)");

  private final Pen pen;
  private final XyChart chart;
  private final Rectangle2D plot;

  private XyPainter(Pen pen, XyChart chart, Rectangle2D plot) {
    this.pen = pen;
    this.chart = chart;
    this.plot = plot;
  }

  /** Each named series once, for one chart or for several that share a legend. */
  static Legend legend(List<XyChart> charts, double width) {
    Map<String, XyChart.Series> byName = new LinkedHashMap<>();
    charts.forEach(
        chart -> chart.series().forEach(series -> byName.putIfAbsent(series.name(), series)));
    return new Legend(
        byName.values().stream()
            .filter(series -> !series.name().isEmpty())
            .map(series -> new Legend.Entry(series.name(), pen -> swatch(pen, series)))
            .toList(),
        width);
  }

  private static void swatch(Pen pen, XyChart.Series series) {
    if (series.style().isLine()) {
      line(pen, series, -5, 0, 5, 0);
    } else {
      marker(pen, series, 0, 0);
    }
  }

  static void paint(Pen pen, XyChart chart, boolean withLegend, double width, double height) {
    Legend legend = legend(withLegend ? List.of(chart) : List.of(), width);
    List<String> ticks = chart.x().ticks();
    double left = 16 + TICK.widest(chart.y().ticks());
    double plotWidth = width - left - 4 - TICK.width(ticks.get(ticks.size() - 1)) / 2;
    double tickWidth = Math.min(TICK.widest(ticks), LONGEST_TICK);
    double room = plotWidth / (ticks.size() - 1) - 3;
    List<List<String>> lines =
        ticks.stream()
            .map(
                tick ->
                    TICK.widest(ticks) > room
                        ? BETWEEN_PARTS.splitAsStream(tick).toList()
                        : List.of(tick))
            .toList();
    boolean slanted =
        lines.stream()
            .anyMatch(parts -> TICK.widest(parts) * (parts.size() > 1 ? SMALLEST : 1) > room);
    int mostLines = lines.stream().mapToInt(List::size).max().orElse(1);
    double below =
        (slanted ? 8 + tickWidth * Math.sin(SLANT) : 4 + TICK_LINE * mostLines)
            + (chart.x().label().isEmpty() ? 2 : 13);
    Rectangle2D plot =
        new Rectangle2D.Double(
            left, 4, plotWidth, Math.max(20, height - 4 - below - legend.height()));
    XyPainter painter = new XyPainter(pen, chart, plot);
    painter.axes(slanted, lines);
    chart.series().forEach(painter::series);
    pen.text(
        LABEL.fit(chart.x().label(), plotWidth),
        plot.getCenterX(),
        plot.getMaxY() + below - 7,
        LABEL,
        Pen.CENTRE);
    pen.at(
        5,
        plot.getCenterY(),
        1,
        -Math.PI / 2,
        () -> pen.text(LABEL.fit(chart.y().label(), plot.getHeight()), 0, 0, LABEL, Pen.CENTRE));
    legend.paint(pen, plot.getMaxY() + below);
  }

  /** {@code lines} has those of each tick, for where they stand level. */
  private void axes(boolean slanted, List<List<String>> lines) {
    List<String> rows = chart.y().ticks();
    for (int i = 0; i < rows.size(); i++) {
      double y = plot.getMaxY() - plot.getHeight() * i / (rows.size() - 1);
      pen.line(plot.getMinX(), y, plot.getMaxX(), y, Pen.RULE);
      pen.text(rows.get(i), plot.getMinX() - 3, y, TICK, Pen.RIGHT);
    }
    List<String> columns = chart.x().ticks();
    String widest =
        lines.stream().flatMap(List::stream).max(comparingDouble(TICK::width)).orElse("");
    // Where even slanted labels would touch, some are skipped.
    int stride = (int) Math.ceil(1.3 * TICK.size() * (columns.size() - 1) / plot.getWidth());
    for (int i = 0; i < columns.size(); i += Math.max(1, stride)) {
      double x = plot.getMinX() + plot.getWidth() * i / (columns.size() - 1);
      String tick = columns.get(i);
      if (chart.x().kind() != Axis.Kind.CATEGORY) {
        pen.line(x, plot.getMinY(), x, plot.getMaxY(), Pen.RULE);
      }
      if (slanted) {
        pen.at(
            x + 1,
            plot.getMaxY() + 4,
            1,
            -SLANT,
            () ->
                pen.text(
                    TICK.fit(tick, Math.min(LONGEST_TICK, x / Math.cos(SLANT))),
                    0,
                    0,
                    TICK,
                    Pen.RIGHT));
      } else {
        TextStyle type = TICK.within(widest, plot.getWidth() / (columns.size() - 1) - 3);
        for (int line = 0; line < lines.get(i).size(); line++) {
          pen.text(
              lines.get(i).get(line), x, plot.getMaxY() + 7 + TICK_LINE * line, type, Pen.CENTRE);
        }
      }
    }
    pen.stroke(
        Pen.path(
            plot.getMinX(),
            plot.getMinY(),
            plot.getMinX(),
            plot.getMaxY(),
            plot.getMaxX(),
            plot.getMaxY()),
        TextStyle.MUTED,
        0.5,
        false);
  }

  private void series(XyChart.Series series) {
    for (List<XyChart.Mark> path : series.paths()) {
      double[] xy =
          path.stream()
              .flatMapToDouble(
                  mark ->
                      DoubleStream.of(
                          plot.getMinX() + plot.getWidth() * chart.x().share(mark.x()),
                          plot.getMaxY() - plot.getHeight() * chart.y().share(mark.y())))
              .toArray();
      if (!series.style().isLine()) {
        IntStream.range(0, path.size()).forEach(i -> marker(pen, series, xy[2 * i], xy[2 * i + 1]));
      } else if (path.size() > 1) {
        line(pen, series, xy);
      }
    }
  }

  private static void line(Pen pen, XyChart.Series series, double... xy) {
    pen.stroke(Pen.path(xy), series.colour(), 0.8, series.style() == XyChart.Style.DASHED);
  }

  private static void marker(Pen pen, XyChart.Series series, double x, double y) {
    double r = 2;
    switch (series.style()) {
      case SQUARE ->
          pen.fill(
              new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r), series.colour());
      case TRIANGLE ->
          pen.fill(
              Pen.path(x, y - 1.3 * r, x + 1.2 * r, y + r, x - 1.2 * r, y + r), series.colour());
      case DIAMOND ->
          pen.fill(
              Pen.path(x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r, x - 1.3 * r, y),
              series.colour());
      case CROSS -> {
        pen.stroke(Pen.path(x - r, y - r, x + r, y + r), series.colour(), 1, false);
        pen.stroke(Pen.path(x - r, y + r, x + r, y - r), series.colour(), 1, false);
      }
      default -> pen.fill(Pen.circle(x, y, 0.85 * r), series.colour());
    }
  }
}
