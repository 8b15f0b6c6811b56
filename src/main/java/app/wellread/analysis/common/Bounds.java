package app.wellread.analysis.common;

import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A range of which either end may be unknown. */
public record Bounds(@Nullable Double low, @Nullable Double high) {
  public static final Bounds NONE = new Bounds(null, null);

  /** Where a reading lies. */
  public enum Side {
    BELOW,
    INSIDE,
    ABOVE,
    UNKNOWN
  }

  /** From the lowest of these readings to the highest. One beyond a limit leaves that end open. */
  public static Bounds around(List<Reading> readings) {
    List<Double> numbers = readings.stream().map(Reading::value).filter(Objects::nonNull).toList();
    return numbers.isEmpty()
        ? NONE
        : new Bounds(
            readings.stream().anyMatch(Reading::isBelowRange) ? null : Collections.min(numbers),
            readings.stream().anyMatch(Reading::isAboveRange) ? null : Collections.max(numbers));
  }

  public boolean isKnown() {
    return low != null || high != null;
  }

  /**
   * Where the reading lies against this range. A limit such as {@code < 5} is outside the range
   * only if every value that it allows is outside. Otherwise its side is unknown.
   */
  public Side side(Reading reading) {
    Double value = reading.value();
    if (reading.isBelowRange()) {
      return low != null && (value == null || value <= low) ? Side.BELOW : Side.UNKNOWN;
    } else if (reading.isAboveRange()) {
      return high != null && (value == null || value >= high) ? Side.ABOVE : Side.UNKNOWN;
    } else if (value == null || !isKnown()) {
      return Side.UNKNOWN;
    } else if (low != null && value < low) {
      return Side.BELOW;
    }
    return high != null && value > high ? Side.ABOVE : Side.INSIDE;
  }

  public Bounds times(double lowFactor, double highFactor) {
    return new Bounds(
        low == null ? null : low * lowFactor, high == null ? null : high * highFactor);
  }

  /** These bounds, with the other's ends where they have none. */
  public Bounds or(Bounds other) {
    return new Bounds(low == null ? other.low : low, high == null ? other.high : high);
  }

  /** {@code 80 to 120}, {@code from 80} or {@code up to 120}; empty if neither end is known. */
  public String text() {
    if (low == null) {
      return high == null ? "" : "up to " + Numbers.brief(high);
    }
    return high == null
        ? "from " + Numbers.brief(low)
        : Numbers.brief(low) + " to " + Numbers.brief(high);
  }
}
