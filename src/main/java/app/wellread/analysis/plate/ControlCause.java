package app.wellread.analysis.plate;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Check;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a control says about its analyte's run. */
public interface ControlCause extends Cause {

  Topic CONTROL_OUT =
      new Topic(
          Check.CONTROL_RANGE,
          Effect.FAIL,
          "too",
          "Do not use these results until you know why, or repeat the plate.");

  Topic CONTROL_UNCLEAR = new Topic(Check.CONTROL_RANGE, "Controls that cannot be judged");

  Topic CONTROL_NOT_JUDGED = new Topic(Check.CONTROL_RANGE, "Controls that are not judged");

  Topic CONTROL_SET_ASIDE =
      new Topic(
          Check.CONTROL_SET_ASIDE,
          Effect.LOOK,
          "a control was out before it was edited",
          "Accept the values if the fault was the control's alone, or repeat the plate.");

  @Override
  default boolean marksWholeRun() {
    return effect() == Effect.FAIL || effect() == Effect.LOOK;
  }

  /**
   * Whether its title says how the control reads, as in "too high", and so follows "The control
   * reads".
   */
  default boolean tellsHowItReads() {
    return effect() != Effect.NOTE;
  }

  /** The control's value over its usual one, where that says how far off it is. */
  default Optional<Double> ratio() {
    return Optional.empty();
  }

  private static String reads(ControlResult control) {
    Reading reading = control.value().reading();
    return "The control "
        + control.value().group().sampleId()
        + " reads "
        + (reading.flag() == Flag.MISSING ? "nothing" : reading.brief())
        + "; its range is "
        + control.range().text()
        + ".";
  }

  record OutOfRange(ControlResult control) implements ControlCause {
    @Override
    public Topic topic() {
      return CONTROL_OUT;
    }

    @Override
    public String detail() {
      return reads(control);
    }

    @Override
    public String title() {
      return control.outcome().toLowerCase(Locale.ROOT);
    }

    @Override
    public Object subject() {
      return control.side();
    }
  }

  /** It has a range, but no reading to hold against it. */
  record Unclear(ControlResult control) implements ControlCause {
    @Override
    public Topic topic() {
      return CONTROL_UNCLEAR;
    }

    @Override
    public String detail() {
      return control.value().run().measure() == Measure.INTENSITY
          ? "The control has no concentration to compare with its range, so it is not judged."
          : reads(control) + " That cannot be judged.";
    }
  }

  record NotJudged(List<String> names, boolean partly) implements ControlCause {
    @Override
    public Topic topic() {
      return CONTROL_NOT_JUDGED;
    }

    @Override
    public String detail() {
      return Words.list(names, 6)
          + (names.size() == 1 ? " is" : " are")
          + " not judged"
          + (partly ? " in some analytes" : "")
          + ". That takes a range, a target, or a number from five plates of the lot.";
    }
  }

  /** The control was out of its range, or off trend, before an edit. */
  record SetAside(Cause fault) implements ControlCause {
    @Override
    public Topic topic() {
      return CONTROL_SET_ASIDE;
    }

    @Override
    public String detail() {
      return fault.detail()
          + " An edit has set the control aside, but the samples may still be wrong.";
    }

    @Override
    public boolean needsStudy() {
      return fault.needsStudy();
    }

    @Override
    public boolean tellsHowItReads() {
      return false;
    }
  }
}
