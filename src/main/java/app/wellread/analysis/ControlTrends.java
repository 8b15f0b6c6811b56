package app.wellread.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.ControlTrend.Band;
import app.wellread.analysis.ControlTrend.Rule;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sets each control's centre and spread, and applies Westgard's rules. */
final class ControlTrends {
  private static final int MIN_PLATES = 5;
  private static final int MIN_REFERENCE = 3;

  /** Scales a median absolute deviation to the standard deviation of normal data. */
  private static final double MAD_TO_SD = 1.4826;

  /** Rounded values can be identical; no immunoassay repeats better than this. */
  private static final double MIN_CV = 0.02;

  private final Set<String> reference;
  private final Collection<List<Run>> series;
  private final double typicalCv;
  private final IdentityHashMap<List<Run>, Optional<Band>> bands = new IdentityHashMap<>();

  private ControlTrends(List<Plate> ordered, Set<String> reference) {
    this.reference = reference;
    series = Run.of(ordered, WellType.CONTROL, ControlTrends::name).values();
    typicalCv =
        Stats.of(
                series.stream()
                    .flatMap(runs -> ownBand(runs).stream())
                    .filter(band -> band.centre() > 0)
                    .map(band -> band.sd() / band.centre())
                    .toList())
            .map(Stats::median)
            .orElse(0.0);
    // A spread from a handful of plates is often too small by chance, and would flag good plates.
    series.forEach(
        runs ->
            bands.put(
                runs,
                ownBand(runs)
                    .map(
                        band ->
                            new Band(
                                band.centre(),
                                Math.max(
                                    band.sd(),
                                    Math.abs(band.centre()) * Math.max(typicalCv, MIN_CV))))
                    .filter(band -> band.sd() > 0)));
  }

  static List<ControlTrend> of(List<Plate> ordered, Set<String> reference) {
    ControlTrends trends = new ControlTrends(ordered, reference);
    Map<Side, Integer> beyondTwo = new HashMap<>();
    for (List<Run> runs : trends.series) {
      runs.forEach(
          run ->
              trends
                  .z(runs, run)
                  .filter(z -> Math.abs(z) > 2)
                  .ifPresent(z -> beyondTwo.merge(Side.of(run, z), 1, Integer::sum)));
    }
    return trends.series.stream().map(runs -> trends.trend(runs, beyondTwo)).toList();
  }

  /** A control at another dilution is another control. */
  private static String name(WellGroup group) {
    return group.dilutionFactor() == 1
        ? group.sampleId()
        : group.sampleId() + " (1:" + Numbers.exact(group.dilutionFactor()) + ")";
  }

  /** One side of the centre, for all the controls of one analyte on one plate. */
  private record Side(String plate, String analyte, boolean high) {
    static Side of(Run run, double z) {
      return new Side(run.plate().name(), run.analyte().name(), z > 0);
    }
  }

  private Optional<Band> ownBand(List<Run> runs) {
    List<Run> used =
        runs.stream()
            .filter(
                run ->
                    run.inRange()
                        && (reference.isEmpty() || reference.contains(run.plate().name())))
            .toList();
    if (used.stream().map(run -> run.plate().name()).distinct().count()
        < (reference.isEmpty() ? MIN_PLATES : MIN_REFERENCE)) {
      return Optional.empty();
    }
    List<Double> values = used.stream().map(run -> requireNonNull(run.reading().value())).toList();
    Stats stats = new Stats(values);
    if (!reference.isEmpty()) {
      return Optional.of(new Band(stats.mean(), requireNonNull(stats.sd())));
    }
    double median = stats.median();
    double mad =
        new Stats(values.stream().map(value -> Math.abs(value - median)).toList()).median();
    // The factor in n removes the MAD's bias in small samples.
    return Optional.of(new Band(median, MAD_TO_SD * mad * values.size() / (values.size() - 0.8)));
  }

  private Optional<Double> z(List<Run> runs, Run run) {
    Double value = run.reading().value();
    // A limit counts only on its own side, where the true value is further out still.
    return requireNonNull(bands.get(runs))
        .map(band -> value == null ? null : (value - band.centre()) / band.sd())
        .filter(z -> run.inRange() || (run.above() ? z > 2 : z < -2));
  }

  private ControlTrend trend(List<Run> runs, Map<Side, Integer> beyondTwo) {
    List<ControlTrend.Point> points = new ArrayList<>();
    double previous = 0;
    for (Run run : runs) {
      Double z = z(runs, run).orElse(null);
      Rule rule = null;
      if (z != null && Math.abs(z) > 2) {
        boolean twice =
            Math.signum(z) * previous > 2 || beyondTwo.getOrDefault(Side.of(run, z), 0) > 1;
        rule = Math.abs(z) > 3 ? Rule.ONE_3S : twice ? Rule.TWO_2S : Rule.ONE_2S;
      }
      points.add(new ControlTrend.Point(run, z, rule));
      previous = requireNonNullElse(z, 0.0);
    }
    Band band = requireNonNull(bands.get(runs)).orElse(null);
    return new ControlTrend(
        name(runs.get(0).group()), runs.get(0).analyte(), points, band, basis(band != null));
  }

  private String basis(boolean enough) {
    if (reference.isEmpty()) {
      return enough
          ? "Centre and spread are the median and the robust SD of all plates."
          : "Too few plates: limits need an in-range value from "
              + MIN_PLATES
              + " plates, or from "
              + MIN_REFERENCE
              + " marked as the reference.";
    }
    return enough
        ? "Centre and spread are the mean and SD of the reference plates."
        : "Too few reference plates: limits need an in-range value from "
            + MIN_REFERENCE
            + " of them.";
  }
}
