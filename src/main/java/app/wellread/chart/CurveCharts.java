package app.wellread.chart;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.CurveFitter;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.WellType;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts of Wellread's own standard curves. */
public final class CurveCharts {
  private static final int STEPS = 40;

  private CurveCharts() {}

  /** Calibrators, the fit and its range; and the wells that were read from it, if any are given. */
  public static Chart curve(StandardCurve curve, List<Recalculated> wells) {
    Analyte analyte = curve.analyte();
    List<Calibrator> calibrators =
        curve.calibrators().stream().filter(each -> each.signal() != null).toList();
    List<Double> levels =
        calibrators.stream().map(Calibrator::nominal).filter(nominal -> nominal > 0).toList();
    if (levels.isEmpty()) {
      return new Notice(analyte.name(), curve.recovery().reason());
    }
    boolean zero = levels.size() < calibrators.size();
    List<Double> extent = new ArrayList<>(levels);
    extent.add(Collections.min(levels) / (zero ? 3 : 1));
    Axis x = Axis.log(concentration(analyte) + (zero ? "; 0 at the left edge" : ""), extent);
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(curve.model().id() + " fit", Palette.BLUE, Style.LINE, List.of(line(curve))));
    series.add(
        Series.markers(
            "Sample, recalculated",
            Palette.colour(WellType.SAMPLE),
            Style.CIRCLE,
            samples(curve, wells)));
    series.add(
        Series.markers(
            "Calibrator",
            Palette.ORANGE,
            Style.SQUARE,
            marks(calibrators, x, each -> each.used() && !each.anchor() && !each.failed())));
    series.add(
        Series.markers(
            "Anchor",
            Palette.PINK,
            Style.DIAMOND,
            marks(calibrators, x, each -> each.used() && each.anchor())));
    series.add(
        Series.markers(
            "Failed recovery",
            Palette.RED,
            Style.TRIANGLE,
            marks(calibrators, x, Calibrator::failed)));
    series.add(
        Series.markers(
            "Left out", Palette.NEUTRAL, Style.CROSS, marks(calibrators, x, each -> !each.used())));
    Axis y =
        Axis.log(
            "Pixel intensity",
            ReadingCharts.marks(series.subList(1, series.size())).map(Mark::y).toList());
    Bounds range = curve.recovery().range();
    if (range.low() != null && range.high() != null) {
      series.add(
          0,
          new Series(
              "Quantifiable range",
              Palette.GREEN,
              Style.DASHED,
              Stream.of(range.low(), range.high())
                  .map(limit -> List.of(Mark.at(limit, y.lowest()), Mark.at(limit, y.highest())))
                  .toList()));
    }
    return new XyChart(analyte.name() + (curve.fit() == null ? " (no curve)" : ""), x, y, series);
  }

  private static String concentration(Analyte analyte) {
    return analyte.unit().isEmpty() ? "Concentration" : analyte.unit();
  }

  private static List<Mark> marks(
      List<Calibrator> calibrators, Axis x, Predicate<Calibrator> wanted) {
    return calibrators.stream()
        .filter(wanted)
        .map(
            each -> {
              Double recovery = each.recoveryPercent();
              return new Mark(
                  Math.max(each.nominal(), x.lowest()),
                  requireNonNull(each.signal()),
                  List.of(
                      each.well() + " · " + each.group().name(),
                      "Nominal "
                          + Numbers.brief(each.nominal())
                          + (recovery == null ? "" : ", recovery " + Numbers.percent(recovery)),
                      each.result()),
                  each.well().label());
            })
        .toList();
  }

  private static List<Mark> samples(StandardCurve curve, List<Recalculated> wells) {
    return wells.stream()
        .filter(
            each ->
                each.analyte().equals(curve.analyte()) && each.concentration().measured() != null)
        .map(CurveCharts::sample)
        .toList();
  }

  private static Mark sample(Recalculated well) {
    double value = requireNonNull(well.concentration().measured());
    List<String> tooltip =
        List.of(
            well.well() + " · " + well.group().name(),
            "Recalculated: " + Numbers.brief(value) + " " + well.analyte().unit(),
            "Q-View: "
                + (well.reported().flag() == Flag.MISSING ? "no value" : well.reported().text()));
    return new Mark(
        value / well.group().dilutionFactor(),
        requireNonNull(well.intensity().value()),
        tooltip,
        well.well().label());
  }

  /** Drawn across the levels in the fit, and no further. */
  private static List<Mark> line(StandardCurve curve) {
    CurveFitter.Fit fit = curve.fit();
    if (fit == null) {
      return List.of();
    }
    DoubleSummaryStatistics levels =
        curve.calibrators().stream()
            .filter(Calibrator::used)
            .mapToDouble(Calibrator::nominal)
            .filter(x -> x > 0)
            .summaryStatistics();
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(
            i -> levels.getMin() * Math.pow(levels.getMax() / levels.getMin(), (double) i / STEPS))
        .mapToObj(x -> Mark.at(x, fit.curve().signal(x)))
        .toList();
  }

  /** Every plate's curve of one analyte in one unit, coloured by lot. */
  public static Chart overlay(StudyAnalysis study, Analyte analyte) {
    Map<String, List<List<Mark>>> byLot = new LinkedHashMap<>();
    List<Mark> ends = new ArrayList<>();
    for (PlateAnalysis plate : study.plates()) {
      String name = plate.plate().name();
      String lot = plate.plate().lot().map(known -> "Lot " + known).orElse("Lot not given");
      for (StandardCurve curve : plate.curves()) {
        if (curve.fit() != null && curve.analyte().isSameAs(analyte)) {
          List<Mark> line = line(curve);
          byLot.computeIfAbsent(lot, same -> new ArrayList<>()).add(line);
          ends.add(new Mark(line.get(STEPS).x(), line.get(STEPS).y(), List.of(name), name));
        }
      }
    }
    String title = analyte.name() + ": standard curves of all plates";
    if (byLot.isEmpty()) {
      return new Notice(title, "No plate has a curve for this analyte.");
    }
    List<Series> series = new ArrayList<>();
    for (Map.Entry<String, List<List<Mark>>> lot : byLot.entrySet()) {
      Style style = series.size() % 2 == 0 ? Style.LINE : Style.DASHED;
      series.add(new Series(lot.getKey(), Palette.series(series.size()), style, lot.getValue()));
    }
    series.add(Series.markers("", Palette.NEUTRAL, Style.CIRCLE, ends));
    return new XyChart(
        title,
        Axis.log(concentration(analyte), ReadingCharts.marks(series).map(Mark::x).toList()),
        Axis.log("Pixel intensity", ReadingCharts.marks(series).map(Mark::y).toList()),
        series);
  }
}
