package app.wellread.chart;

import app.wellread.assay.Named;
import java.util.List;

/** Points and lines on two axes. Values are as measured, also on a log axis. */
public record XyChart(String title, Axis x, Axis y, List<Series> series) implements Chart {
  /** How a series is drawn. */
  public enum Style implements Named {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    CROSS,
    LINE,
    DASHED;

    public boolean isLine() {
      return this == LINE || this == DASHED;
    }
  }

  /**
   * Markers, or lines.
   *
   * @param name for the legend; empty to stay out of it
   * @param paths one list of markers, or each unbroken line
   */
  public record Series(String name, String colour, Style style, List<List<Mark>> paths) {
    static Series markers(String name, String colour, Style style, List<Mark> marks) {
      return new Series(name, colour, style, List.of(marks));
    }
  }

  /**
   * A marker, or a corner of a line.
   *
   * @param target what a click on it means, such as a well's label; empty for nothing
   */
  public record Mark(double x, double y, List<String> tooltip, String target) {
    static Mark at(double x, double y) {
      return new Mark(x, y, List.of(), "");
    }
  }

  public XyChart {
    series =
        series.stream()
            .filter(each -> each.paths().stream().anyMatch(path -> !path.isEmpty()))
            .toList();
  }
}
