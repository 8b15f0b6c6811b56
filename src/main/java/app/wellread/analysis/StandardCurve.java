package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wellread's own curve for one analyte, or the reason why there is none.
 *
 * @param levels the concentrations above 0 that are in the fit
 * @param range from the lowest to the highest level that passed; null with fewer than two
 * @param reason a sentence on the outcome
 */
public record StandardCurve(
    Analyte analyte,
    CurveOptions.Model model,
    CurveOptions.Weighting weighting,
    List<Calibrator> calibrators,
    CurveFitter.@Nullable Fit fit,
    int levels,
    int levelsPassed,
    @Nullable Range range,
    Outcome outcome,
    String reason) {
  /** How far the calibration got. */
  public enum Outcome {
    ACCEPTED,
    /** Fitted, but too few calibrators came back. */
    REJECTED,
    /** The calibrators are there, but they settle no curve. */
    NO_FIT,
    /** The report does not hold what a curve needs. */
    NO_STANDARDS
  }

  /** Concentrations in the well, before dilution. */
  public record Range(double low, double high) {}

  public String status() {
    return outcome == Outcome.ACCEPTED ? "ok" : reason;
  }

  /** A well's concentration times its dilution. Outside the range it is a limit, never a number. */
  public Reading read(Reading intensity, double dilution, double saturation) {
    Double signal = intensity.measured();
    if (fit == null || range == null) {
      return Reading.flagged("Incalculable", Flag.INCALCULABLE);
    } else if (signal == null) {
      return intensity.flag().isCensored()
          ? Reading.flagged("Incalculable", Flag.INCALCULABLE)
          : intensity;
    }
    Logistic curve = fit.curve();
    int direction = curve.rises() ? 1 : -1;
    if (signal >= saturation) {
      return curve.rises()
          ? value(range.high() * dilution, Flag.ABOVE)
          : value(range.low() * dilution, Flag.BELOW);
    } else if (direction * signal < direction * curve.signal(range.low())) {
      return value(range.low() * dilution, Flag.BELOW);
    } else if (direction * signal > direction * curve.signal(range.high())) {
      return value(range.high() * dilution, Flag.ABOVE);
    }
    Double concentration = curve.concentration(signal);
    return concentration == null
        ? Reading.flagged("Incalculable", Flag.INCALCULABLE)
        : value(concentration * dilution, Flag.NONE);
  }

  /** Eight digits are more than the fit settles, and hide the noise of floating point. */
  private static Reading value(double value, Flag flag) {
    return new Reading("", Numbers.round(value, 8), flag);
  }
}
