package app.wellread.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.WellType;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One analyte's calibrators and blanks on every plate of a study. They are signals, so no curve can
 * hide a fault in them.
 */
public final class AcrossPlates {
  /** A level that is this many times off its lot's median stands out. */
  private static final double FAR = 1.8;

  /** So does one that is this many times off what the plate's other levels lead one to expect. */
  private static final double OUT_OF_LINE = 1.4;

  private static final int FEWEST_PLATES = 3;

  private final Analyte analyte;
  private final List<String> order;
  private final List<Signals> plates;

  /** By lot and level. */
  private final Map<List<Object>, Optional<Double>> medians = new HashMap<>();

  /** {@code levels} has the mean signal at each nominal concentration. */
  private record Signals(
      String plate, String lot, NavigableMap<Double, Double> levels, Optional<Double> blank) {}

  private AcrossPlates(StudyAnalysis study, Analyte analyte) {
    this.analyte = analyte;
    order = study.runOrder().plates().stream().map(Plate::name).toList();
    plates =
        study.inRunOrder().stream()
            .flatMap(
                plate ->
                    plate.curves().stream()
                        .filter(curve -> curve.analyte().isSameAs(analyte))
                        .map(curve -> signals(plate, curve)))
            .filter(plate -> !plate.levels().isEmpty())
            .toList();
  }

  /** The curves overlaid by lot, and the top and blank signals by run. */
  public static List<Chart> of(StudyAnalysis study, Analyte analyte) {
    AcrossPlates charts = new AcrossPlates(study, analyte);
    return charts.plates.isEmpty()
        ? List.of(
            new Notice(
                analyte.name(),
                "No plate has calibrators with a signal and a concentration for this analyte."))
        : List.of(charts.overlay(), charts.byRun());
  }

  private static Signals signals(PlateAnalysis plate, StandardCurve curve) {
    NavigableMap<Double, Double> levels =
        curve.calibrators().stream()
            .filter(each -> each.signal() != null && each.nominal() > 0)
            .collect(
                groupingBy(
                    Calibrator::nominal,
                    TreeMap::new,
                    averagingDouble(each -> requireNonNull(each.signal()))));
    List<Double> blanks =
        plate.edited().groups(WellType.NEGATIVE).stream()
            .flatMap(group -> group.mean(Measure.INTENSITY, curve.analyte()).stream())
            .toList();
    return new Signals(
        plate.plate().name(),
        plate.plate().lot().map(lot -> "Lot " + lot).orElse("Lot not given"),
        levels,
        Stats.of(blanks).map(Stats::mean));
  }

  private Map<String, List<Signals>> byLot() {
    return plates.stream().collect(groupingBy(Signals::lot, LinkedHashMap::new, toList()));
  }

  /**
   * The plate's signal at this level over the median of its lot, where the lot has enough plates to
   * say.
   */
  private Optional<Double> ratio(Signals plate, double nominal, double signal) {
    return medians
        .computeIfAbsent(
            List.of(plate.lot(), nominal),
            same ->
                Stats.of(
                        plates.stream()
                            .filter(other -> other.lot().equals(plate.lot()))
                            .map(other -> other.levels().get(nominal))
                            .filter(Objects::nonNull)
                            .toList())
                    .filter(lot -> lot.n() >= FEWEST_PLATES)
                    .map(Stats::median)
                    .filter(median -> median > 0))
        .map(median -> signal / median);
  }

  private boolean isFar(Signals plate, double ratio) {
    double usual =
        new Stats(
                plate.levels().entrySet().stream()
                    .flatMap(level -> ratio(plate, level.getKey(), level.getValue()).stream())
                    .toList())
            .median();
    return Math.max(ratio, 1 / ratio) > FAR || Math.max(ratio / usual, usual / ratio) > OUT_OF_LINE;
  }

  private Chart overlay() {
    List<Series> series = new ArrayList<>();
    byLot()
        .forEach(
            (lot, own) ->
                series.add(
                    new Series(
                        lot,
                        Palette.series(series.size()),
                        series.size() % 2 == 0 ? Style.LINE : Style.DASHED,
                        own.stream()
                            .map(
                                plate ->
                                    plate.levels().entrySet().stream()
                                        .map(level -> Mark.at(level.getKey(), level.getValue()))
                                        .toList())
                            .toList())));
    List<Mark> usual = new ArrayList<>();
    List<Mark> far = new ArrayList<>();
    for (Signals plate : plates) {
      plate
          .levels()
          .forEach(
              (nominal, signal) -> {
                Optional<Double> ratio = ratio(plate, nominal, signal);
                Mark mark =
                    new Mark(
                        nominal,
                        signal,
                        List.of(
                            plate.plate(),
                            "Signal "
                                + Numbers.brief(signal)
                                + ratio
                                    .map(
                                        known ->
                                            ", "
                                                + Numbers.percent(Math.rint(100 * known))
                                                + " of the lot's median")
                                    .orElse("")),
                        plate.plate());
                if (ratio.filter(known -> isFar(plate, known)).isPresent()) {
                  far.add(mark);
                } else if (nominal.equals(plate.levels().lastKey())) {
                  usual.add(mark);
                }
              });
    }
    series.add(Series.markers("", Palette.NEUTRAL, Style.CIRCLE, usual));
    series.add(
        Series.markers(
            "Far from its lot: "
                + Words.list(far.stream().map(Mark::target).distinct().toList(), 8),
            Palette.RED,
            Style.TRIANGLE,
            far));
    return new XyChart(
        analyte.name() + ": standard curves of all plates",
        Axis.log(
            CurveCharts.concentration(analyte), ReadingCharts.marks(series).map(Mark::x).toList()),
        signalAxis(series),
        series);
  }

  private Chart byRun() {
    List<Series> series = new ArrayList<>();
    byLot()
        .forEach(
            (lot, own) ->
                series.add(
                    Series.markers(
                        "Top calibrator, " + lot.replaceFirst("^L", "l"),
                        Palette.series(series.size()),
                        series.size() % 2 == 0 ? Style.SQUARE : Style.CIRCLE,
                        own.stream()
                            .map(plate -> atRun(plate, plate.levels().lastEntry().getValue()))
                            .toList())));
    series.add(
        Series.markers(
            "Blank",
            Palette.NEUTRAL,
            Style.DIAMOND,
            plates.stream()
                .flatMap(plate -> plate.blank().map(signal -> atRun(plate, signal)).stream())
                .toList()));
    return new XyChart(
        analyte.name() + ": top and blank signal by plate",
        Axis.categories("Plate, from first to last", order),
        signalAxis(series),
        series);
  }

  private Mark atRun(Signals plate, double signal) {
    return new Mark(
        order.indexOf(plate.plate()) + 1,
        signal,
        List.of(plate.plate(), "Signal " + Numbers.brief(signal)),
        plate.plate());
  }

  private static Axis signalAxis(List<Series> series) {
    return Axis.log("Pixel intensity", ReadingCharts.marks(series).map(Mark::y).toList());
  }
}
