package app.wellread.chart;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Analyte;
import app.wellread.assay.Band;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One control over the plates of a study, against its centre and spread. */
public final class LeveyJennings {
  private LeveyJennings() {}

  /** A chart for each control of the analyte. */
  public static List<Chart> of(StudyAnalysis study, Analyte analyte) {
    return byControl(study, analyte).map(lots -> of(study, lots)).toList();
  }

  /** The chart that has this group of one plate, with a line through that plate. */
  public static Optional<Chart> of(StudyAnalysis study, Analyte analyte, Group control) {
    for (List<ControlTrend> lots : byControl(study, analyte).toList()) {
      Optional<ControlTrend.Point> own =
          lots.stream()
              .flatMap(lot -> lot.points().stream())
              .filter(point -> point.run().group().equals(control))
              .findFirst();
      if (own.isPresent()) {
        return Optional.of(pointingAt(of(study, lots), own.get().run().plate().name()));
      }
    }
    return Optional.empty();
  }

  private static Chart pointingAt(Chart plain, String plate) {
    if (!(plain instanceof XyChart chart)) {
      return plain;
    }
    List<Series> series = new ArrayList<>(chart.series());
    ReadingCharts.marks(series)
        .filter(mark -> mark.target().equals(plate))
        .findFirst()
        .ifPresent(
            mark ->
                series.add(
                    0,
                    new Series(
                        plate,
                        Palette.NEUTRAL,
                        Style.DASHED,
                        List.of(
                            List.of(
                                Mark.at(mark.x(), chart.y().lowest()),
                                Mark.at(mark.x(), chart.y().highest()))))));
    return new XyChart(chart.title(), chart.x(), chart.y(), series);
  }

  private static Stream<List<ControlTrend>> byControl(StudyAnalysis study, Analyte analyte) {
    return study.controls().trends().stream()
        .filter(trend -> trend.analyte().isSameAs(analyte))
        .collect(
            groupingBy(
                trend -> SampleNames.controlKey(trend.sampleId()), LinkedHashMap::new, toList()))
        .values()
        .stream();
  }

  private static Chart of(StudyAnalysis study, List<ControlTrend> lots) {
    List<String> plates = study.runOrder().plates().stream().map(Plate::name).toList();
    List<Mark> all = marks(lots, plates, rule -> true);
    if (all.isEmpty()) {
      return new Notice(title(lots), "This control was never in range.");
    }
    List<Series> series = new ArrayList<>();
    if (lots.stream().anyMatch(lot -> lot.limits() != null)) {
      series.add(new Series("Centre", Palette.NEUTRAL, Style.LINE, levels(lots, plates, 0)));
      series.add(new Series("±2 SD", Palette.ORANGE, Style.DASHED, levels(lots, plates, -2, 2)));
      series.add(new Series("±3 SD", Palette.RED, Style.LINE, levels(lots, plates, -3, 3)));
    }
    series.add(new Series("", Palette.BLUE, Style.LINE, List.of(all)));
    series.add(
        Series.markers(
            "Control", Palette.BLUE, Style.CIRCLE, marks(lots, plates, Optional::isEmpty)));
    series.add(
        Series.markers(
            "Worth watching",
            Palette.ORANGE,
            Style.DIAMOND,
            marks(lots, plates, rule -> rule.filter(broken -> !broken.rejects()).isPresent())));
    series.add(
        Series.markers(
            "Off trend",
            Palette.RED,
            Style.TRIANGLE,
            marks(lots, plates, rule -> rule.filter(ControlTrend.Rule::rejects).isPresent())));
    Axis y =
        Axis.linear(
            lots.get(0).analyte().heading(), ReadingCharts.marks(series).map(Mark::y).toList());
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
    return new XyChart(title(lots), Axis.categories("", plates), y, series);
  }

  private static String title(List<ControlTrend> lots) {
    ControlTrend first = lots.get(0);
    return first.sampleId()
        + " · "
        + first.analyte().name()
        + lots.stream()
            .flatMap(lot -> lot.stats().map(Stats::cv).stream())
            .max(naturalOrder())
            .map(
                cv ->
                    " · between-plate CV "
                        + (lots.size() > 1 ? "up to " : "")
                        + Numbers.percent(100 * cv))
            .orElse("");
  }

  /** Each lot's lines, over its own plates. A concentration has no line below zero. */
  private static List<List<Mark>> levels(
      List<ControlTrend> lots, List<String> plates, int... deviations) {
    List<List<Mark>> lines = new ArrayList<>();
    for (ControlTrend lot : lots) {
      Band band = lot.limits();
      if (band == null) {
        continue;
      }
      double from = place(lot.points().get(0), plates) - 0.5;
      double to = place(lot.points().get(lot.points().size() - 1), plates) + 0.5;
      Arrays.stream(deviations)
          .mapToDouble(z -> lot.basis().at(band, z))
          .filter(y -> y >= 0)
          .forEach(y -> lines.add(List.of(Mark.at(from, y), Mark.at(to, y))));
    }
    return lines;
  }

  private static int place(ControlTrend.Point point, List<String> plates) {
    return plates.indexOf(point.run().plate().name()) + 1;
  }

  private static List<Mark> marks(
      List<ControlTrend> lots, List<String> plates, Predicate<Optional<ControlTrend.Rule>> wanted) {
    List<Mark> marks = new ArrayList<>();
    for (ControlTrend.Point point :
        lots.stream()
            .flatMap(lot -> lot.points().stream())
            .filter(ControlTrend.Point::counts)
            .toList()) {
      Double value =
          point.z() == null ? point.run().reading().measured() : point.run().reading().value();
      String plate = point.run().plate().name();
      if (value != null && wanted.test(Optional.ofNullable(point.rule()))) {
        marks.add(
            new Mark(
                place(point, plates),
                value,
                List.of(
                    plate + " · " + Well.join(point.run().group().wells()),
                    point.run().reading().text()
                        + " "
                        + point.run().analyte().unit()
                        + (point.rule() == null ? "" : ", " + point.rule().meaning())),
                plate));
      }
    }
    marks.sort(comparingDouble(Mark::x));
    return marks;
  }
}
