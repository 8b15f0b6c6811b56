package app.wellread.analysis.study;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Analyte;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How well two ways of measuring the same samples agree, on the log scale.
 *
 * @param first what the first numbers are of: a dilution factor, a lot, or another assay
 */
public record Agreement(Analyte analyte, Kind kind, String first, String second, List<Pair> pairs) {
  /** Bland and Altman's limits hold 95% of the differences. */
  private static final double LIMIT_IN_SDS = 1.96;

  /** What is compared. */
  public enum Kind implements Named {
    DILUTION,
    LOT,
    ASSAY
  }

  /** One sample's two numbers, both in range and above zero. */
  public record Pair(String sample, double first, double second) {}

  static Agreement of(Kind kind, String first, String second, List<RunPair> runs) {
    return new Agreement(
        runs.get(0).first().reportedAs().analyte(),
        kind,
        first,
        second,
        runs.stream()
            .map(
                pair ->
                    new Pair(
                        pair.first().group().sampleName(),
                        pair.first().amount(),
                        pair.second().amount()))
            .toList());
  }

  public static Agreement of(DilutionPatterns.Pattern pattern) {
    return of(
        Kind.DILUTION,
        Numbers.exact(pattern.dilutions().less()),
        Numbers.exact(pattern.dilutions().more()),
        pattern.pairs());
  }

  private Stats logs(ToDoubleFunction<Pair> number) {
    return new Stats(pairs.stream().map(pair -> Math.log(number.applyAsDouble(pair))).toList());
  }

  private Stats logRatios() {
    return logs(pair -> pair.second() / pair.first());
  }

  /** The geometric mean of second over first. */
  public double ratio() {
    return Math.exp(logRatios().mean());
  }

  /** The 95% limits of agreement, as ratios; unknown for a single pair. */
  public Bounds limits() {
    Double sd = logRatios().sd();
    return sd == null
        ? Bounds.NONE
        : new Bounds(ratio() / Math.exp(LIMIT_IN_SDS * sd), ratio() * Math.exp(LIMIT_IN_SDS * sd));
  }

  /** Lin's coefficient of the logs; null for a single pair, or where nothing varies. */
  public @Nullable Double concordance() {
    double firstMean = logs(Pair::first).mean();
    double secondMean = logs(Pair::second).mean();
    double covariance = 0;
    double spread = 0;
    for (Pair pair : pairs) {
      double x = Math.log(pair.first()) - firstMean;
      double y = Math.log(pair.second()) - secondMean;
      covariance += x * y;
      spread += x * x + y * y + Math.pow(firstMean - secondMean, 2);
    }
    return pairs.size() < 2 || spread == 0 ? null : 2 * covariance / spread;
  }

  /** One of its two sides in words: "1:100", "Lot 7", or an assay's name. */
  public String title(String side) {
    return switch (kind) {
      case DILUTION -> Words.capitalised(Words.dilution(Double.parseDouble(side)));
      case LOT -> side.isEmpty() ? "Lot not given" : "Lot " + side;
      case ASSAY -> side;
    };
  }
}
