package app.wellread.analysis.curves;

import app.wellread.analysis.edits.Group;
import app.wellread.assay.Well;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One calibrator well of one analyte, as one curve reads it back.
 *
 * @param backCalculated its concentration by that curve, without dilution
 * @param passed null where it is not judged: a zero calibrator, one without a reading, or no curve
 * @param anchor whether its level lies beyond the range, so that it is not counted
 */
public record Calibrator(
    Group group,
    Well well,
    double nominal,
    @Nullable Double signal,
    Use use,
    @Nullable Double backCalculated,
    @Nullable Boolean passed,
    boolean anchor) {
  /** Whether it is in the fit, and if not, why. */
  public enum Use {
    USED("In the fit"),
    EXCLUDED("Left out by you"),
    RETYPED("Given another type by you"),
    HOOKED("Left out: hook"),
    SATURATED("Left out: saturated"),
    NO_SIGNAL("Masked or missing");

    private final String title;

    Use(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Whether it is the user who took it out. */
    boolean isByUser() {
      return this == EXCLUDED || this == RETYPED;
    }
  }

  Calibrator(Group group, Well well, double nominal, @Nullable Double signal, Use use) {
    this(group, well, nominal, signal, use, null, null, false);
  }

  public boolean used() {
    return use == Use.USED;
  }

  /** Whether it counts against the curve by its reading. */
  public boolean failed() {
    return used() && !anchor && Objects.equals(passed, false);
  }

  public @Nullable Double recoveryPercent() {
    return backCalculated == null || nominal < 1e-100 ? null : 100 * backCalculated / nominal;
  }

  /** How it stands, for the screen and the figures. */
  public String title() {
    if (used() && anchor && passed != null) {
      return passed ? "Outside the range" : "Off, outside the range";
    }
    return result();
  }

  /** How it stands, in the released words of the table {@code calibrators}. */
  public String result() {
    if (!used() || passed == null) {
      return used() && nominal == 0 ? "Zero" : use.title();
    }
    return anchor ? "Anchor" : passed ? "Pass" : "Fail";
  }

  /** A copy of this well marked as having no signal, and with no read-back result. */
  public Calibrator unfitted() {
    return as(Use.NO_SIGNAL);
  }

  boolean isWithin(double percent) {
    Double recovery = recoveryPercent();
    // Rounding keeps 120.0% from failing as 120.00000000000001%.
    return recovery != null && Math.abs(recovery - 100) <= percent + 1e-9;
  }

  Calibrator as(Use other) {
    return new Calibrator(group, well, nominal, signal, other);
  }

  Calibrator readAs(@Nullable Double concentration) {
    return new Calibrator(group, well, nominal, signal, use, concentration, null, false);
  }

  Calibrator judged(boolean within, boolean isAnchor) {
    return new Calibrator(group, well, nominal, signal, use, backCalculated, within, isAnchor);
  }
}
