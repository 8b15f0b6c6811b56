package app.wellread.analysis.study;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.ControlCause;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;

/** What a control's other plates say about it. */
sealed interface TrendCause extends ControlCause {

  Topic CONTROL_OFF_TREND =
      new Topic(
          Check.CONTROL_TREND,
          Effect.LOOK,
          "off trend",
          "The samples may be off by as much. Accept their values, or repeat the plate.");

  Topic CONTROL_STEP =
      new Topic(
          Check.CONTROL_TREND,
          Effect.LOOK,
          "at a new level",
          "Results from before and after may not be comparable. Measure a few samples on both sides"
              + " to find out.");

  Topic CONTROL_TO_WATCH = new Topic(Check.CONTROL_TREND, "Controls to watch on the next plates");

  @Override
  default boolean needsStudy() {
    return true;
  }

  record OffTrend(String control, SampleRun run, ControlTrend.Rule rule, double centre)
      implements TrendCause {
    @Override
    public Topic topic() {
      return rule.rejects() ? CONTROL_OFF_TREND : CONTROL_TO_WATCH;
    }

    @Override
    public String detail() {
      return "The control "
          + control
          + " reads "
          + run.reading().brief()
          + ", "
          + rule.meaning()
          + (rule == ControlTrend.Rule.TWO_2S ? ". It is usually " : " of ")
          + Numbers.brief(centre)
          + ".";
    }

    @Override
    public String title() {
      return !rule.rejects() ? topic().title() : run.amount() > centre ? "high" : "low";
    }

    @Override
    public Object subject() {
      return rule.rejects() && run.amount() > centre;
    }

    @Override
    public Optional<Double> ratio() {
      return run.inRange() && centre > 0 ? Optional.of(run.amount() / centre) : Optional.empty();
    }
  }

  record AfterStep(String control, ControlTrend.Step step) implements TrendCause {
    @Override
    public Topic topic() {
      return CONTROL_STEP;
    }

    @Override
    public String detail() {
      return "The control "
          + control
          + " reads "
          + Words.roughly(step.ratio())
          + " "
          + title()
          + ".";
    }

    @Override
    public String title() {
      return step.text();
    }

    @Override
    public boolean isLasting() {
      return true;
    }

    @Override
    public Object subject() {
      return List.of(step.ratio() > 1, step.first().analysed());
    }

    @Override
    public Optional<Double> ratio() {
      return Optional.of(step.ratio());
    }
  }
}
