package app.wellread.analysis.common;

import java.util.Collection;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** Descriptive statistics of one or more numbers, defined as R defines them. */
public final class Stats {
  private final double[] values;

  public Stats(Collection<Double> values) {
    this.values = values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Empty where there are no numbers. */
  public static Optional<Stats> of(Collection<Double> values) {
    return values.isEmpty() ? Optional.empty() : Optional.of(new Stats(values));
  }

  public int n() {
    return values.length;
  }

  public double mean() {
    return StatUtils.mean(values);
  }

  /** Null for a single number. */
  public @Nullable Double sd() {
    return values.length < 2 ? null : Math.sqrt(StatUtils.variance(values));
  }

  /** A fraction; null for a single number or a mean of zero. */
  public @Nullable Double cv() {
    Double sd = sd();
    return sd == null || Math.abs(mean()) < 1e-100 ? null : sd / Math.abs(mean());
  }

  /** Null for fewer than two numbers, or a mean of zero. */
  public static @Nullable Double cvPercent(Collection<Double> values) {
    return of(values).map(Stats::cv).map(cv -> 100 * cv).orElse(null);
  }

  public double min() {
    return StatUtils.min(values);
  }

  public double max() {
    return StatUtils.max(values);
  }

  public double percentile(double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }

  public double median() {
    return percentile(50);
  }
}
