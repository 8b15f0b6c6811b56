package app.wellread.analysis.study;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Plate;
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
  private static final int RUNS = 3;

  /** The median difference between two draws of a normal distribution, in SDs. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  private ControlSteps() {}

  /** The CV from one run to the next, which a step hardly touches. Empty without two numbers. */
  static Optional<Double> runToRunCv(List<SampleRun> runs) {
    List<Double> logs =
        runs.stream().filter(ControlSteps::isPositive).map(run -> Math.log(run.amount())).toList();
    return Stats.of(
            IntStream.range(1, logs.size())
                .mapToObj(i -> Math.abs(logs.get(i) - logs.get(i - 1)))
                .toList())
        .map(differences -> differences.median() / MEDIAN_DIFFERENCE);
  }

  private static boolean isPositive(SampleRun run) {
    return run.inRange() && run.amount() > 0;
  }

  /** The first place where three runs in a row are over 3 SD from the median of all before them. */
  static Optional<ControlTrend.Step> first(List<SampleRun> runs, double cv) {
    List<Integer> places =
        IntStream.range(0, runs.size()).filter(i -> isPositive(runs.get(i))).boxed().toList();
    List<Double> values = places.stream().map(i -> runs.get(i).amount()).toList();
    for (int i = RUNS; i + RUNS <= values.size(); i++) {
      SampleRun start = runs.get(places.get(i));
      double before = new Stats(values.subList(0, i)).median();
      int side = values.get(i) > before ? 1 : -1;
      int end = i;
      while (end < values.size() && side * Math.log(values.get(end) / before) > 3 * cv) {
        end++;
      }
      if (end - i >= RUNS) {
        double ratio = new Stats(values.subList(i, end)).median() / before;
        if (100 * Math.abs(ratio - 1) >= start.threshold(Threshold.CONTROL_STEP)) {
          return Optional.of(
              new ControlTrend.Step(
                  places.get(i),
                  ratio,
                  start.plate().name(),
                  from(runs.get(places.get(i - 1)).plate(), start.plate())));
        }
      }
    }
    return Optional.empty();
  }

  private static String from(Plate last, Plate first) {
    Optional<String> oldLot = last.lot();
    Optional<String> newLot = first.lot();
    boolean changes = oldLot.isPresent() && newLot.isPresent() && !oldLot.equals(newLot);
    return "from "
        + first.name()
        + " on"
        + (changes ? ", where the lot changes to " + newLot.get() : "");
  }
}
