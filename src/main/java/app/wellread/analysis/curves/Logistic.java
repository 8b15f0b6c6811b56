package app.wellread.analysis.curves;

import org.jspecify.annotations.Nullable;

/** The curve {@code signal = d + (a - d) / (1 + (x / c)^b)^g}. A 4PL has g = 1 and b above 0. */
public record Logistic(double a, double d, double c, double b, double g) {
  public double signal(double concentration) {
    return d + (a - d) * Math.exp(-g * Math.log1p(Math.pow(concentration / c, b)));
  }

  /** Null for a signal at or beyond an asymptote. */
  public @Nullable Double concentration(double signal) {
    double x = c * Math.pow(Math.expm1(Math.log((a - d) / (signal - d)) / g), 1 / b);
    boolean between = signal > Math.min(a, d) && signal < Math.max(a, d);
    return between && x > 0 && x < 1e150 ? x : null;
  }

  public boolean rises() {
    return (d > a) == (b > 0);
  }
}
