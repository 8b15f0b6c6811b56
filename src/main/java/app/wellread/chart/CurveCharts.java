package app.wellread.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.CurveFitter;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.plate.Value;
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
import java.util.List;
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
            "Outside the range",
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

  /**
   * The curve with these values' wells at their signals. One that the curve does not reach stands
   * at the edge.
   */
  public static Chart around(StandardCurve curve, List<Value> values) {
    Chart plain = curve(curve, List.of());
    CurveFitter.Fit fit = curve.fit();
    if (!(plain instanceof XyChart chart) || fit == null) {
      return plain;
    }
    List<Mark> wells = new ArrayList<>();
    for (Value.Replicate well :
        values.stream()
            .filter(value -> value.group().type() != WellType.STANDARD)
            .flatMap(value -> value.replicates().stream())
            .toList()) {
      Double signal = well.signal().measured();
      if (signal != null && !well.wells().isEmpty()) {
        boolean strong = (signal > fit.curve().signal(fit.curve().c())) == fit.curve().rises();
        wells.add(
            new Mark(
                requireNonNullElse(
                    fit.curve().concentration(signal),
                    strong ? chart.x().highest() : chart.x().lowest()),
                signal,
                List.of(),
                well.wells().get(0).label()));
      }
    }
    List<Series> series = new ArrayList<>(chart.series());
    series.add(Series.markers("These wells", Palette.colour(WellType.SAMPLE), Style.CIRCLE, wells));
    return new XyChart(
        chart.title(),
        chart.x(),
        Axis.log(chart.y().label(), ReadingCharts.marks(series).map(Mark::y).toList()),
        series);
  }

  static String concentration(Analyte analyte) {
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
                      each.title()),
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

  /** How each calibrator reads back. It needs no intensities, and so no curve of our own. */
  public static Chart recoveries(Analyte analyte, Recovery recovery) {
    List<Calibrator> read =
        recovery.calibrators().stream()
            .filter(each -> each.recoveryPercent() != null && each.nominal() > 0)
            .toList();
    if (read.isEmpty()) {
      return new Notice(analyte.name(), recovery.reason());
    }
    Axis x = Axis.log(concentration(analyte), read.stream().map(Calibrator::nominal).toList());
    List<Series> series =
        List.of(
            new Series(
                "As made up",
                Palette.NEUTRAL,
                Style.DASHED,
                List.of(List.of(Mark.at(x.lowest(), 100), Mark.at(x.highest(), 100)))),
            Series.markers("Calibrator", Palette.ORANGE, Style.SQUARE, recoveryMarks(read, false)),
            Series.markers(
                "Failed recovery", Palette.RED, Style.TRIANGLE, recoveryMarks(read, true)));
    return new XyChart(
        analyte.name(),
        x,
        Axis.linear("Recovery, %", ReadingCharts.marks(series).map(Mark::y).toList()),
        series);
  }

  private static List<Mark> recoveryMarks(List<Calibrator> calibrators, boolean failed) {
    return calibrators.stream()
        .filter(each -> each.failed() == failed)
        .map(
            each ->
                new Mark(
                    each.nominal(),
                    requireNonNull(each.recoveryPercent()),
                    List.of(each.well() + " · " + each.group().name(), each.title()),
                    each.well().label()))
        .toList();
  }
}
