package app.wellread.analysis.plate;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.plate.Concern.Effect;
import app.wellread.assay.Check;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Whether one analyte's values can be trusted: their replicates, and their place on the curve. */
final class ValueChecks {
  private static final String DISAGREE = "replicates disagree";
  private static final String ADVICE =
      "Look at the wells. Exclude one that is plainly wrong, or run the sample again.";

  private final EditedPlate plate;
  private final AnalyteRun run;

  /** The dimmest calibrator or blank, whichever way the curve runs; 0 if the plate has neither. */
  private final double background;

  ValueChecks(EditedPlate plate, AnalyteRun run) {
    this.plate = plate;
    this.run = run;
    background =
        plate.groups().stream()
            .filter(group -> !group.isMeasured())
            .flatMap(group -> group.mean(Measure.INTENSITY, run.analyte()).stream())
            .min(naturalOrder())
            .orElse(0.0);
  }

  List<Concern> of(Value value) {
    List<Concern> concerns = new ArrayList<>();
    if (value.group().isMeasured() && run.measure() == Measure.CONCENTRATION) {
      concentrationsDisagree(value).ifPresent(concerns::add);
    }
    signalsDisagree(value, !concerns.isEmpty()).ifPresent(concerns::add);
    if (value.edited()
        && value.reading().equals(StandardCurve.INCALCULABLE)
        && value.used().isEmpty()
        && run.basis() == AnalyteRun.Basis.Q_VIEW) {
      concerns.add(
          Effect.CHECK.of(
              Check.EDIT,
              "the other wells have no number",
              "Q-View gives only this group's average, which includes the excluded well.",
              "Use Wellread's curve, or mask the well in Q-View and generate the report again."));
    }
    if (value.group().isMeasured() && run.recovery().isUsable()) {
      outsideRange(value).ifPresent(concerns::add);
    }
    return concerns.stream()
        .map(concern -> concern.in(value.group()).about(run.analyte()))
        .toList();
  }

  /**
   * A replicate beyond a limit is taken at that limit, which is as near to the others as it can be.
   * So one rule covers replicates in range, and one in range against another far outside.
   */
  private Optional<Concern> concentrationsDisagree(Value value) {
    List<Reading> wells = value.used().stream().map(Value.Replicate::reading).toList();
    double dilution = value.group().dilutionFactor();
    double low =
        dilution
            * Math.max(
                requireNonNullElse(run.limits().low(), 0.0),
                requireNonNullElse(run.recovery().range().low(), 0.0));
    // Where nothing says how high the range goes, a well above it is far from any number.
    double high = Math.max(low, dilution * requireNonNullElse(run.limits().high(), 1e100));
    List<Double> numbers = new ArrayList<>();
    for (Reading well : wells) {
      Double number = well.measured();
      if (number != null) {
        numbers.add(Math.max(low, Math.min(high, number)));
      } else if (well.isBelowRange() || well.isAboveRange()) {
        numbers.add(well.isBelowRange() ? low : high);
      }
    }
    if (!exceeds(numbers, Threshold.CONCENTRATION_CV)
        || Collections.max(numbers) <= plate.threshold(Threshold.NEAR_BACKGROUND) * low) {
      return Optional.empty();
    }
    Double cv = value.cv();
    String detail =
        "The replicates read "
            + Words.list(wells.stream().map(Reading::brief).toList(), 6)
            + (cv == null || wells.stream().anyMatch(well -> well.measured() == null)
                ? "."
                : ", a CV of " + Numbers.percent(cv) + ".");
    return Optional.of(Effect.CHECK.of(Check.CONCENTRATION_CV, DISAGREE, detail, ADVICE));
  }

  /** Scatter in the signal matters only where it reaches the value. */
  private Optional<Concern> signalsDisagree(Value value, boolean reachesConcentration) {
    List<Double> signals =
        value.replicates().stream()
            .filter(each -> !each.excluded())
            .map(each -> each.signal().measured())
            .filter(Objects::nonNull)
            .toList();
    if (!exceeds(signals, Threshold.REPLICATE_CV)) {
      return Optional.empty();
    }
    String detail =
        "The replicates' pixel intensities are "
            + Words.list(signals.stream().map(Numbers::exact).toList(), 6)
            + ", a CV of "
            + Numbers.percent(requireNonNull(Stats.cvPercent(signals)))
            + ".";
    boolean isTheValue =
        value.group().isMeasured()
            && run.measure() == Measure.INTENSITY
            && Collections.max(signals) > plate.threshold(Threshold.NEAR_BACKGROUND) * background;
    // Where Q-View gives an average alone, the signals are all that is known of the wells.
    boolean standsIn =
        value.group().isMeasured()
            && run.measure() == Measure.CONCENTRATION
            && value.used().isEmpty()
            && value.reading().measured() != null;
    return Optional.of(
        reachesConcentration || isTheValue || standsIn
            ? Effect.CHECK.of(Check.REPLICATE_CV, DISAGREE, detail, ADVICE)
            : Effect.NOTE.of(
                Check.REPLICATE_CV, "Scatter that puts no result in doubt", detail, ""));
  }

  private boolean exceeds(List<Double> numbers, Threshold limit) {
    Double cv = Stats.cvPercent(numbers);
    return cv != null && cv > plate.threshold(limit);
  }

  /** The end calibrators themselves may read off by their tolerance, so a sample may too. */
  private Optional<Concern> outsideRange(Value value) {
    double dilution = value.group().dilutionFactor();
    double margin = plate.threshold(Threshold.RECOVERY_AT_LIMITS) / 100;
    Bounds range = run.recovery().range().times(dilution, dilution);
    Bounds.Side side = range.times(1 - margin, 1 + margin).side(value.reading());
    if (value.reading().measured() == null || side == Bounds.Side.INSIDE) {
      return Optional.empty();
    }
    boolean below = side == Bounds.Side.BELOW;
    return Optional.of(
        Effect.CHECK.of(
            Check.OUTSIDE_RANGE,
            "the number lies " + (below ? "below" : "above") + " this plate's range",
            "It reads "
                + value.reading().brief()
                + ", but this plate's calibrators hold only from "
                + range.text()
                + (dilution == 1 ? "." : " at this dilution."),
            below
                ? "Report it as below range, or run it again less diluted or on a plate whose low"
                    + " calibrators hold."
                : "Run it again more diluted."));
  }
}
