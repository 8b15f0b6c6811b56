package app.wellread.analysis.curves;

import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.WellType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wellread's own curve for one analyte. Without a fit, the recovery says why there is none. */
public record StandardCurve(
    Analyte analyte,
    CurveOptions.Model model,
    CurveOptions.Weighting weighting,
    CurveFitter.@Nullable Fit fit,
    Recovery recovery) {
  public static final Reading INCALCULABLE = Reading.flagged("Incalculable", Flag.INCALCULABLE);

  public List<Calibrator> calibrators() {
    return recovery.calibrators();
  }

  public String status() {
    return recovery.outcome() == Recovery.Outcome.ACCEPTED ? "ok" : recovery.reason();
  }

  /** One well by this curve. A calibrator is neither censored nor multiplied. */
  public Reading read(EditedPlate plate, Group group, Reading signal) {
    return group.type() == WellType.STANDARD
        ? readAnywhere(signal, 1)
        : read(signal, group.dilutionFactor(), plate.isSaturated(signal));
  }

  /** A well's concentration times its dilution. Outside the range it is a limit, never a number. */
  private Reading read(Reading intensity, double dilution, boolean saturated) {
    Double signal = intensity.measured();
    Double low = recovery.range().low();
    Double high = recovery.range().high();
    if (signal == null) {
      return intensity.flag().isCensored() ? INCALCULABLE : intensity;
    } else if (fit == null || low == null || high == null) {
      return INCALCULABLE;
    }
    Logistic curve = fit.curve();
    int direction = curve.rises() ? 1 : -1;
    boolean below = saturated ? !curve.rises() : direction * signal < direction * curve.signal(low);
    if (below) {
      return value(low * dilution, Flag.BELOW);
    } else if (saturated || direction * signal > direction * curve.signal(high)) {
      return value(high * dilution, Flag.ABOVE);
    }
    return readAnywhere(intensity, dilution);
  }

  /** The same without regard to the range, as calibrators are read back. */
  private Reading readAnywhere(Reading intensity, double dilution) {
    Double signal = intensity.measured();
    if (signal == null) {
      return intensity;
    }
    Double concentration = fit == null ? null : fit.curve().concentration(signal);
    return concentration == null ? INCALCULABLE : value(concentration * dilution, Flag.NONE);
  }

  /** Eight digits are more than the fit settles, and hide the noise of floating point. */
  private static Reading value(double value, Flag flag) {
    return new Reading("", Numbers.round(value, 8), flag);
  }
}
