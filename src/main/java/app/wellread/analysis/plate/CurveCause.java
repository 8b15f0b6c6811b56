package app.wellread.analysis.plate;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.Recovery;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an analyte's calibrators and blanks say about its run. */
public sealed interface CurveCause extends Cause {

  Topic NO_STANDARDS = new Topic(Check.NO_STANDARDS);

  Topic NO_CURVE =
      new Topic(
          Check.CURVE_FIT,
          Effect.FAIL,
          "the calibrators give no curve",
          "Check how they were made up, and repeat the plate.");

  Topic CURVE_FAILS =
      new Topic(
          Check.CALIBRATOR_RECOVERY,
          Effect.FAIL,
          "the curve fails",
          "Look at the curve. If it cannot be corrected, repeat the plate.");

  Topic ONLY_REPORTED_CURVE_FAILS =
      new Topic(
          Check.CALIBRATOR_RECOVERY,
          Effect.FAIL,
          "Q-View's curve fails, but Wellread's passes",
          "Check the standards' concentrations and the model in Q-View, or use Wellread's curve.");

  Topic SHORT_RANGE =
      new Topic(
          Check.CALIBRATOR_RECOVERY,
          Effect.LOOK,
          "the range is short",
          "Values inside the range can be used; those outside it are given as limits.");

  Topic SPOILED_CURVE =
      new Topic(
          Check.CALIBRATOR_RECOVERY,
          Effect.FAIL,
          "leaving out",
          "Look at that well, and leave it out if it is at fault.");

  Topic STRAY_CALIBRATOR =
      new Topic(Check.CALIBRATOR_RECOVERY, "Single calibrators out of tolerance");

  Topic UNCLEAR_STRAY =
      new Topic(Check.CALIBRATOR_RECOVERY, "Too few calibrators to tell which is off");

  Topic ANCHOR = new Topic(Check.CALIBRATOR_RECOVERY, "Calibrator levels outside the range");

  Topic CALIBRATOR_LEFT_OUT = new Topic(Check.CALIBRATOR_EXCLUDED);

  Topic TOP_TURNS_BACK =
      new Topic(
          Check.HOOK_EFFECT,
          Effect.CHECK,
          "the signal turns back at the top of the curve",
          "A very high sample could read falsely low: confirm high samples at a higher dilution.");

  Topic NO_OWN_CURVE =
      new Topic(Check.EDIT, Effect.CHECK, "there is no curve of Wellread's to use", "");

  Topic GUESSED_ORDER =
      new Topic(
          Check.CALIBRATOR_ORDER,
          Effect.LOOK,
          "nothing shows which calibrator is the top",
          "Say which it is under Top calibrators, or with --top-level.");

  Topic CURVES_DIFFER =
      new Topic(
          Check.CURVE_MISMATCH,
          Effect.LOOK,
          "Q-View's samples and Wellread's differ",
          "Check the dilutions, the model and the standards' concentrations in Q-View.");

  Topic HIGH_BLANK =
      new Topic(
          Check.HIGH_BLANK,
          Effect.LOOK,
          "the blank reads like a calibrator",
          "Suspect contamination or poor washing. Low results may be too high.");

  Topic BRIGHT_NSB =
      new Topic(
          Check.HIGH_BLANK,
          Effect.LOOK,
          "the NSB wells are not dark",
          "Suspect poor washing or blocking. High results may be too low.");

  Topic RAISED_NSB = new Topic(Check.HIGH_BLANK, "The NSB wells reach the top level");

  Topic RAISED_BLANK = new Topic(Check.HIGH_BLANK, "The blank reaches the lowest level");

  /** The curve in use does not pass, or there is none. */
  record Outcome(Recovery recovery, boolean ownCurveWouldPass) implements CurveCause {
    @Override
    public Topic topic() {
      return switch (recovery.outcome()) {
        case NO_STANDARDS -> NO_STANDARDS;
        case NO_FIT -> NO_CURVE;
        case REJECTED -> ownCurveWouldPass ? ONLY_REPORTED_CURVE_FAILS : CURVE_FAILS;
        case SHORT, ACCEPTED, BORROWED -> SHORT_RANGE;
      };
    }

    @Override
    public String detail() {
      return recovery.reason();
    }
  }

  /** Wellread's curve would pass without this one well. */
  record Spoiler(Recovery recovery, Well well, boolean ownCurveInUse) implements CurveCause {
    @Override
    public Topic topic() {
      return SPOILED_CURVE;
    }

    @Override
    public String detail() {
      return recovery.reason() + " " + Words.capitalised(title()) + ".";
    }

    @Override
    public Effect effect() {
      return recovery.isUsable() ? Effect.LOOK : Effect.FAIL;
    }

    @Override
    public String title() {
      return topic().title()
          + " "
          + well
          + " makes "
          + (ownCurveInUse ? "this" : "Wellread's")
          + " curve pass";
    }

    @Override
    public String advice() {
      return topic().advice()
          + (ownCurveInUse ? "" : " Then use Wellread's curve, or mask the well in Q-View.");
    }

    @Override
    public Object subject() {
      return List.of(well, ownCurveInUse);
    }
  }

  record Stray(double nominal, @Nullable Double recoveryPercent) implements CurveCause {
    @Override
    public Topic topic() {
      return STRAY_CALIBRATOR;
    }

    @Override
    public String detail() {
      String how =
          recoveryPercent == null
              ? "lies beyond the end of the curve"
              : "reads back as "
                  + Numbers.percent(recoveryPercent)
                  + " of its nominal "
                  + Numbers.brief(nominal);
      return "The calibrator " + how + ". The curve can spare it.";
    }
  }

  record Anchor() implements CurveCause {
    @Override
    public Topic topic() {
      return ANCHOR;
    }

    @Override
    public String detail() {
      return "This level lies outside the range. It is in the fit, but does not count for the"
          + " verdict.";
    }
  }

  record LeftOut(boolean valuesAreReported) implements CurveCause {
    @Override
    public Topic topic() {
      return CALIBRATOR_LEFT_OUT;
    }

    @Override
    public String detail() {
      return "You left this calibrator out of Wellread's curve."
          + (valuesAreReported ? " The values are still Q-View's." : "");
    }
  }

  record TopTurnsBack(boolean falls, boolean hookRuledOut) implements CurveCause {
    @Override
    public Topic topic() {
      return TOP_TURNS_BACK;
    }

    @Override
    public String detail() {
      return "The signal turns back at the top of the curve, so these calibrators are left out of"
          + " Wellread's fit.";
    }

    @Override
    public Effect effect() {
      return hookRuledOut ? Effect.NOTE : Effect.CHECK;
    }

    @Override
    public String advice() {
      return falls ? "Check how the top calibrator was made up." : topic().advice();
    }
  }

  record NoOwnCurve(Recovery own) implements CurveCause {
    @Override
    public Topic topic() {
      return NO_OWN_CURVE;
    }

    @Override
    public String detail() {
      return "An edit asks for Wellread's curve, but there is none, so the values are still"
          + " Q-View's.";
    }

    @Override
    public String advice() {
      return own.reason();
    }
  }

  record GuessedOrder(String top) implements CurveCause {
    @Override
    public Topic topic() {
      return GUESSED_ORDER;
    }

    @Override
    public String detail() {
      return top
          + " was taken as the top calibrator, but the plate has neither concentrations nor a blank"
          + " to confirm it.";
    }
  }

  /** {@code ratio} is Wellread's concentration over Q-View's. */
  record CurvesDiffer(double ratio) implements CurveCause {
    @Override
    public Topic topic() {
      return CURVES_DIFFER;
    }

    @Override
    public String detail() {
      return "By Wellread's curve the samples read "
          + Words.roughly(ratio)
          + (ratio > 1 ? " higher" : " lower")
          + " than by Q-View's, at the median.";
    }
  }

  record BlankSignal(double signal, boolean falls, Level level) implements CurveCause {
    @Override
    public Topic topic() {
      return level.topic();
    }

    @Override
    public String detail() {
      return "The blank's signal, "
          + Numbers.brief(signal)
          + (falls ? ", is as dim as " : ", is as bright as ")
          + level.text();
    }
  }

  record BlankConcentration(Reading reading, Level level) implements CurveCause {
    @Override
    public Topic topic() {
      return level.topic();
    }

    @Override
    public String detail() {
      return "The blank reads " + reading.brief() + ", as much as " + level.text();
    }
  }

  /** The level of the curve that a blank reaches: the lowest, or the second lowest. */
  record Level(boolean second, double amount) {
    Topic topic() {
      return second ? HIGH_BLANK : RAISED_BLANK;
    }

    String text() {
      return "the " + (second ? "second " : "") + "lowest level, at " + Numbers.brief(amount) + ".";
    }
  }

  /**
   * The wells for non-specific binding, which a competitive assay should leave dark. Their levels
   * count from the top.
   */
  record BrightNsb(double signal, Level level) implements CurveCause {
    @Override
    public Topic topic() {
      return level.second() ? BRIGHT_NSB : RAISED_NSB;
    }

    @Override
    public String detail() {
      return "The NSB signal, "
          + Numbers.brief(signal)
          + ", is as bright as the "
          + (level.second() ? "second highest" : "top")
          + " level, at "
          + Numbers.brief(level.amount())
          + ".";
    }
  }

  record UnclearStray(int wells) implements CurveCause {
    @Override
    public Topic topic() {
      return UNCLEAR_STRAY;
    }

    @Override
    public String detail() {
      return "A curve bends to fit "
          + wells
          + " wells, so the one that reads back badly may not be the one at fault. Compare their"
          + " signals with other plates of the lot.";
    }
  }
}
