package app.wellread.analysis.curves;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.assay.Numbers;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The acceptance rule for calibrators that have been read back, with anchors as in ICH M10. */
final class CurveRule {
  private final Thresholds thresholds;
  private final List<Calibrator> calibrators;

  /** The wells in the fit, by their nominal concentration, lowest first. */
  private final List<List<Calibrator>> levels;

  private CurveRule(List<Calibrator> calibrators, Thresholds thresholds) {
    this.thresholds = thresholds;
    this.calibrators = calibrators;
    levels =
        List.copyOf(
            calibrators.stream()
                .filter(each -> each.used() && each.nominal() > 0)
                .collect(groupingBy(Calibrator::nominal, TreeMap::new, toList()))
                .values());
  }

  static Recovery judge(List<Calibrator> readBack, Thresholds thresholds) {
    CurveRule rule = new CurveRule(readBack, thresholds);
    Optional<Double> low = rule.end(rule.levels);
    List<List<Calibrator>> downwards = new ArrayList<>(rule.levels);
    Collections.reverse(downwards);
    Optional<Double> high = rule.end(downwards);
    return low.isPresent() && high.isPresent() && low.get() < high.get()
        ? rule.judge(low.get(), high.get())
        : rule.withoutRange();
  }

  /**
   * The first level that passes, coming in from one end. Near background a well lands on its
   * nominal by chance, so a level that passes on only some wells needs the next level to pass too.
   */
  private Optional<Double> end(List<List<Calibrator>> inwards) {
    double tolerance = thresholds.get(Threshold.RECOVERY_AT_LIMITS);
    for (int i = 0; i < inwards.size(); i++) {
      List<Calibrator> level = inwards.get(i);
      boolean firm = level.size() > 1 && level.stream().allMatch(each -> each.isWithin(tolerance));
      boolean supported = i + 1 < inwards.size() && passes(inwards.get(i + 1), tolerance);
      if (firm || (supported && passes(level, tolerance))) {
        return Optional.of(level.get(0).nominal());
      }
    }
    return Optional.empty();
  }

  private static boolean passes(List<Calibrator> level, double tolerance) {
    return 2 * level.stream().filter(each -> each.isWithin(tolerance)).count() >= level.size();
  }

  private Recovery withoutRange() {
    double tolerance = thresholds.get(Threshold.RECOVERY);
    List<Calibrator> judged =
        calibrators.stream()
            .map(each -> isRead(each) ? each.judged(each.isWithin(tolerance), false) : each)
            .toList();
    List<Double> recoveries =
        judged.stream()
            .filter(Calibrator::used)
            .map(Calibrator::recoveryPercent)
            .filter(Objects::nonNull)
            .toList();
    String typical =
        Stats.of(recoveries)
            .map(stats -> Numbers.percent(Math.rint(stats.median())))
            .map(median -> " They read " + median + " of nominal at the median.")
            .orElse("");
    return new Recovery(
        judged,
        levels.size(),
        0,
        Bounds.NONE,
        Recovery.Outcome.REJECTED,
        "The calibrators read back within tolerance over no range." + typical);
  }

  private static boolean isRead(Calibrator calibrator) {
    return calibrator.nominal() > 0 && calibrator.use() != Calibrator.Use.NO_SIGNAL;
  }

  private Recovery judge(double low, double high) {
    List<Calibrator> judged = new ArrayList<>();
    int counted = 0;
    int passed = 0;
    for (Calibrator calibrator : calibrators) {
      double nominal = calibrator.nominal();
      boolean anchor = nominal < low || nominal > high;
      boolean within = calibrator.isWithin(tolerance(nominal, low, high));
      judged.add(isRead(calibrator) ? calibrator.judged(within, anchor) : calibrator);
      // A well that the user left out counts as failed, so that trimming cannot buy a pass.
      if (!anchor && (calibrator.used() || calibrator.use() == Calibrator.Use.EXCLUDED)) {
        counted++;
        passed += calibrator.used() && within ? 1 : 0;
      }
    }
    int levelsPassed = 0;
    for (List<Calibrator> level : levels) {
      double nominal = level.get(0).nominal();
      if (nominal >= low && nominal <= high && passes(level, tolerance(nominal, low, high))) {
        levelsPassed++;
      }
    }
    Bounds range = new Bounds(low, high);
    Recovery.Outcome outcome = outcome(100.0 * passed / counted, levelsPassed);
    String tally =
        passed
            + " of "
            + counted
            + " calibrators pass, on "
            + Numbers.count(levelsPassed, "level")
            + " from "
            + range.text();
    return new Recovery(
        judged, levels.size(), levelsPassed, range, outcome, reason(outcome, tally));
  }

  private double tolerance(double nominal, double low, double high) {
    return thresholds.get(
        nominal > low && nominal < high ? Threshold.RECOVERY : Threshold.RECOVERY_AT_LIMITS);
  }

  private Recovery.Outcome outcome(double percentPassed, int levelsPassed) {
    if (percentPassed < thresholds.get(Threshold.CALIBRATORS_PASSING)
        || levelsPassed < fewestLevels()) {
      return Recovery.Outcome.REJECTED;
    }
    return levelsPassed < thresholds.get(Threshold.LEVELS_PASSING)
        ? Recovery.Outcome.SHORT
        : Recovery.Outcome.ACCEPTED;
  }

  private double fewestLevels() {
    return Math.min(
        thresholds.get(Threshold.LEVELS_MINIMUM), thresholds.get(Threshold.LEVELS_PASSING));
  }

  private String reason(Recovery.Outcome outcome, String tally) {
    return switch (outcome) {
      case SHORT ->
          tally
              + "; a full curve has "
              + Numbers.exact(thresholds.get(Threshold.LEVELS_PASSING))
              + " levels.";
      case REJECTED ->
          "Only "
              + tally
              + "; the rule is "
              + Numbers.percent(thresholds.get(Threshold.CALIBRATORS_PASSING))
              + " and at least "
              + Numbers.exact(fewestLevels())
              + " levels.";
      default -> tally + ".";
    };
  }
}
