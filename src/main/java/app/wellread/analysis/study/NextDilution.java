package app.wellread.analysis.study;

import app.wellread.analysis.plate.Concern;
import app.wellread.assay.Numbers;
import java.util.List;

/** The dilution at which a value should be run again. */
final class NextDilution {
  private static final int STEP = 10;

  private NextDilution() {}

  /**
   * Where no run says anything of the sample, it is repeated as it was run, and that may be at
   * several.
   */
  static List<Double> of(BestDilution best) {
    return isAsRun(best)
        ? best.runs().stream().map(SampleRun::dilution).distinct().toList()
        : List.of(byItsValues(best));
  }

  static boolean isAsRun(BestDilution best) {
    return best.runs().stream().allMatch(SampleRun::isWorthless);
  }

  private static double byItsValues(BestDilution best) {
    return switch (best.choice().kind()) {
      case ABOVE_RANGE -> beyond(best);
      case BELOW_RANGE -> Math.min(best.dilution(), best.routineDilution());
      case BETWEEN_DILUTIONS -> between(best);
      case NUMBER -> lessDilutedIfFaint(best);
      case NAME_CONFLICT -> best.dilution();
      case NO_VALUE ->
          best.runs().stream()
              .filter(run -> !run.above() && !run.isWorthless())
              .findFirst()
              .map(SampleRun::dilution)
              .orElseGet(() -> beyond(best));
    };
  }

  private static double beyond(BestDilution best) {
    double highest =
        best.runs().stream()
            .filter(run -> run.above() && !run.isWorthless())
            .mapToDouble(SampleRun::dilution)
            .max()
            .orElse(best.dilution());
    return Numbers.round(STEP * highest, 12);
  }

  /**
   * Where the two limits leave room between them, the same dilutions would give the same again.
   * Where they do not, the more diluted run was wrong.
   */
  private static double between(BestDilution best) {
    SampleRun above = best.choice().first();
    SampleRun below =
        best.runs().stream()
            .filter(
                run ->
                    run.below() && !run.status().isSetAside() && run.dilution() >= above.dilution())
            .findFirst()
            .orElseThrow();
    double middle = Numbers.round(Math.sqrt(above.dilution() * below.dilution()), 1);
    return below.amount() > above.amount() && middle > above.dilution() && middle < below.dilution()
        ? middle
        : below.dilution();
  }

  private static double lessDilutedIfFaint(BestDilution best) {
    for (Concern doubt : best.choice().first().value().standing().open()) {
      if (doubt.cause() instanceof StudyCause.FaintRun faint) {
        return faint.lost().dilution();
      }
    }
    return best.dilution();
  }
}
