package app.wellread.analysis.study;

import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The raw signals of a plate's calibrators and controls against those of the other plates of its
 * lot. No curve can hide a fault in them.
 */
public final class LotSignals {
  private static final int FEWEST_OTHERS = 2;

  /**
   * The signal of one calibrator well, or of one control, over the median of the lot's other
   * plates.
   */
  public record Ratio(Analyte analyte, Group group, List<Well> wells, double ratio) {
    public boolean isOfControl() {
      return group.type() == WellType.CONTROL;
    }
  }

  /** {@code what} is a calibrator's nominal concentration, or a control's key. */
  private record Key(String lot, SampleRun.Key analyte, Object what) {}

  private record Signal(
      PlateAnalysis plate,
      Key key,
      Analyte analyte,
      Group group,
      List<Well> wells,
      double signal) {}

  private final Lazy<Map<Key, List<Signal>>> all;
  private final Map<PlateAnalysis, List<Ratio>> ratios = new ConcurrentHashMap<>();

  LotSignals(List<PlateAnalysis> plates) {
    all =
        new Lazy<>(
            () ->
                plates.stream()
                    .flatMap(LotSignals::signals)
                    .filter(each -> !each.plate().edited().isRejected(each.analyte()))
                    .collect(groupingBy(Signal::key)));
  }

  private static Stream<Signal> signals(PlateAnalysis plate) {
    String lot = plate.plate().lotKey();
    List<Signal> signals = new ArrayList<>();
    for (StandardCurve curve : plate.curves()) {
      Analyte analyte = curve.analyte();
      SampleRun.Key key = SampleRun.Key.of(analyte);
      for (Calibrator well : curve.calibrators()) {
        Double signal = well.signal();
        if (signal != null && well.nominal() > 0 && well.use() != Calibrator.Use.EXCLUDED) {
          signals.add(
              new Signal(
                  plate,
                  new Key(lot, key, well.nominal()),
                  analyte,
                  well.group(),
                  List.of(well.well()),
                  signal));
        }
      }
      for (Group control : plate.edited().groups(WellType.CONTROL)) {
        control
            .mean(Measure.INTENSITY, analyte)
            .ifPresent(
                signal ->
                    signals.add(
                        new Signal(
                            plate,
                            new Key(lot, key, control.controlKey()),
                            analyte,
                            control,
                            control.wells(),
                            signal)));
      }
    }
    return signals.stream().filter(each -> each.signal() > 0);
  }

  /** Empty where the report has no signals, or the lot too few plates. */
  public List<Ratio> of(PlateAnalysis plate) {
    return ratios.computeIfAbsent(
        plate,
        same ->
            signals(plate)
                .flatMap(
                    own ->
                        Stats.of(
                            all.get().getOrDefault(own.key(), List.of()).stream()
                                .filter(other -> !other.plate().equals(plate))
                                .map(Signal::signal)
                                .toList())
                            .filter(
                                others ->
                                    others.n()
                                        >= FEWEST_OTHERS
                                            * own.group().wells().size()
                                            / own.wells().size())
                            .map(
                                others ->
                                    new Ratio(
                                        own.analyte(),
                                        own.group(),
                                        own.wells(),
                                        own.signal() / others.median()))
                            .stream())
                .toList());
  }

  /** The median of the plate's ratios that are wanted. */
  Optional<Double> median(PlateAnalysis plate, Predicate<Ratio> wanted) {
    return Stats.of(of(plate).stream().filter(wanted).map(Ratio::ratio).toList())
        .map(Stats::median);
  }
}
