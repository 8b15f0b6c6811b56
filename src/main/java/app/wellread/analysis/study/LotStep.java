package app.wellread.analysis.study;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The controls read differently in a new lot. That changes no verdict, because each lot has its own
 * centre, but it matters to whoever compares results across the two.
 *
 * @param plate the new lot's first
 * @param ratios the new lot's median over the old lot's, by analyte, for each control that has
 *     moved
 */
record LotStep(String plate, String lot, Map<String, List<Double>> ratios) implements Cause {
  /** {@code ordered} is in run order, and so is the result. */
  static List<LotStep> of(List<PlateAnalysis> ordered, List<ControlTrends.Series> series) {
    Map<String, Map<String, List<Double>>> byLot = new HashMap<>();
    for (int i = 1; i < series.size(); i++) {
      SampleRun first = series.get(i).runs().get(0);
      if (ControlTrends.Key.of(first)
          .equals(ControlTrends.Key.of(series.get(i - 1).runs().get(0)))) {
        ratio(series.get(i - 1), series.get(i))
            .ifPresent(
                ratio ->
                    byLot
                        .computeIfAbsent(
                            ControlTrends.lotKey(first.plate()), lot -> new LinkedHashMap<>())
                        .computeIfAbsent(first.analyte().name(), name -> new ArrayList<>())
                        .add(ratio));
      }
    }
    List<LotStep> steps = new ArrayList<>();
    for (PlateAnalysis each : ordered) {
      Map<String, List<Double>> ratios = byLot.remove(ControlTrends.lotKey(each.plate()));
      if (ratios != null) {
        steps.add(
            new LotStep(
                each.plate().name(), each.plate().lot().orElse("one without a name"), ratios));
      }
    }
    return steps;
  }

  /**
   * Empty unless the medians are far apart, and by over three times what chance gives for so many
   * plates.
   */
  private static Optional<Double> ratio(ControlTrends.Series oldLot, ControlTrends.Series newLot) {
    List<SampleRun> before = forMedian(oldLot);
    List<SampleRun> after = forMedian(newLot);
    if (before.size() < ControlSteps.RUNS || after.isEmpty()) {
      return Optional.empty();
    }
    double ratio = ControlLimits.stats(after).median() / ControlLimits.stats(before).median();
    double chance = oldLot.noise() * Math.sqrt(1.0 / before.size() + 1.0 / after.size());
    return Optional.of(ratio)
        .filter(
            found ->
                ControlSteps.isLarge(found, after.get(0))
                    && Math.abs(Math.log(found)) > 3 * chance);
  }

  /**
   * A limit keeps its rank, or the few numbers of a weak control would pass for its level. Empty
   * unless most runs are numbers.
   */
  private static List<SampleRun> forMedian(ControlTrends.Series lot) {
    List<SampleRun> runs =
        ControlSteps.positive(
            lot.runs().stream().filter(run -> ControlLimits.counts(run) && run.tells()).toList());
    return 2 * ControlLimits.numbers(runs).size() > runs.size() ? runs : List.of();
  }

  @Override
  public boolean needsStudy() {
    return true;
  }

  @Override
  public Topic topic() {
    return Topic.LOT_STEP;
  }

  @Override
  public String detail() {
    return ratios.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + " "
                    + each.getValue().stream()
                        .map(LotStep::change)
                        .distinct()
                        .collect(joining(" and ")))
        .collect(joining(", ", summary() + ": ", "."));
  }

  private static String change(double ratio) {
    return (ratio > 1 ? "+" : "−") + Numbers.percent(Math.rint(100 * Math.abs(ratio - 1)));
  }

  /** One size stands for all only where they round to it. */
  String summary() {
    List<Double> all = ratios.values().stream().flatMap(List::stream).toList();
    Stats stats = new Stats(all);
    String size =
        Words.roughly(stats.min()).equals(Words.roughly(stats.max()))
            ? Words.roughly(stats.min()) + " "
            : "";
    String how =
        stats.min() > 1 ? size + "higher" : stats.max() < 1 ? size + "lower" : "differently";
    return (all.size() == 1 ? "A control reads " : "Controls read ")
        + how
        + " from "
        + plate
        + " on, where the lot changes to "
        + lot;
  }
}
