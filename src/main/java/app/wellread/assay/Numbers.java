package app.wellread.assay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How numbers are written, whatever the machine's locale. */
public final class Numbers {
  private Numbers() {}

  /** Every digit that the number has, without an exponent unless it is extreme. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    boolean extreme = !(Math.abs(value) >= 1e-12 && Math.abs(value) < 1e21);
    return extreme || text.indexOf('E') < 0
        ? text
        : new BigDecimal(text).stripTrailingZeros().toPlainString();
  }

  /**
   * Four significant digits, but never fewer than the whole part has: for reading, not for data.
   */
  public static String brief(double value) {
    return exact(Math.abs(value) >= 1000 ? Math.rint(value) : round(value, 4));
  }

  /**
   * Like {@link #brief(double)}, but with at most {@code mostDecimals} decimals. More are given
   * where they are needed to show two significant digits.
   */
  @Internal
  public static String brief(double value, int mostDecimals) {
    String brief = brief(value);
    if (!Double.isFinite(value) || new BigDecimal(brief).scale() <= mostDecimals) {
      return brief;
    }
    BigDecimal shorter = BigDecimal.valueOf(value).setScale(mostDecimals, RoundingMode.HALF_UP);
    return shorter.precision() < 2 ? exact(round(value, 2)) : shorter.toPlainString();
  }

  public static double round(double value, int significantDigits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(significantDigits)).doubleValue()
        : value;
  }

  /** A percentage with at most one decimal. */
  public static String percent(double percent) {
    return exact(Math.rint(percent * 10) / 10) + "%";
  }

  /** {@code 1 well}, {@code 2 wells}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The number as an edit holds it, which is never with an exponent. */
  @Internal
  public static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
