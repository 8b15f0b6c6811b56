package app.wellread.analysis.plate;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether one analyte's values can be trusted: their replicates, and their place on the curve. */
final class ValueChecks {

  private final EditedPlate plate;
  private final AnalyteRun run;

  /** The dimmest calibrator or blank, whichever way the curve runs; 0 if the plate has neither. */
  private final double background;

  private ValueChecks(EditedPlate plate, AnalyteRun run) {
    this.plate = plate;
    this.run = run;
    background =
        plate.groups().stream()
            .filter(group -> !group.isMeasured())
            .flatMap(group -> group.mean(Measure.INTENSITY, run.analyte()).stream())
            .min(naturalOrder())
            .orElse(0.0);
  }

  static List<Concern> of(PlateAnalysis plate) {
    List<Concern> concerns = new ArrayList<>();
    for (AnalyteRun run : plate.runs()) {
      ValueChecks checks = new ValueChecks(plate.edited(), run);
      plate.values(run).forEach(value -> concerns.addAll(checks.of(value)));
    }
    return concerns;
  }

  private List<Concern> of(Value value) {
    List<Cause> causes = new ArrayList<>();
    if (value.group().isMeasured() && run.measure() == Measure.CONCENTRATION) {
      concentrationsDisagree(value).ifPresent(causes::add);
    }
    signalsDisagree(value, !causes.isEmpty()).ifPresent(causes::add);
    if (value.group().isMeasured()) {
      AverageCheck.of(value).ifPresent(causes::add);
    }
    if (value.edited()
        && value.reading().equals(StandardCurve.INCALCULABLE)
        && value.used().isEmpty()
        && run.basis() == AnalyteRun.Basis.Q_VIEW) {
      causes.add(new ValueCause.AverageAlone());
    }
    PlateRange.check(plate, value).ifPresent(causes::add);
    return causes.stream()
        .map(cause -> Concern.of(cause).in(value.group()).about(run.analyte()))
        .toList();
  }

  /**
   * A replicate beyond a limit is taken at that limit, which is as near to the others as it can be.
   * So one rule covers replicates in range, and one in range against another far outside.
   */
  private Optional<Cause> concentrationsDisagree(Value value) {
    List<Reading> wells = value.used().stream().map(Value.Replicate::reading).toList();
    double dilution = value.group().dilutionFactor();
    double low =
        dilution
            * Math.max(
                requireNonNullElse(run.limits().low(), 0.0),
                requireNonNullElse(run.recovery().range().low(), 0.0));
    // Where nothing says how high the range goes, a well above it is far from any number.
    double high = Math.max(low, dilution * requireNonNullElse(upperLimit(value), 1e100));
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
    return Optional.of(new ValueCause.Scatter(wells, value.cv()));
  }

  /** Wells that are all above the plate's range give the same limit, however far apart they are. */
  private @Nullable Double upperLimit(Value value) {
    double dilution = value.group().dilutionFactor();
    Bounds range = run.recovery().range();
    boolean allAbove =
        value.used().stream()
            .allMatch(
                well -> range.times(dilution, dilution).side(well.reading()) == Bounds.Side.ABOVE);
    return allAbove && PlateRange.check(plate, value).isPresent()
        ? range.high()
        : run.limits().high();
  }

  /** Scatter in the signal matters only where it reaches the value. */
  private Optional<Cause> signalsDisagree(Value value, boolean reachesConcentration) {
    List<Double> signals =
        value.replicates().stream()
            .filter(each -> !each.excluded())
            .map(each -> each.signal().measured())
            .filter(Objects::nonNull)
            .toList();
    if (!exceeds(signals, Threshold.REPLICATE_CV)) {
      return Optional.empty();
    }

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
        new ValueCause.SignalScatter(signals, reachesConcentration || isTheValue || standsIn));
  }

  private boolean exceeds(List<Double> numbers, Threshold limit) {
    Double cv = Stats.cvPercent(numbers);
    return cv != null && cv > plate.threshold(limit);
  }
}
