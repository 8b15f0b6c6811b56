package app.wellread.analysis.sheet;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A final value that is worked out from others. A limit among them gives bounds, and never a
 * stand-in.
 *
 * @param bounds null where there is no value
 * @param remark why there is none, or why it has bounds or its status; may be empty
 */
public record DerivedValue(
    String sample,
    Analyte analyte,
    List<FinalCell> inputs,
    @Nullable Interval bounds,
    String remark)
    implements FinalCell {
  private static final int DIGITS_OF_BOUNDS = 4;

  /** The worst of its inputs'. One that cannot be used outweighs one that is to check. */
  @Override
  public Status status() {
    return inputs.stream()
        .map(FinalCell::status)
        .min(comparing(Status::isUsable).thenComparing(naturalOrder()))
        .orElse(Status.OK);
  }

  /** Bounds are rounded outward, so that they still hold the value. */
  @Override
  public Reading reading() {
    if (bounds == null) {
      return Reading.ABSENT;
    }
    return (bounds.isExact()
            ? bounds
            : new Interval(
                rounded(bounds.low(), RoundingMode.FLOOR),
                rounded(bounds.high(), RoundingMode.CEILING)))
        .reading();
  }

  private static double rounded(double number, RoundingMode direction) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number)
            .round(new MathContext(DIGITS_OF_BOUNDS, direction))
            .doubleValue()
        : number;
  }

  @Override
  public Reading known() {
    return reading();
  }

  @Override
  public boolean computed() {
    return true;
  }

  @Override
  public String text() {
    return reading().flag() == Flag.INCALCULABLE
        ? reading().text() + suffix()
        : FinalCell.super.text();
  }

  @Override
  public boolean isUsable() {
    return bounds != null;
  }

  @Override
  public Interval interval() {
    return requireNonNull(bounds);
  }

  @Override
  public List<String> remarks() {
    return remark.isEmpty() ? List.of() : List.of(remark);
  }

  @Override
  public List<String> briefRemarks() {
    return remarks();
  }
}
