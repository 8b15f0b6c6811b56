package app.wellread.analysis.plate;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import java.util.List;

/** What a well says of itself. */
public sealed interface WellCause extends Cause {
  record ErrorCode(String code) implements WellCause {
    @Override
    public Topic topic() {
      return Topic.ERROR_CODE;
    }

    @Override
    public String detail() {
      return "Q-View's error code here is “" + code + "”.";
    }
  }

  record Masked() implements WellCause {
    @Override
    public Topic topic() {
      return Topic.MASKED;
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
      return counted ? Topic.SATURATED : Topic.SATURATED_UNCOUNTED;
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
      return Topic.REFERENCE_SPOT;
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

  /** {@code alwaysPresent} names the analytes that the other samples have. */
  record Empty(List<String> alwaysPresent) implements WellCause {
    @Override
    public Topic topic() {
      return Topic.EMPTY_WELL;
    }

    @Override
    public String detail() {
      return "Every analyte is within twice the blank, although nearly all other samples show "
          + Words.list(alwaysPresent, 4)
          + ".";
    }
  }
}
