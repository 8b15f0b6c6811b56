package app.wellread.chart;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One control over the plates of a study, against its centre and spread. */
public final class LeveyJennings {
  private LeveyJennings() {}

  public static Chart of(StudyAnalysis study, ControlTrend trend) {
    List<String> plates = study.runOrder().plates().stream().map(Plate::name).toList();
    String title =
        trend.sampleId()
            + " · "
            + trend.analyte().name()
            + trend
                .stats()
                .map(Stats::cv)
                .map(cv -> " · between-plate CV " + Numbers.percent(100 * cv))
                .orElse("");
    List<Mark> all = marks(trend, plates, rule -> true);
    if (all.isEmpty()) {
      return new Notice(title, "This control was never in range.");
    }
    List<Series> series = new ArrayList<>();
    ControlTrend.Band band = trend.limits();
    if (band != null) {
      series.add(levels("Centre", Palette.NEUTRAL, Style.LINE, band, plates.size(), 0));
      series.add(levels("±2 SD", Palette.ORANGE, Style.DASHED, band, plates.size(), -2, 2));
      series.add(levels("±3 SD", Palette.RED, Style.LINE, band, plates.size(), -3, 3));
    }
    series.add(new Series("", Palette.BLUE, Style.LINE, List.of(all)));
    series.add(
        Series.markers(
            "Control", Palette.BLUE, Style.CIRCLE, marks(trend, plates, Optional::isEmpty)));
    series.add(
        Series.markers(
            "Worth watching",
            Palette.ORANGE,
            Style.DIAMOND,
            marks(trend, plates, rule -> rule.filter(broken -> !broken.rejects()).isPresent())));
    series.add(
        Series.markers(
            "Off trend",
            Palette.RED,
            Style.TRIANGLE,
            marks(trend, plates, rule -> rule.filter(ControlTrend.Rule::rejects).isPresent())));
    Axis y =
        Axis.linear(trend.analyte().heading(), ReadingCharts.marks(series).map(Mark::y).toList());
    series.add(
        0,
        new Series(
            "Change of lot",
            Palette.GREEN,
            Style.DASHED,
            study.lotChanges().stream()
                .map(plate -> plates.indexOf(plate.name()) + 0.5)
                .map(x -> List.of(Mark.at(x, y.lowest()), Mark.at(x, y.highest())))
                .toList()));
    return new XyChart(title, Axis.categories("", plates), y, series);
  }

  private static Series levels(
      String name,
      String colour,
      Style style,
      ControlTrend.Band band,
      int plates,
      int... deviations) {
    return new Series(
        name,
        colour,
        style,
        Arrays.stream(deviations)
            .mapToDouble(z -> band.centre() + z * band.sd())
            .mapToObj(y -> List.of(Mark.at(0, y), Mark.at(plates + 1, y)))
            .toList());
  }

  private static List<Mark> marks(
      ControlTrend trend, List<String> plates, Predicate<Optional<ControlTrend.Rule>> wanted) {
    List<Mark> marks = new ArrayList<>();
    for (ControlTrend.Point point : trend.points()) {
      Double value =
          point.z() == null ? point.run().reading().measured() : point.run().reading().value();
      String plate = point.run().plate().name();
      if (value != null && wanted.test(Optional.ofNullable(point.rule()))) {
        marks.add(
            new Mark(
                plates.indexOf(plate) + 1,
                value,
                List.of(
                    plate + " · " + Well.join(point.run().group().wells()),
                    point.run().reading().text()
                        + " "
                        + trend.analyte().unit()
                        + (point.rule() == null ? "" : ", " + point.rule().meaning())),
                plate));
      }
    }
    return marks;
  }
}
