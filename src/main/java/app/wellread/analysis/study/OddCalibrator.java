package app.wellread.analysis.study;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The calibrator to blame for a plate's failed curves. A curve bends to fit a few wells, so its own
 * recoveries may point at the wrong one; the lot's other plates do not.
 *
 * @param ratio its signal over what the plate's other calibrators lead one to expect, at the median
 *     of the failed analytes
 */
public record OddCalibrator(Well well, double ratio) implements Cause {
  private static final Topic TOPIC =
      new Topic(
          Check.CALIBRATOR_RECOVERY, "A calibrator that is off against the lot's other plates");
  private static final double OUT_OF_LINE = 1.4;

  /** A note, where exactly one well is out of line. */
  static List<Concern> of(PlateAnalysis plate, LotSignals lot) {
    Map<Well, List<Double>> relative = new HashMap<>();
    for (AnalyteRun run : plate.runs()) {
      if (run.recovery().outcome().level() == Verdict.Level.FAIL) {
        List<LotSignals.Ratio> wells =
            lot.of(plate).stream()
                .filter(each -> !each.isOfControl() && each.analyte().equals(run.analyte()))
                .toList();
        double usual =
            Stats.of(wells.stream().map(LotSignals.Ratio::ratio).toList())
                .map(Stats::median)
                .orElse(1.0);
        wells.forEach(
            each ->
                relative
                    .computeIfAbsent(each.wells().get(0), well -> new ArrayList<>())
                    .add(each.ratio() / usual));
      }
    }
    List<OddCalibrator> odd =
        relative.entrySet().stream()
            .map(
                each ->
                    new OddCalibrator(
                        each.getKey(), Numbers.round(new Stats(each.getValue()).median(), 2)))
            .filter(each -> WhatMoved.times(each.ratio()) >= OUT_OF_LINE)
            .toList();
    return odd.size() == 1
        ? List.of(
            Concern.of(odd.get(0))
                .in(
                    plate.edited().groupAt(odd.get(0).well()).orElseThrow(),
                    List.of(odd.get(0).well())))
        : List.of();
  }

  @Override
  public Topic topic() {
    return TOPIC;
  }

  @Override
  public String detail() {
    return "Against the lot's other plates, the calibrator in "
        + well
        + " has "
        + Numbers.exact(ratio)
        + " times the signal that this plate's other calibrators lead one to expect.";
  }

  @Override
  public boolean needsStudy() {
    return true;
  }
}
