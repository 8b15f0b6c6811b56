package app.wellread.web.curves;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Numbers;
import app.wellread.chart.XyChart;
import com.vaadin.flow.component.Svg;
import java.util.List;

/**
 * A chart's lines and points without axes or text, as plain SVG: eighteen real charts would be
 * slow.
 */
final class Thumbnail extends Svg {
  private static final int WIDTH = 130;
  private static final int HEIGHT = 50;

  Thumbnail(XyChart chart) {
    super(
        "<svg aria-hidden='true' viewBox='0 0 "
            + WIDTH
            + " "
            + HEIGHT
            + "' fill='none' stroke-linecap='round'>"
            + chart.series().stream().map(series -> path(chart, series)).collect(joining())
            + "</svg>");
  }

  /** A point is a line of no length with round ends. */
  private static String path(XyChart chart, XyChart.Series series) {
    boolean line = series.style().isLine();
    StringBuilder steps = new StringBuilder();
    for (List<XyChart.Mark> marks : series.paths()) {
      steps.append(
          marks.stream()
              .map(mark -> point(chart, mark))
              .collect(joining(line ? "L" : "h0M", "M", "h0")));
    }
    return "<path d='"
        + steps
        + "' stroke='"
        + series.colour()
        + "' stroke-width='"
        + (line ? 1.2 : 4.5)
        + (series.style() == XyChart.Style.DASHED ? "' stroke-dasharray='2 3" : "")
        + "'/>";
  }

  private static String point(XyChart chart, XyChart.Mark mark) {
    return Numbers.brief(WIDTH * chart.x().share(mark.x()))
        + " "
        + Numbers.brief(HEIGHT * (1 - chart.y().share(mark.y())));
  }
}
