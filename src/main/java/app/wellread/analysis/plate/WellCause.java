package app.wellread.analysis.plate;

import app.wellread.analysis.common.Bounds;
import app.wellread.assay.Check;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import java.util.List;

/**
 * A problem that a well's own data show: an error code, a masked or saturated spot, or a reference
 * spot that is out of range.
 */
public sealed interface WellCause extends Cause {

  Topic ERROR_CODE =
      new Topic(
          Check.ERROR_CODE,
          Effect.CHECK,
          "Q-View gives an error code",
          "Look the well up in Q-View before you use it.");

  Topic MASKED = new Topic(Check.MASKED);

  Topic SATURATED =
      new Topic(
          Check.SATURATED,
          Effect.CHECK,
          "a spot is saturated",
          "In Q-View, generate the report from a shorter exposure.");

  Topic SATURATED_UNCOUNTED = new Topic(Check.SATURATED);

  Topic REFERENCE_SPOT =
      new Topic(
          Check.REFERENCE_SPOT,
          Effect.CHECK,
          "the reference spot is out of range",
          "The well may have missed a reagent. Exclude it, or repeat the sample.");

  record ErrorCode(String code) implements WellCause {
    @Override
    public Topic topic() {
      return ERROR_CODE;
    }

    @Override
    public String detail() {
      return "Q-View's error code here is “" + code + "”.";
    }
  }

  record Masked() implements WellCause {
    @Override
    public Topic topic() {
      return MASKED;
    }

    @Override
    public String detail() {
      return "The spot is masked in Q-View, and is not used.";
    }
  }

  /** The spot of a calibrator or a blank is not {@code counted}. */
  record Saturated(Reading signal, boolean counted) implements WellCause {
    @Override
    public Topic topic() {
      return counted ? SATURATED : SATURATED_UNCOUNTED;
    }

    @Override
    public String detail() {
      return "The spot is saturated ("
          + signal.text()
          + "), so its true signal is higher."
          + (counted ? "" : " It is not counted.");
    }
  }

  record ReferenceSpot(List<Well> wells, Reading signal, Bounds range) implements WellCause {
    @Override
    public Topic topic() {
      return REFERENCE_SPOT;
    }

    @Override
    public String detail() {
      return "The reference spot of "
          + Well.join(wells)
          + " reads "
          + signal.text()
          + "; its range is "
          + range.text()
          + ".";
    }
  }
}
