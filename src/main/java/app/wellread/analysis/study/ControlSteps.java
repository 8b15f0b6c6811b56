package app.wellread.analysis.study;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Threshold;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where a control moves to a new level and stays there. Such a step inflates an SD that is
 * taken over all plates, and would then hide in it.
 */
final class ControlSteps {
  /** The runs that are needed on each side of a step. */
  static final int RUNS = 3;

  /** The median difference between two draws of a normal distribution, in SDs. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  /** A step by its place among the runs, so that it holds nothing of their plates. */
  record Found(int place, double ratio) {}

  private ControlSteps() {}

  /** The CV from one run to the next, which a step hardly touches. Empty without two numbers. */
  static Optional<Double> runToRunCv(List<SampleRun> numbers) {
    List<Double> logs = positive(numbers).stream().map(run -> Math.log(run.amount())).toList();
    return Stats.of(
            IntStream.range(1, logs.size())
                .mapToObj(i -> Math.abs(logs.get(i) - logs.get(i - 1)))
                .toList())
        .map(differences -> differences.median() / MEDIAN_DIFFERENCE);
  }

  static List<SampleRun> positive(List<SampleRun> numbers) {
    return numbers.stream().filter(run -> run.amount() > 0).toList();
  }

  /**
   * The first place where three runs in a row are over 3 SD from the median of all before them.
   * Three of those must lie at that median, or there was no level to step from. If two were out on
   * the same side already, the control wanders, and has not stepped. The search is the slow part of
   * a trend, so it is done again only for a control whose numbers have changed.
   */
  static Optional<ControlTrend.Step> first(List<SampleRun> runs, double cv, StudyCache cache) {
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    List<Double> values = runs.stream().map(SampleRun::amount).toList();
    SampleRun any = runs.get(0);
    return cache
        .controlSteps
        .get(
            List.of(ControlTrends.Key.of(any), any.plate().lotKey()),
            List.of(
                values,
                cv,
                runs.stream().map(run -> run.threshold(Threshold.CONTROL_STEP)).toList()),
            () -> find(runs, values, cv))
        .map(found -> new ControlTrend.Step(runs.get(found.place()), found.ratio()));
  }

  private static Optional<Found> find(List<SampleRun> runs, List<Double> values, double cv) {
    for (int i = RUNS; i + RUNS <= values.size(); i++) {
      double before = new Stats(values.subList(0, i)).median();
      int side = values.get(i) > before ? 1 : -1;
      int end = i;
      while (end < values.size() && side * Math.log(values.get(end) / before) > 3 * cv) {
        end++;
      }
      if (end - i >= RUNS && countNear(before, values.subList(0, i), cv) >= RUNS) {
        double ratio = new Stats(values.subList(i, end)).median() / before;
        if (isLarge(ratio, runs.get(i))
            && countBeyond(before, side, values.subList(0, i), cv) < 2) {
          return Optional.of(new Found(i, ratio));
        }
      }
    }
    return Optional.empty();
  }

  private static long countBeyond(double level, int side, List<Double> values, double cv) {
    return values.stream().filter(value -> side * Math.log(value / level) > 3 * cv).count();
  }

  private static long countNear(double level, List<Double> values, double cv) {
    return values.stream().filter(value -> Math.abs(Math.log(value / level)) <= 3 * cv).count();
  }

  /** Whether a control that is off by this ratio is off by enough to matter. */
  static boolean isLarge(double ratio, SampleRun run) {
    // Rounding keeps 120 against 100 from falling short as 19.999999999999996%.
    return 100 * Math.abs(ratio - 1) + 1e-9 >= run.threshold(Threshold.CONTROL_STEP);
  }
}
