package app.wellread.chart;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An axis with evenly spaced ticks from {@code min} to {@code max}, which are exponents of ten on a
 * log axis.
 */
public record Axis(String label, Kind kind, double min, double max, List<String> ticks) {
  /** Categories stand at 1, 2, 3 and so on. */
  public enum Kind implements Named {
    LINEAR,
    LOG,
    CATEGORY
  }

  private static final int MAX_TICKS = 8;

  static Axis categories(String label, List<String> names) {
    List<String> ticks = new ArrayList<>(names);
    ticks.add(0, "");
    ticks.add("");
    return new Axis(label, Kind.CATEGORY, 0, names.size() + 1, ticks);
  }

  static Axis linear(String label, Collection<Double> values) {
    Stats stats = Stats.of(values).orElseGet(() -> new Stats(List.of(0.0, 1.0)));
    double span =
        Math.max(stats.max() - stats.min(), Math.max(Math.abs(stats.max()) * 1e-3, 1e-12));
    double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(digit -> digit * power)
            .filter(each -> span / each <= 6)
            .findFirst()
            .orElse(10 * power);
    long first = (long) Math.floor(stats.min() / step);
    long last = Math.max(first + 1, (long) Math.ceil(stats.max() / step));
    return new Axis(
        label,
        Kind.LINEAR,
        first * step,
        last * step,
        LongStream.rangeClosed(first, last)
            .mapToObj(i -> Numbers.exact(Numbers.round(i * step, 8)))
            .toList());
  }

  /** Linear instead where a value is zero or less, so that no point is silently dropped. */
  static Axis log(String label, Collection<Double> values) {
    if (values.isEmpty() || Collections.min(values) <= 0) {
      return linear(label, values);
    }
    int first = (int) Math.floor(Math.log10(Collections.min(values)));
    int decades = Math.max(1, (int) Math.ceil(Math.log10(Collections.max(values))) - first);
    int step = (decades + MAX_TICKS - 1) / MAX_TICKS;
    int steps = (decades + step - 1) / step;
    return new Axis(
        label,
        Kind.LOG,
        first,
        first + steps * step,
        IntStream.rangeClosed(0, steps).mapToObj(i -> decade(first + i * step)).toList());
  }

  private static String decade(int exponent) {
    return exponent >= -4 && exponent <= 5
        ? BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString()
        : "1e" + exponent;
  }

  /** A value in the units of {@code min} and {@code max}, kept between them. */
  public double position(double value) {
    return Math.max(
        min,
        Math.min(max, kind == Kind.LOG ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value));
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double share(double value) {
    return (position(value) - min) / (max - min);
  }

  double lowest() {
    return kind == Kind.LOG ? Math.pow(10, min) : min;
  }

  double highest() {
    return kind == Kind.LOG ? Math.pow(10, max) : max;
  }
}
