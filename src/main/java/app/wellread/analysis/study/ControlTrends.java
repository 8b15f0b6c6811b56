package app.wellread.analysis.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.ControlTrend.Band;
import app.wellread.analysis.study.ControlTrend.Rule;
import app.wellread.analysis.study.ControlTrend.Step;
import app.wellread.assay.SampleNames;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets each control's centre and spread, and applies Westgard's rules. */
public final class ControlTrends {
  private static final int MIN_PLATES = 5;
  private static final int MIN_REFERENCE = 3;

  /** Scales a median absolute deviation to the standard deviation of normal data. */
  private static final double MAD_TO_SD = 1.4826;

  /** Rounded values can be identical; no immunoassay repeats better than this. */
  private static final double MIN_CV = 0.02;

  private record Key(String control, SampleRun.Key analyte) {}

  private record Series(List<SampleRun> runs, @Nullable Step step, @Nullable Band band) {
    /** A limit counts only on its own side, where the true value is further out still. */
    Optional<Double> z(SampleRun run) {
      if (band == null || !run.tells() || !Double.isFinite(run.amount())) {
        return Optional.empty();
      }
      return Optional.of((run.amount() - band.centre()) / band.sd())
          .filter(z -> run.inRange() || (run.above() ? z > 2 : z < -2));
    }
  }

  /** One side of the centre, for all the controls of one analyte on one plate. */
  private record Side(PlateAnalysis plate, String analyte, boolean high) {
    public static Side of(SampleRun run, double z) {
      return new Side(run.analysed(), run.analyte().name(), z > 0);
    }
  }

  private final Set<String> reference;

  private ControlTrends(Set<String> reference) {
    this.reference = reference;
  }

  public static List<ControlTrend> of(List<PlateAnalysis> ordered, Set<String> reference) {
    ControlTrends trends = new ControlTrends(reference);
    List<Series> all = trends.series(runsByControl(ordered));
    Map<Side, Integer> beyondTwo = new HashMap<>();
    for (Series series : all) {
      for (SampleRun run : series.runs()) {
        series
            .z(run)
            .filter(z -> Math.abs(z) > 2)
            .ifPresent(z -> beyondTwo.merge(Side.of(run, z), 1, Integer::sum));
      }
    }
    return all.stream().map(series -> trends.trend(series, beyondTwo)).toList();
  }

  /** A control at another dilution is another control. */
  private static Collection<List<SampleRun>> runsByControl(List<PlateAnalysis> ordered) {
    return ordered.stream()
        .flatMap(
            plate ->
                plate.edited().groups(WellType.CONTROL).stream()
                    .flatMap(group -> SampleRun.of(plate, plate.alone().values(group))))
        .collect(
            groupingBy(
                run ->
                    new Key(
                        SampleNames.looseKey(run.group().name()), SampleRun.Key.of(run.analyte())),
                LinkedHashMap::new,
                toList()))
        .values();
  }

  /**
   * A spread from a handful of plates is often too small by chance, so the typical one is a floor.
   */
  private List<Series> series(Collection<List<SampleRun>> controls) {
    double typicalNoise =
        typical(controls.stream().flatMap(runs -> ControlSteps.runToRunCv(runs).stream()));
    List<Series> own = new ArrayList<>();
    for (List<SampleRun> runs : controls) {
      double noise = Math.max(typicalNoise, ControlSteps.runToRunCv(runs).orElse(0.0));
      Step step = ControlSteps.first(runs, noise).orElse(null);
      own.add(new Series(runs, step, band(runs, step)));
    }
    double typicalCv =
        typical(
            own.stream()
                .map(Series::band)
                .filter(band -> band != null && band.centre() > 0)
                .map(band -> band.sd() / band.centre()));
    return own.stream()
        .map(series -> new Series(series.runs(), series.step(), widened(series.band(), typicalCv)))
        .toList();
  }

  private static double typical(Stream<Double> cvs) {
    return Math.max(MIN_CV, Stats.of(cvs.toList()).map(Stats::median).orElse(0.0));
  }

  private static @Nullable Band widened(@Nullable Band band, double cv) {
    double sd = band == null ? 0 : Math.max(band.sd(), Math.abs(band.centre()) * cv);
    return band != null && sd > 0 ? new Band(band.centre(), sd) : null;
  }

  private @Nullable Band band(List<SampleRun> runs, @Nullable Step step) {
    if (!reference.isEmpty()) {
      Stats stats =
          stats(
              runs.stream().filter(run -> reference.contains(run.plate().name())).toList(),
              MIN_REFERENCE);
      return stats == null ? null : new Band(stats.mean(), requireNonNull(stats.sd()));
    }
    List<SampleRun> used = step == null ? runs : runs.subList(0, step.first());
    Stats stats = stats(used, step == null ? MIN_PLATES : MIN_REFERENCE);
    if (stats == null) {
      return null;
    }
    double median = stats.median();
    double mad =
        new Stats(
                used.stream()
                    .filter(SampleRun::inRange)
                    .map(run -> Math.abs(run.amount() - median))
                    .toList())
            .median();
    // The factor in n removes the MAD's bias in small samples.
    return new Band(median, MAD_TO_SD * mad * stats.n() / (stats.n() - 0.8));
  }

  private static @Nullable Stats stats(List<SampleRun> runs, int fewestPlates) {
    List<SampleRun> numbers = runs.stream().filter(SampleRun::inRange).toList();
    return numbers.stream().map(SampleRun::analysed).distinct().count() < fewestPlates
        ? null
        : new Stats(numbers.stream().map(SampleRun::amount).toList());
  }

  private ControlTrend trend(Series series, Map<Side, Integer> beyondTwo) {
    List<ControlTrend.Point> points = new ArrayList<>();
    double previous = 0;
    for (SampleRun run : series.runs()) {
      Double z = series.z(run).orElse(null);
      Rule rule = null;
      if (z != null && Math.abs(z) > 2) {
        boolean twice =
            Math.signum(z) * previous > 2 || beyondTwo.getOrDefault(Side.of(run, z), 0) > 1;
        rule = Math.abs(z) > 3 ? Rule.ONE_3S : twice ? Rule.TWO_2S : Rule.ONE_2S;
      }
      points.add(new ControlTrend.Point(run, z, rule));
      previous = requireNonNullElse(z, 0.0);
    }
    SampleRun first = series.runs().get(0);
    return new ControlTrend(
        first.group().name(), first.analyte(), points, series.band(), basis(series), series.step());
  }

  private String basis(Series series) {
    if (series.band() == null) {
      return reference.isEmpty()
          ? "Too few plates: limits need an in-range value from "
              + MIN_PLATES
              + " plates, or from "
              + MIN_REFERENCE
              + " marked as the reference."
          : "Too few reference plates: limits need an in-range value from "
              + MIN_REFERENCE
              + " of them.";
    } else if (!reference.isEmpty()) {
      return "Centre and spread are the mean and SD of the reference plates.";
    }
    return "Centre and spread are the median and the typical scatter (a robust SD) of "
        + (series.step() == null ? "all plates." : "the plates before the step.");
  }
}
