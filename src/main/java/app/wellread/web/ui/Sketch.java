package app.wellread.web.ui;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.chart.Axis;
import app.wellread.chart.XyChart;
import com.vaadin.flow.component.Svg;
import java.util.Collection;
import java.util.List;

/**
 * A chart as plain SVG, which is drawn at once, where a real chart would be slow. It holds none of
 * the user's text.
 */
public final class Sketch extends Svg {
  private record Frame(XyChart chart, int width, int height) {
    double x(double share) {
      return Numbers.round(width * share, 4);
    }

    double y(double share) {
      return Numbers.round(height * (1 - share), 4);
    }

    String point(XyChart.Mark mark) {
      return x(chart.x().share(mark.x())) + " " + y(chart.y().share(mark.y()));
    }
  }

  private Sketch(String viewBox, String content) {
    super(
        "<svg aria-hidden='true' viewBox='"
            + viewBox
            + "' fill='none' stroke-linecap='round'>"
            + content
            + "</svg>");
  }

  /** Its lines and points alone. */
  public static Sketch thumbnail(XyChart chart) {
    return new Sketch("0 0 130 50", paths(new Frame(chart, 130, 50), 4.5));
  }

  /** The same in a square, for two axes with one scale. */
  public static Sketch square(XyChart chart) {
    return new Sketch("0 0 100 100", paths(new Frame(chart, 100, 100), 3));
  }

  /** With the numbers of its axes, and with the names of these wells beside their points. */
  public static Sketch withAxes(XyChart chart, Collection<Well> named) {
    Frame frame = new Frame(chart, 380, 250);
    return new Sketch("-50 -10 454 278", axes(frame) + paths(frame, 6) + names(frame, named));
  }

  private static String paths(Frame frame, double pointSize) {
    return frame.chart().series().stream()
        .map(series -> path(frame, series, pointSize))
        .collect(joining());
  }

  /** A point is a line of no length. A circle has round ends, and any other shape square ones. */
  private static String path(Frame frame, XyChart.Series series, double pointSize) {
    boolean line = series.style().isLine();
    String steps =
        series.paths().stream()
            .map(
                marks ->
                    marks.stream()
                        .map(frame::point)
                        .collect(joining(line ? "L" : "h0M", "M", "h0")))
            .collect(joining());
    return "<path d='"
        + steps
        + "' stroke='"
        + series.colour()
        + "' stroke-width='"
        + (line ? 1.2 : pointSize)
        + (series.style() == XyChart.Style.DASHED ? "' stroke-dasharray='2 3" : "")
        + (series.style() == XyChart.Style.SQUARE ? "' stroke-linecap='square" : "")
        + "'/>";
  }

  /** The names on an axis of categories are the user's, and are left out. */
  private static String axes(Frame frame) {
    StringBuilder axes =
        new StringBuilder(
            "<path class='axis' d='M0 0V" + frame.height() + "H" + frame.width() + "'/>");
    List<String> across =
        frame.chart().x().kind() == Axis.Kind.CATEGORY ? List.of() : frame.chart().x().ticks();
    int stride = across.size() > 8 ? 2 : 1;
    for (int i = 0; i < across.size(); i += stride) {
      axes.append(
          text(
              "",
              frame.x(i / (across.size() - 1.0)),
              frame.height() + 14,
              "middle",
              across.get(i)));
    }
    List<String> up = frame.chart().y().ticks();
    for (int i = 0; i < up.size(); i++) {
      axes.append(text("", -4, frame.y(i / (up.size() - 1.0)) + 3, "end", up.get(i)));
    }
    return axes.toString();
  }

  /** Neighbours stand on either side of their points, so that they do not cover each other. */
  private static String names(Frame frame, Collection<Well> named) {
    List<XyChart.Mark> marks =
        frame.chart().series().stream()
            .flatMap(series -> series.paths().stream())
            .flatMap(List::stream)
            .filter(mark -> named.stream().map(Well::label).anyMatch(mark.target()::equals))
            .sorted(comparingDouble(XyChart.Mark::x))
            .toList();
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < marks.size(); i++) {
      XyChart.Mark mark = marks.get(i);
      int side = i % 2 == 0 ? 1 : -1;
      names.append(
          "<circle class='named' r='7' transform='translate(" + frame.point(mark) + ")'/>");
      names.append(
          text(
              "named",
              frame.x(frame.chart().x().share(mark.x())) + 9 * side,
              frame.y(frame.chart().y().share(mark.y())) + 4 + 7 * side,
              side > 0 ? "start" : "end",
              mark.target()));
    }
    return names.toString();
  }

  private static String text(String classes, double x, double y, String anchor, String text) {
    return "<text class='"
        + classes
        + "' x='"
        + x
        + "' y='"
        + y
        + "' text-anchor='"
        + anchor
        + "'>"
        + text
        + "</text>";
  }
}
