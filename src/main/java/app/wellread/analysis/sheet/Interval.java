package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;

/**
 * Where a value or a quantile lies. The two ends are equal where it is known, and the upper may be
 * infinite.
 */
public record Interval(double low, double high) implements Quantity {
  public boolean isExact() {
    return low == high;
  }

  /** The number, a limit, or {@code 2.5 to 4}. */
  @Override
  public Reading reading() {
    if (isExact()) {
      return new Reading("", low, Flag.NONE);
    } else if (low > 0 && Double.isFinite(high)) {
      return Reading.flagged(Numbers.exact(low) + " to " + Numbers.exact(high), Flag.INCALCULABLE);
    } else if (Double.isFinite(high)) {
      return new Reading("", high, Flag.BELOW);
    }
    return new Reading("", low, Flag.ABOVE);
  }

  @Override
  public boolean computed() {
    return true;
  }

  @Override
  public String text() {
    return reading().flag() == Flag.INCALCULABLE
        ? Numbers.brief(low) + " to " + Numbers.brief(high)
        : reading().brief();
  }
}
