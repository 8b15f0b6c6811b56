package app.wellread.chart;

import app.wellread.analysis.common.Stats;
import app.wellread.chart.XyChart.Mark;
import java.util.ArrayList;
import java.util.List;

/** The lines of one box of a box plot, whose middle is at {@code x}. */
record Box(double x, double halfWidth, Stats stats) {
  /** The quartiles' outline and the median. */
  List<List<Mark>> paths() {
    double left = x - halfWidth;
    double right = x + halfWidth;
    double low = stats.percentile(25);
    double high = stats.percentile(75);
    return List.of(
        List.of(
            Mark.at(left, low),
            Mark.at(right, low),
            Mark.at(right, high),
            Mark.at(left, high),
            Mark.at(left, low)),
        List.of(Mark.at(left, stats.median()), Mark.at(right, stats.median())));
  }

  List<List<Mark>> pathsWithWhiskers() {
    List<List<Mark>> paths = new ArrayList<>(paths());
    paths.add(List.of(Mark.at(x, stats.min()), Mark.at(x, stats.percentile(25))));
    paths.add(List.of(Mark.at(x, stats.percentile(75)), Mark.at(x, stats.max())));
    return paths;
  }
}
