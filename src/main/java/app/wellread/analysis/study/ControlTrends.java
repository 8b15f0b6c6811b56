package app.wellread.analysis.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Band;
import app.wellread.assay.Preamble;
import app.wellread.assay.ReportDates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds each control against its lot's centre and spread, or its target, by Westgard's rules. */
final class ControlTrends {
  /** Rounded values can be identical; no immunoassay repeats better than this. */
  private static final double MIN_CV = 0.02;

  private static final double THREEFOLD = 3;

  /** A control at another dilution is another control. */
  record Key(String control, SampleRun.Key analyte) {
    static Key of(SampleRun run) {
      return new Key(run.group().controlKey(), SampleRun.Key.of(run.analyte()));
    }
  }

  /** One control's runs in one lot. */
  record Series(List<SampleRun> runs, ControlLimits limits, double noise) {
    static Optional<Band> target(SampleRun run) {
      return run.analysed().edited().controlTarget(run.group(), run.analyte());
    }

    ControlLimits limitsFor(SampleRun run) {
      return target(run)
          .map(target -> new ControlLimits(target, ControlTrend.Basis.TARGET, null))
          .orElse(limits);
    }

    /** A limit counts only on its own side, where the true value is further out still. */
    Optional<Double> z(SampleRun run) {
      Band band = limitsFor(run).band();
      if (band == null
          || !ControlLimits.counts(run)
          || !run.tells()
          || !Double.isFinite(run.amount())) {
        return Optional.empty();
      }
      return Optional.of(limitsFor(run).basis().z(band, run.amount()))
          .filter(
              z ->
                  run.inRange()
                      || (run.above() == (z > 0) && (Math.abs(z) > 2 || isThreefold(run))));
    }

    /** For a run that has limits. */
    boolean isThreefold(SampleRun run) {
      double ratio = run.amount() / requireNonNull(limitsFor(run).band()).centre();
      return ratio >= THREEFOLD || ratio <= 1 / THREEFOLD;
    }

    /** Its z, if it is over 2 SD out and also far enough off to matter. */
    Optional<Double> outlying(SampleRun run) {
      return z(run)
          .filter(
              z ->
                  (Math.abs(z) > 2 || isThreefold(run))
                      && ControlSteps.isLarge(
                          run.amount() / requireNonNull(limitsFor(run).band()).centre(), run));
    }
  }

  /** One side of the centre, for all the controls of one analyte on one plate. */
  private record Side(PlateAnalysis plate, String analyte, boolean high) {
    static Side of(SampleRun run, double z) {
      return new Side(run.analysed(), run.analyte().name(), z > 0);
    }
  }

  private final List<Series> series;
  private final Map<Side, Integer> outlying = new HashMap<>();

  /** {@code controls} is in run order. */
  ControlTrends(List<SampleRun> controls, Set<String> reference, StudyCache cache) {
    series = series(byControlAndLot(controls), reference, cache);
    for (Series each : series) {
      for (SampleRun run : each.runs()) {
        each.outlying(run).ifPresent(z -> outlying.merge(Side.of(run, z), 1, Integer::sum));
      }
    }
  }

  private static List<List<SampleRun>> byControlAndLot(List<SampleRun> controls) {
    return controls.stream()
        .collect(
            groupingBy(
                Key::of,
                LinkedHashMap::new,
                groupingBy(run -> run.plate().lotKey(), LinkedHashMap::new, toList())))
        .values()
        .stream()
        .flatMap(lots -> lots.values().stream())
        .toList();
  }

  /**
   * A spread from a handful of plates is often too small by chance, so the typical one is a floor.
   */
  private static List<Series> series(
      List<List<SampleRun>> controls, Set<String> reference, StudyCache cache) {
    double typicalNoise =
        typical(
            controls.stream()
                .flatMap(runs -> ControlSteps.runToRunCv(ControlLimits.numbers(runs)).stream()));
    List<Series> own = new ArrayList<>();
    for (List<SampleRun> runs : controls) {
      double noise =
          Math.max(typicalNoise, ControlSteps.runToRunCv(ControlLimits.numbers(runs)).orElse(0.0));
      own.add(new Series(runs, ControlLimits.of(runs, reference, noise, cache), noise));
    }
    double typicalCv = typical(own.stream().flatMap(each -> each.limits().cv().stream()));
    return own.stream()
        .map(each -> new Series(each.runs(), each.limits().widened(typicalCv), each.noise()))
        .toList();
  }

  private static double typical(Stream<Double> cvs) {
    return Math.max(MIN_CV, Stats.of(cvs.toList()).map(Stats::median).orElse(0.0));
  }

  /** Control by control, and each lot by lot. */
  List<Series> series() {
    return series;
  }

  /** The plates of a lot that have a target form a trend of their own. */
  List<ControlTrend> trends() {
    List<ControlTrend> trends = new ArrayList<>();
    for (Series each : series) {
      points(each).stream()
          .collect(groupingBy(point -> Series.target(point.run()), LinkedHashMap::new, toList()))
          .values()
          .forEach(points -> trends.add(trend(each, points)));
    }
    return trends;
  }

  private static ControlTrend trend(Series series, List<ControlTrend.Point> points) {
    SampleRun first = points.get(0).run();
    ControlLimits limits = series.limitsFor(first);
    return new ControlTrend(
        first.group().name(),
        first.analyte(),
        first.plate().lot().orElse(""),
        points,
        limits.band(),
        limits.basis(),
        limits.step());
  }

  private List<ControlTrend.Point> points(Series series) {
    List<ControlTrend.Point> points = new ArrayList<>();
    ControlTrend.Step step = series.limits().step();
    boolean stepped = false;
    for (SampleRun run : series.runs()) {
      stepped |= step != null && run.isSameAs(step.first());
      Double out = series.outlying(run).orElse(null);
      boolean afterStep = step != null && stepped && out != null && (out > 0) == (step.ratio() > 1);
      points.add(
          new ControlTrend.Point(
              run,
              series.z(run).orElse(null),
              out == null ? null : rule(series, points.size(), out),
              afterStep));
    }
    return points;
  }

  private ControlTrend.Rule rule(Series series, int place, double z) {
    if (Math.abs(z) > 3) {
      return ControlTrend.Rule.ONE_3S;
    }
    boolean twice =
        outlying.getOrDefault(Side.of(series.runs().get(place), z), 0) > 1
            || runBefore(series.runs(), place)
                .flatMap(series::outlying)
                .filter(before -> before * z > 0)
                .isPresent();
    if (twice && Math.abs(z) > 2) {
      return ControlTrend.Rule.TWO_2S;
    }
    return series.isThreefold(series.runs().get(place))
        ? ControlTrend.Rule.THREEFOLD
        : ControlTrend.Rule.ONE_2S;
  }

  /**
   * Plates of one day share their calibrators and their control's tube, so one does not confirm
   * another. That is no use where a whole lot was reported on one day.
   */
  private static Optional<SampleRun> runBefore(List<SampleRun> runs, int place) {
    boolean severalDays = !areOfOneDay(runs.get(0), runs.get(runs.size() - 1));
    return IntStream.iterate(place - 1, i -> i >= 0, i -> i - 1)
        .mapToObj(runs::get)
        .filter(
            before ->
                ControlLimits.counts(before)
                    && !(severalDays && areOfOneDay(before, runs.get(place))))
        .findFirst();
  }

  private static boolean areOfOneDay(SampleRun one, SampleRun other) {
    return ReportDates.areOfOneDay(
        Preamble.REPORT_CREATED.of(one.plate()).orElse(""),
        Preamble.REPORT_CREATED.of(other.plate()).orElse(""));
  }
}
