package app.wellread.analysis.study;

import app.wellread.assay.DilutionRule;
import app.wellread.assay.Threshold;
import java.util.Map;
import java.util.Optional;

/**
 * All that the choice among one sample's dilutions needs to know of the study, for one analyte.
 *
 * @param medians of the ratios of clear pairs, where there are enough
 * @param usual the same of all pairs in range, clear or not
 */
record DilutionPolicy(
    Optional<DilutionRule> rule,
    boolean isNotParallel,
    Map<RunPair.Dilutions, Double> medians,
    Map<RunPair.Dilutions, Double> usual) {
  static final DilutionPolicy NONE =
      new DilutionPolicy(Optional.empty(), false, Map.of(), Map.of());

  /**
   * A hook is a true one where the more diluted run is over this many times what the median
   * predicts.
   */
  private static final double TRUE_HOOK = 5;

  private double median(SampleRun less, SampleRun more) {
    return medians.getOrDefault(new RunPair.Dilutions(less.dilution(), more.dilution()), 1.0);
  }

  boolean is(DilutionRule wanted) {
    return rule.equals(Optional.of(wanted));
  }

  /** Whether the study, and not each sample, answers for a more diluted run that reads higher. */
  boolean expectsHigher() {
    return rule.isEmpty() ? isNotParallel : !is(DilutionRule.COMPARE);
  }

  /** How many times the other run this one is expected to read. */
  double expected(SampleRun run, SampleRun other) {
    if (!is(DilutionRule.COMPARE)) {
      return 1;
    }
    return run.dilution() >= other.dilution() ? median(other, run) : 1 / median(run, other);
  }

  /**
   * The ratio beyond which the more diluted run is taken past a hook. Until there is a rule, that
   * is as for any sample.
   */
  double hookRatio(SampleRun less, SampleRun more) {
    double plain = more.threshold(Threshold.HOOK_RATIO);
    return rule.isPresent() && expectsHigher()
        ? Math.max(plain, TRUE_HOOK * median(less, more))
        : plain * expected(more, less);
  }

  boolean isTrueHook(SampleRun less, SampleRun more) {
    return more.amount() > TRUE_HOOK * median(less, more) * less.amount();
  }
}
