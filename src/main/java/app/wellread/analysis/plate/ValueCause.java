package app.wellread.analysis.plate;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a value's replicates, and its place on the curve, say of it. */
public sealed interface ValueCause extends Cause {

  Topic DILUTION_IN_NAME =
      new Topic(
          Check.DILUTION_IN_NAME,
          Effect.CHECK,
          "the name gives a dilution that was not applied",
          "If the name is right, set the dilution. If it means something else, accept the values.");

  Topic SCATTER =
      new Topic(
          Check.CONCENTRATION_CV,
          Effect.CHECK,
          "replicates disagree",
          "Look at the wells. Exclude one that is clearly wrong, or repeat the sample.");

  Topic HARMLESS_SCATTER = new Topic(Check.REPLICATE_CV, "Scatter that changes no result");

  Topic AVERAGE_MISMATCH =
      new Topic(
          Check.AVERAGE_MISMATCH,
          Effect.CHECK,
          "the average does not fit its replicates",
          "The report may have been changed by hand. Generate it again in Q-View.");

  Topic AVERAGE_ALONE =
      new Topic(
          Check.EDIT,
          Effect.CHECK,
          "the other wells have no number",
          "Use Wellread's curve, or mask the well in Q-View and generate the report again.");

  Topic OUTSIDE_RANGE =
      new Topic(
          Check.OUTSIDE_RANGE, "Beyond this plate's range, where a sample is given as a limit");

  Topic COMPUTED_MEANS = new Topic(Check.COMPUTED_MEAN);

  record Scatter(List<Reading> wells, @Nullable Double cv) implements ValueCause {
    @Override
    public Topic topic() {
      return SCATTER;
    }

    @Override
    public String detail() {
      return "The replicates read "
          + Words.list(wells.stream().map(Reading::brief).toList(), 6)
          + (cv == null || wells.stream().anyMatch(well -> well.measured() == null)
              ? "."
              : ", a CV of " + Numbers.percent(cv) + ".");
    }
  }

  record SignalScatter(List<Double> signals, boolean reachesValue) implements ValueCause {
    @Override
    public Topic topic() {
      return reachesValue ? SCATTER : HARMLESS_SCATTER;
    }

    @Override
    public String detail() {
      return "The replicates' pixel intensities are "
          + Words.list(signals.stream().map(Numbers::exact).toList(), 6)
          + ", a CV of "
          + Numbers.percent(requireNonNull(Stats.cvPercent(signals)))
          + ".";
    }

    @Override
    public Check check() {
      return Check.REPLICATE_CV;
    }

    /** It is the same doubt as the scatter of the concentrations. */
    @Override
    public boolean isAmong(List<Check> checks) {
      return checks.contains(check()) || checks.contains(topic().check());
    }
  }

  record AverageAlone() implements ValueCause {
    @Override
    public Topic topic() {
      return AVERAGE_ALONE;
    }

    @Override
    public String detail() {
      return "Q-View gives only this group's average, which includes the excluded well.";
    }
  }

  /** {@code limit} stands for the number; null for a control, which is judged by its number. */
  record OutsideRange(Value value, Bounds range, @Nullable Reading limit) implements ValueCause {
    @Override
    public Topic topic() {
      return OUTSIDE_RANGE;
    }

    @Override
    public String detail() {
      Reading reading = value.original();
      String reads =
          value.computed() ? "It reads " + reading.brief() : "Q-View reported " + reading.text();
      return reads
          + ", but this plate's calibrators hold only from "
          + range.text()
          + (value.group().dilutionFactor() == 1 ? "." : " at this dilution.");
    }
  }

  record ComputedMeans(List<String> groups) implements ValueCause {
    @Override
    public Topic topic() {
      return COMPUTED_MEANS;
    }

    @Override
    public String detail() {
      return "The value is Wellread's mean of the replicates for "
          + String.join(", ", groups)
          + ".";
    }
  }

  record AverageMismatch(Reading average, List<Reading> wells) implements ValueCause {
    @Override
    public Topic topic() {
      return AVERAGE_MISMATCH;
    }

    @Override
    public String detail() {
      return "The report gives an average of "
          + average.text()
          + ", but its replicates read "
          + Words.list(wells.stream().map(Reading::text).toList(), 6)
          + ".";
    }
  }

  record DilutionInName(double named, double applied) implements ValueCause {
    @Override
    public Topic topic() {
      return DILUTION_IN_NAME;
    }

    @Override
    public String detail() {
      return "The name says "
          + Words.dilution(named)
          + ", but the values are those of a sample that is "
          + (applied == 1 ? "" : "diluted ")
          + Words.dilution(applied)
          + ".";
    }
  }
}
