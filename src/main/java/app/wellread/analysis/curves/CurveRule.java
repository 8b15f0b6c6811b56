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

  /** How many of the counted calibrators pass, and on how many levels. */
  private record Tally(int passed, int counted, int levels, Bounds range) {}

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
      if (!anchor && (calibrator.used() || calibrator.use().isByUser())) {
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
    Tally tally = new Tally(passed, counted, levelsPassed, range);
    return new Recovery(judged, levels.size(), levelsPassed, range, outcome(tally), reason(tally));
  }

  private double tolerance(double nominal, double low, double high) {
    return thresholds.get(
        nominal > low && nominal < high ? Threshold.RECOVERY : Threshold.RECOVERY_AT_LIMITS);
  }

  private Recovery.Outcome outcome(Tally tally) {
    if (tooFewPass(tally) || tally.levels() < fewestLevels()) {
      return Recovery.Outcome.REJECTED;
    }
    return tally.levels() < levelsForAPass() ? Recovery.Outcome.SHORT : Recovery.Outcome.ACCEPTED;
  }

  private boolean tooFewPass(Tally tally) {
    return 100.0 * tally.passed() / tally.counted() < thresholds.get(Threshold.CALIBRATORS_PASSING);
  }

  /**
   * A kit of five levels cannot give six. Every well counts here, so that no edit makes a kit
   * small.
   */
  private double levelsForAPass() {
    long onPlate =
        calibrators.stream()
            .map(Calibrator::nominal)
            .filter(nominal -> nominal > 0)
            .distinct()
            .count();
    double full = thresholds.get(Threshold.LEVELS_PASSING);
    return onPlate == Math.round(thresholds.get(Threshold.LEVELS_SMALL_KIT))
        ? Math.min(full, (double) onPlate)
        : full;
  }

  private double fewestLevels() {
    return Math.min(thresholds.get(Threshold.LEVELS_MINIMUM), levelsForAPass());
  }

  private String reason(Tally tally) {
    String levels = Numbers.count(tally.levels(), "level") + " from " + tally.range().text();
    String passing = tally.passed() + " of " + tally.counted() + " calibrators pass, on " + levels;
    if (tooFewPass(tally)) {
      return "Only "
          + passing
          + "; the rule is "
          + Numbers.percent(thresholds.get(Threshold.CALIBRATORS_PASSING))
          + ".";
    } else if (tally.levels() < fewestLevels()) {
      return "The calibrators hold on only "
          + levels
          + "; a curve needs at least "
          + Numbers.exact(fewestLevels())
          + ".";
    }
    return tally.levels() < levelsForAPass()
        ? passing + "; a full curve has " + Numbers.exact(levelsForAPass()) + " levels."
        : passing + ".";
  }
}
