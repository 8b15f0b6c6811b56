package app.wellread.analysis;

import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import org.jspecify.annotations.Nullable;

/**
 * One calibrator well of one analyte.
 *
 * @param backCalculated its signal read off the curve, without dilution
 * @param passed null where it is not judged: a zero calibrator, one without a signal, or no curve
 */
public record Calibrator(
    WellGroup group,
    Well well,
    double nominal,
    @Nullable Double signal,
    Use use,
    @Nullable Double backCalculated,
    @Nullable Boolean passed) {
  /** Whether it is in the fit, and if not, why. */
  public enum Use {
    USED("In the fit"),
    EXCLUDED("Left out by you"),
    HOOKED("Left out: hook"),
    SATURATED("Left out: saturated"),
    NO_SIGNAL("No signal");

    private final String title;

    Use(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  public boolean used() {
    return use == Use.USED;
  }

  public @Nullable Double recoveryPercent() {
    return backCalculated == null || nominal < 1e-100 ? null : 100 * backCalculated / nominal;
  }

  Calibrator as(Use other) {
    return new Calibrator(group, well, nominal, signal, other, backCalculated, passed);
  }
}
