package app.wellread.analysis;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks that rest on the calibrators. */
final class CurveChecks {
  private CurveChecks() {}

  static List<Finding> of(Plate plate, List<StandardCurve> curves) {
    List<Finding> findings = new ArrayList<>();
    Map<String, List<String>> withoutStandards = new LinkedHashMap<>();
    for (StandardCurve curve : curves) {
      String analyte = curve.analyte().name();
      switch (curve.outcome()) {
        case NO_STANDARDS ->
            withoutStandards
                .computeIfAbsent(curve.reason(), reason -> new ArrayList<>())
                .add(analyte);
        case NO_FIT ->
            findings.add(
                Finding.error(
                        Check.CURVE_FIT,
                        curve.reason() + " Check how the calibrators were made up.")
                    .about(analyte));
        case REJECTED ->
            findings.add(
                Finding.error(
                        Check.CALIBRATOR_RECOVERY,
                        curve.reason() + " Look at the curve before you use this analyte.")
                    .about(analyte));
        case ACCEPTED -> {}
      }
      curve
          .calibrators()
          .forEach(
              calibrator ->
                  calibrator(curve, calibrator)
                      .ifPresent(
                          found ->
                              findings.add(
                                  found
                                      .at(calibrator.group().sampleId(), List.of(calibrator.well()))
                                      .about(analyte))));
      hook(curve).ifPresent(findings::add);
      plate
          .groups(WellType.NEGATIVE)
          .forEach(blank -> highBlank(plate, curve, blank).ifPresent(findings::add));
    }
    withoutStandards.forEach(
        (reason, analytes) -> {
          Finding finding = Finding.note(Check.NO_STANDARDS, reason);
          (analytes.size() == curves.size()
                  ? Stream.of(finding)
                  : analytes.stream().map(finding::about))
              .forEach(findings::add);
        });
    return findings;
  }

  private static Optional<Finding> calibrator(StandardCurve curve, Calibrator calibrator) {
    if (calibrator.use() == Calibrator.Use.EXCLUDED) {
      return Optional.of(
          Finding.note(
              Check.CALIBRATOR_EXCLUDED,
              "You left this calibrator out of Wellread's curve. Q-View's concentrations are"
                  + " unchanged."));
    } else if (!calibrator.used() || !Objects.equals(calibrator.passed(), false)) {
      return Optional.empty();
    }
    Double recovery = calibrator.recoveryPercent();
    // The acceptance rule allows a stray calibrator, as long as its level stands.
    boolean allowed =
        curve.outcome() == StandardCurve.Outcome.ACCEPTED && curve.levelsPassed() == curve.levels();
    return Optional.of(
        Finding.warning(
                Check.CALIBRATOR_RECOVERY,
                (recovery == null
                        ? "The calibrator's signal lies beyond the end of the curve."
                        : "The calibrator reads back as "
                            + Numbers.percent(recovery)
                            + " of its nominal "
                            + Numbers.brief(calibrator.nominal())
                            + ".")
                    + " If it is an outlier, leave it out under Curves.")
            .as(allowed ? Finding.Severity.NOTE : Finding.Severity.WARNING));
  }

  private static Optional<Finding> hook(StandardCurve curve) {
    List<Calibrator> hooked =
        curve.calibrators().stream().filter(each -> each.use() == Calibrator.Use.HOOKED).toList();
    return hooked.stream()
        .findFirst()
        .map(
            top ->
                Finding.warning(
                        Check.HOOK_EFFECT,
                        "The signal turns back at the top of the curve, so these calibrators are"
                            + " left out of the fit. A very high sample could read falsely low:"
                            + " confirm at a higher dilution.")
                    .at(top.group().sampleId(), hooked.stream().map(Calibrator::well).toList())
                    .about(curve.analyte().name()));
  }

  /** A blank is high if it would pass for a sample: by its signal, or by Q-View's concentration. */
  private static Optional<Finding> highBlank(Plate plate, StandardCurve curve, WellGroup blank) {
    Analyte analyte = curve.analyte();
    Double signal =
        Stats.of(blank.measured(Measure.INTENSITY, analyte)).map(Stats::mean).orElse(null);
    Double lowest = lowestCalibrator(plate, curve);
    Reading reported = Result.of(plate, blank, analyte, Measure.CONCENTRATION).reading();
    Double value = reported.flag() == Flag.BELOW ? null : reported.value();
    Double lloq = analyte.limit(Analyte.Limit.LLOQ);
    String how;
    if (signal != null && lowest != null && signal >= lowest) {
      how =
          "The blank's signal, "
              + Numbers.brief(signal)
              + ", reaches the lowest calibrator's, "
              + Numbers.brief(lowest);
    } else if (value != null && lloq != null && value >= lloq * blank.dilutionFactor()) {
      how =
          "The blank reads "
              + reported.text()
              + ", not below the lower limit of quantification, "
              + Numbers.exact(lloq);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warning(
                Check.HIGH_BLANK,
                how + ". Suspect contamination or poor washing; low results may be too high.")
            .at(blank.sampleId(), blank.wells())
            .about(analyte.name()));
  }

  /** The mean signal of the lowest level above zero; null where a blank should be the brighter. */
  private static @Nullable Double lowestCalibrator(Plate plate, StandardCurve curve) {
    CurveFitter.Fit fit = curve.fit();
    if (fit == null) {
      // Without nominal concentrations a zero calibrator cannot be told from the lowest, so the
      // second dimmest serves.
      boolean assumeRising = curve.outcome() == StandardCurve.Outcome.NO_STANDARDS;
      return plate.groups(WellType.STANDARD).stream()
          .flatMap(group -> Stats.of(group.measured(Measure.INTENSITY, curve.analyte())).stream())
          .map(Stats::mean)
          .sorted()
          .skip(1)
          .filter(mean -> assumeRising)
          .findFirst()
          .orElse(null);
    }
    List<Calibrator> used =
        curve.calibrators().stream().filter(each -> each.used() && each.nominal() > 0).toList();
    double level = used.stream().mapToDouble(Calibrator::nominal).min().orElseThrow();
    return fit.curve().rises()
        ? new Stats(
                used.stream()
                    .filter(each -> each.nominal() == level)
                    .map(each -> requireNonNull(each.signal()))
                    .toList())
            .mean()
        : null;
  }
}
