package app.wellread.analysis;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Statistic;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checks that need only the report's own values. */
final class WellChecks {
  private final Plate plate;
  private final Thresholds thresholds;
  private final List<Finding> findings = new ArrayList<>();

  private WellChecks(Plate plate) {
    this.plate = plate;
    thresholds = plate.choices().thresholds();
  }

  static List<Finding> of(Plate plate) {
    WellChecks checks = new WellChecks(plate);
    for (WellGroup group : plate.groups()) {
      checks.errorCodes(group);
      for (Analyte analyte : plate.report().analytes()) {
        checks.masked(group, analyte);
        if (analyte.isReference()) {
          checks.referenceSpot(group, analyte);
        } else {
          checks.saturated(group, analyte);
          checks.agreement(group, analyte);
          checks.controlRange(group, analyte);
        }
      }
    }
    return checks.findings;
  }

  private void warn(
      Check check, WellGroup group, List<Well> wells, Analyte analyte, String message) {
    findings.add(Finding.warning(check, message).at(group.sampleId(), wells).about(analyte.name()));
  }

  private void errorCodes(WellGroup group) {
    Map<String, Set<Well>> wellsByCode = new LinkedHashMap<>();
    group.rows().stream()
        .filter(row -> !row.errorCodes().isEmpty())
        .forEach(
            row ->
                wellsByCode
                    .computeIfAbsent(row.errorCodes(), code -> new LinkedHashSet<>())
                    .addAll(row.wells()));
    wellsByCode.forEach(
        (code, wells) ->
            findings.add(
                Finding.warning(
                        Check.ERROR_CODE,
                        "Q-View's error code here is “"
                            + code
                            + "”. Check the well in Q-View before you use it.")
                    .at(group.sampleId(), List.copyOf(wells))));
  }

  private void masked(WellGroup group, Analyte analyte) {
    List<ReportRow> masked =
        group.rows().stream().filter(row -> row.reading(analyte).flag() == Flag.MASKED).toList();
    // A summary row only repeats what its replicates say, unless the report has none.
    boolean byWell = masked.stream().anyMatch(ReportRow::isSingleWell);
    masked.stream()
        .filter(row -> row.isSingleWell() || !byWell)
        .map(ReportRow::wells)
        .distinct()
        .forEach(
            wells ->
                warn(
                    Check.MASKED,
                    group,
                    wells,
                    analyte,
                    "The spot is masked in Q-View and gives no reading. Check that the remaining"
                        + " replicates are enough."));
  }

  private void saturated(WellGroup group, Analyte analyte) {
    for (ReportRow row : group.replicates(Measure.INTENSITY)) {
      Double signal = row.reading(analyte).measured();
      if (signal != null && signal >= thresholds.get(Threshold.SATURATION)) {
        warn(
            Check.SATURATED,
            group,
            row.wells(),
            analyte,
            "The spot is saturated ("
                + Numbers.exact(signal)
                + "), so its true signal is higher. Use a shorter exposure or dilute further.");
      }
    }
  }

  private void referenceSpot(WellGroup group, Analyte spot) {
    for (ReportRow row : group.replicates(Measure.INTENSITY)) {
      outside(
              row.reading(spot),
              spot.limit(Analyte.Limit.CONTROL_LOW),
              spot.limit(Analyte.Limit.CONTROL_HIGH))
          .ifPresent(
              how ->
                  warn(
                      Check.REFERENCE_SPOT,
                      group,
                      row.wells(),
                      spot,
                      "The reference spot reads "
                          + how
                          + ". The well may have missed a reagent, so distrust all its analytes."));
    }
  }

  private void agreement(WellGroup group, Analyte analyte) {
    // Near background, a few counts make a large CV and mean little.
    Finding.Severity severity =
        group.type() == WellType.NEGATIVE ? Finding.Severity.NOTE : Finding.Severity.WARNING;
    spread(group.measured(Measure.INTENSITY, analyte), Threshold.REPLICATE_CV)
        .ifPresent(
            how ->
                findings.add(
                    Finding.warning(
                            Check.REPLICATE_CV,
                            "The replicates' pixel intensities "
                                + how
                                + ". Look at the spots in the image, and mask one or repeat the"
                                + " sample.")
                        .as(severity)
                        .at(group.sampleId(), group.wells())
                        .about(analyte.name())));
    double dilution = group.type() == WellType.STANDARD ? 1 : group.dilutionFactor();
    double low = requireNonNullElse(analyte.limit(Analyte.Limit.LLOQ), 0.0) * dilution;
    double high =
        requireNonNullElse(analyte.limit(Analyte.Limit.ULOQ), Double.POSITIVE_INFINITY) * dilution;
    spread(
            group.measured(Measure.CONCENTRATION, analyte).stream()
                .filter(value -> value >= low && value <= high)
                .toList(),
            Threshold.CONCENTRATION_CV)
        .ifPresent(
            how ->
                warn(
                    Check.CONCENTRATION_CV,
                    group,
                    group.wells(),
                    analyte,
                    "The replicates' concentrations " + how + ". Consider repeating the sample."));
  }

  private Optional<String> spread(List<Double> values, Threshold limit) {
    return Stats.of(values)
        .map(Stats::cv)
        .filter(cv -> 100 * cv > thresholds.get(limit))
        .map(
            cv ->
                "("
                    + values.stream().limit(6).map(Numbers::exact).collect(joining(", "))
                    + ") have a CV of "
                    + Numbers.percent(100 * cv)
                    + ", over "
                    + Numbers.percent(thresholds.get(limit)));
  }

  /** Against the control's own range if it has one, else the analyte's. */
  private void controlRange(WellGroup group, Analyte analyte) {
    if (group.type() != WellType.CONTROL) {
      return;
    }
    Function<Measure, Optional<Double>> own =
        measure ->
            group.row(measure, Statistic.REDUCED).map(row -> row.reading(analyte).measured());
    outside(
            Result.of(plate, group, analyte, Result.measure(plate, analyte)).reading(),
            own.apply(Measure.CONTROL_LOW).orElse(analyte.limit(Analyte.Limit.CONTROL_LOW)),
            own.apply(Measure.CONTROL_HIGH).orElse(analyte.limit(Analyte.Limit.CONTROL_HIGH)))
        .ifPresent(
            how ->
                findings.add(
                    Finding.error(
                            Check.CONTROL_RANGE,
                            "The control reads "
                                + how
                                + ". Hold this analyte's results until you know why.")
                        .at(group.sampleId(), group.wells())
                        .about(analyte.name())));
  }

  /** A limit is outside the range only if everything beyond it is. */
  private static Optional<String> outside(
      Reading reading, @Nullable Double low, @Nullable Double high) {
    Double value = reading.value();
    if (value != null
        && low != null
        && (reading.flag() == Flag.BELOW
            ? value <= low
            : reading.flag() == Flag.NONE && value < low)) {
      return Optional.of(
          reading.text() + ", below its control range, which starts at " + Numbers.exact(low));
    } else if (value != null
        && high != null
        && (reading.flag() == Flag.ABOVE
            ? value >= high
            : reading.flag() == Flag.NONE && value > high)) {
      return Optional.of(
          reading.text() + ", above its control range, which ends at " + Numbers.exact(high));
    }
    return Optional.empty();
  }
}
