package app.wellread.analysis.plate;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.Recovery;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an analyte's calibrators and blanks say about its run. */
public sealed interface CurveCause extends Cause {
  /** The curve in use does not pass, or there is none. */
  record Outcome(Recovery recovery, boolean ownCurveWouldPass) implements CurveCause {
    @Override
    public Topic topic() {
      return switch (recovery.outcome()) {
        case NO_STANDARDS -> Topic.NO_STANDARDS;
        case NO_FIT -> Topic.NO_CURVE;
        case REJECTED -> ownCurveWouldPass ? Topic.ONLY_REPORTED_CURVE_FAILS : Topic.CURVE_FAILS;
        case SHORT, ACCEPTED -> Topic.SHORT_RANGE;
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
      return Topic.SPOILED_CURVE;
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
      return Topic.STRAY_CALIBRATOR;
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
      return Topic.ANCHOR;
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
      return Topic.CALIBRATOR_LEFT_OUT;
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
      return Topic.TOP_TURNS_BACK;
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
      return Topic.NO_OWN_CURVE;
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
      return Topic.GUESSED_ORDER;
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
      return Topic.CURVES_DIFFER;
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
      return second ? Topic.HIGH_BLANK : Topic.RAISED_BLANK;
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
      return level.second() ? Topic.BRIGHT_NSB : Topic.RAISED_NSB;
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
      return Topic.UNCLEAR_STRAY;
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
