package app.wellread.image;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.FastMath;

/**
 * How well each spot's brightness follows each analyte's reported intensities, under one {@link
 * Alignment}. The measure is Fisher's z of the rank correlation, so it does not depend on the
 * exposure or on the image's scale of grey.
 */
final class Resemblance {
  /** A correlation of 0.8. */
  private static final double CLOSE = FastMath.atanh(0.8);

  /** Ranks cannot tell correlations above this apart. */
  private static final double PERFECT = 0.999;

  /** By how many standard errors a choice must beat its best rival. */
  private static final double LEAD = 3.5;

  /** How far an analyte's rank among all spots may lie from that of its spot, as a share. */
  private static final double SAME_LEVEL = 0.15;

  static final int FEWEST_WELLS = 12;
  static final int FEWEST_SAMPLES = 6;

  /** The report's side, which is the same under every alignment. */
  static final class Reported {
    private final Intensities intensities;
    private final double[][] values;
    private final double[][] ranks;

    Reported(Intensities intensities) {
      this.intensities = intensities;
      values =
          intensities.byAnalyte().values().stream()
              .map(each -> each.stream().mapToDouble(value -> value).toArray())
              .toArray(double[][]::new);
      ranks = Arrays.stream(values).map(Resemblance::ranks).toArray(double[][]::new);
    }
  }

  private final Reported reported;
  private final Alignment alignment;
  private final double[][] brightness;

  /** By analyte, and then by spot. */
  private final double[][] scores;

  private final double score;

  Resemblance(Reported reported, Alignment alignment, SpotMeter meter) {
    this.reported = reported;
    this.alignment = alignment;
    List<Cell> cells = reported.intensities.wells().stream().map(alignment::cellOf).toList();
    brightness =
        IntStream.range(0, meter.spots())
            .mapToObj(
                spot -> cells.stream().mapToDouble(cell -> meter.brightness(cell, spot)).toArray())
            .toArray(double[][]::new);
    List<double[]> spotRanks = Arrays.stream(brightness).map(Resemblance::ranks).toList();
    scores =
        Arrays.stream(reported.ranks)
            .map(
                analyte ->
                    spotRanks.stream()
                        .mapToDouble(spot -> z(analyte, spot, FEWEST_WELLS))
                        .toArray())
            .toArray(double[][]::new);
    score =
        betterHalf().mapToDouble(analyte -> scores[analyte][bestSpot(analyte)]).average().orElse(0);
  }

  Alignment alignment() {
    return alignment;
  }

  /** The mean over the better half of the analytes. The others may be too dark, or all alike. */
  double score() {
    return score;
  }

  /**
   * Whether the image is of this plate, laid this way. Calibrators and controls read alike on every
   * plate of a study, so the samples must agree by themselves, too.
   */
  boolean isProvenAgainst(double rivalScore) {
    // Replicates are no independent evidence, so half of the wells count.
    double needed =
        Math.max(CLOSE, LEAD / Math.sqrt(reported.intensities.samples().size() / 2.0 - 1));
    double amongSamples =
        betterHalf()
            .mapToDouble(
                analyte ->
                    z(
                        ranksOfSamples(reported.values[analyte]),
                        ranksOfSamples(brightness[bestSpot(analyte)]),
                        FEWEST_SAMPLES))
            .average()
            .orElse(0);
    return score > CLOSE
        && score - rivalScore > lead(reported.intensities.wells().size())
        && amongSamples > needed;
  }

  /** The spot of each analyte for which that is beyond doubt, by their numbers. */
  Map<Integer, Integer> provenSpots() {
    List<Integer> analytes =
        IntStream.range(0, scores.length).filter(this::hasNoRival).boxed().toList();
    double[] inReport = ranks(joined(analytes, analyte -> reported.values[analyte]));
    double[] inImage = ranks(joined(analytes, analyte -> brightness[bestSpot(analyte)]));
    int wells = reported.intensities.wells().size();
    Map<Integer, Integer> proven = new LinkedHashMap<>();
    for (int i = 0; i < analytes.size(); i++) {
      double gap =
          median(
              IntStream.range(i * wells, (i + 1) * wells)
                  .mapToDouble(at -> inReport[at] - inImage[at]));
      // A spot that cannot be seen might else be taken for a like one, which the report leaves out.
      if (Math.abs(gap) < SAME_LEVEL * inReport.length) {
        proven.put(analytes.get(i), bestSpot(analytes.get(i)));
      }
    }
    return proven;
  }

  /**
   * By what factor the spots' brightness differs from the reported intensities, as its logarithm.
   */
  double misfit() {
    return median(
        betterHalf()
            .boxed()
            .flatMapToDouble(
                analyte -> {
                  double[] seen = brightness[bestSpot(analyte)];
                  return IntStream.range(0, seen.length)
                      .mapToDouble(
                          well -> Math.abs(Math.log(seen[well] / reported.values[analyte][well])));
                }));
  }

  /** No other spot follows this analyte nearly as well, and its spot no other analyte. */
  private boolean hasNoRival(int analyte) {
    int spot = bestSpot(analyte);
    double limit =
        scores[analyte][spot]
            - lead(Correlation.of(reported.values[analyte], brightness[spot]).count());
    return scores[analyte][spot] > CLOSE
        && IntStream.range(0, brightness.length)
            .allMatch(other -> other == spot || scores[analyte][other] < limit)
        && IntStream.range(0, scores.length)
            .allMatch(other -> other == analyte || scores[other][spot] < limit);
  }

  private static double lead(int wells) {
    return LEAD * Math.sqrt(2.0 / (wells - 3));
  }

  private int bestSpot(int analyte) {
    return IntStream.range(0, brightness.length)
        .boxed()
        .max(comparingDouble(spot -> scores[analyte][spot]))
        .orElseThrow();
  }

  private IntStream betterHalf() {
    double[] best =
        Arrays.stream(scores)
            .mapToDouble(spots -> Arrays.stream(spots).max().orElseThrow())
            .toArray();
    return IntStream.range(0, best.length)
        .boxed()
        .sorted(comparingDouble(analyte -> -best[analyte]))
        .limit((best.length + 1) / 2)
        .mapToInt(analyte -> analyte);
  }

  private double[] ranksOfSamples(double[] values) {
    Intensities plate = reported.intensities;
    return ranks(
        IntStream.range(0, values.length)
            .filter(i -> plate.samples().contains(plate.wells().get(i)))
            .mapToDouble(i -> values[i])
            .toArray());
  }

  private static double[] joined(List<Integer> analytes, Function<Integer, double[]> values) {
    return analytes.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double median(DoubleStream values) {
    return new Median().evaluate(values.filter(Double::isFinite).toArray());
  }

  private static double z(double[] some, double[] others, int fewest) {
    Correlation correlation = Correlation.of(some, others);
    return correlation.count() < fewest
        ? 0
        : FastMath.atanh(Math.max(0, Math.min(PERFECT, correlation.value())));
  }

  private static double[] ranks(double[] values) {
    return values.length == 0 ? values : new NaturalRanking(NaNStrategy.FIXED).rank(values);
  }
}
