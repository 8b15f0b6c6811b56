package app.wellread.analysis.curves;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.ReportedValue;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.WellRows;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One analyte on one plate: whose numbers are in use, and how their curve reads the calibrators
 * back.
 *
 * @param curve Wellread's own, whether or not it is in use
 * @param recovery that of the numbers in use; Wellread's stands in where Q-View gives none
 * @param limits LLOQ and ULOQ in the well, as far as they are known
 * @param hasReportedValues whether Q-View gives concentrations, in use or not
 * @param decimals the most that Q-View's concentrations have; unlimited where it gives none
 * @param falls whether the signal falls with the concentration, as on a competitive assay
 * @param loan null unless an edit asks for another plate's curve
 */
public record AnalyteRun(
    Analyte analyte,
    Basis basis,
    StandardCurve curve,
    Recovery recovery,
    Bounds limits,
    boolean falls,
    boolean hasReportedValues,
    int decimals,
    @Nullable Loan loan) {
  /** Where the analyte's values come from. */
  public enum Basis {
    Q_VIEW,
    OWN_CURVE,
    INTENSITY
  }

  public static AnalyteRun of(EditedPlate plate, Nominals nominals, Analyte analyte, Fits fits) {
    Calibration calibration = new Calibration(plate, nominals, analyte, fits);
    StandardCurve curve = calibration.fit();
    CurveFitter.Fit fit = curve.fit();
    boolean falls = fit == null ? fallsByReport(plate, analyte) : !fit.curve().rises();
    boolean reported = isQuantified(plate.plate(), analyte);
    if (!reported || (fit != null && plate.has(Edit.Action.USE_RECALCULATED, analyte))) {
      Basis basis = fit == null ? Basis.INTENSITY : Basis.OWN_CURVE;
      return new AnalyteRun(
          analyte,
          basis,
          curve,
          curve.recovery(),
          curve.recovery().range(),
          falls,
          reported,
          decimals(plate.plate(), analyte),
          null);
    }
    List<Calibrator> readBack = reportedReadBack(plate, nominals, analyte);
    Recovery recovery =
        readBack.stream().anyMatch(each -> each.used() && each.nominal() > 0)
            ? CurveRule.judge(readBack, plate.plate().choices().thresholds())
            : calibration.fitWithout(well -> false).recovery();
    if (nominals.isInferred(analyte)) {
      recovery = recovery.saying(Nominals.INFERRED);
    }
    Bounds limits =
        new Bounds(analyte.limit(Analyte.Limit.LLOQ), analyte.limit(Analyte.Limit.ULOQ))
            .or(
                new Bounds(
                    limitInCells(plate, analyte, Flag.BELOW),
                    limitInCells(plate, analyte, Flag.ABOVE)))
            .or(recovery.range());
    return new AnalyteRun(
        analyte,
        Basis.Q_VIEW,
        curve,
        recovery,
        limits,
        falls,
        true,
        decimals(plate.plate(), analyte),
        null);
  }

  /**
   * This run with its values read from the other plate's curve, unless the loan has lapsed. The
   * plate's own calibrators are still read back by its own curve.
   */
  public AnalyteRun with(Loan granted) {
    StandardCurve lent = granted.curve();
    if (lent == null) {
      return new AnalyteRun(
          analyte, basis, curve, recovery, limits, falls, hasReportedValues, decimals, granted);
    }
    Recovery theirs = lent.recovery();
    Recovery borrowed =
        new Recovery(
            curve.calibrators(),
            theirs.levels(),
            theirs.levelsPassed(),
            theirs.range(),
            Recovery.Outcome.BORROWED,
            "The values come from the curve of "
                + granted.plate()
                + ", which holds from "
                + theirs.range().text()
                + ".");
    return new AnalyteRun(
        analyte,
        Basis.OWN_CURVE,
        curve,
        borrowed,
        theirs.range(),
        !requireNonNull(lent.fit()).curve().rises(),
        hasReportedValues,
        decimals,
        granted);
  }

  /** The name of the plate whose curve gives the values; empty where that is this plate's own. */
  public Optional<String> lender() {
    return loan == null || loan.curve() == null ? Optional.empty() : Optional.of(loan.plate());
  }

  /** The curve that Wellread reads the wells from: a borrowed one if any, else this plate's own. */
  public StandardCurve reader() {
    return loan == null ? curve : requireNonNullElse(loan.curve(), curve);
  }

  /**
   * The lower limit before the dilution is applied. It is Q-View's LLOQ if the report gives one,
   * whichever curve is in use, and otherwise the low end of {@link #limits}. Null if unknown.
   */
  public @Nullable Double lowerLimit() {
    Double reported = analyte.limit(Analyte.Limit.LLOQ);
    return reported == null ? limits.low() : reported;
  }

  public Measure measure() {
    return basis == Basis.INTENSITY ? Measure.INTENSITY : Measure.CONCENTRATION;
  }

  /** Whose curve gives the values, in a word or two. */
  public String curveInUse() {
    return switch (basis) {
      case Q_VIEW -> "Q-View's";
      case OWN_CURVE ->
          lender().map(plate -> "That of " + plate).orElse("Wellread's " + curve.model().id());
      case INTENSITY -> "None";
    };
  }

  public String unit() {
    return basis == Basis.INTENSITY ? "pixel intensity" : analyte.unit();
  }

  private static int decimals(Plate plate, Analyte analyte) {
    return plate.groups().stream()
        .flatMap(group -> group.rows().stream())
        .filter(row -> row.label().measure() == Measure.CONCENTRATION)
        .map(row -> row.reading(analyte).measured())
        .filter(Objects::nonNull)
        .mapToInt(number -> Math.max(0, BigDecimal.valueOf(number).stripTrailingZeros().scale()))
        .max()
        .orElse(Integer.MAX_VALUE);
  }

  private static boolean isQuantified(Plate plate, Analyte analyte) {
    return ReportedValue.measure(plate, analyte) == Measure.CONCENTRATION
        && plate.groups().stream()
            .flatMap(group -> group.rows().stream())
            .anyMatch(
                row ->
                    row.label().measure() == Measure.CONCENTRATION
                        && row.reading(analyte).flag() != Flag.MISSING);
  }

  /**
   * Q-View's own concentrations of the calibrators. What the user left out, or gave another type,
   * is in them still.
   */
  private static List<Calibrator> reportedReadBack(
      EditedPlate plate, Nominals nominals, Analyte analyte) {
    List<Calibrator> calibrators = new ArrayList<>();
    for (Group group : plate.groupsThatWere(WellType.STANDARD)) {
      Double nominal = nominals.of(group, analyte);
      if (nominal == null || group.wells().isEmpty()) {
        continue;
      }
      List<WellRows> wells =
          group.replicates().stream()
              .filter(rows -> rows.concentration() != null && !rows.wells().isEmpty())
              .toList();
      for (WellRows rows : wells) {
        calibrators.add(
            readBack(
                plate,
                group,
                rows.wells().get(0),
                nominal,
                rows.signal(analyte),
                rows.concentration(analyte)));
      }
      if (wells.isEmpty()) {
        Reading average =
            ReportedValue.of(plate.plate(), group.reported(), analyte, Measure.CONCENTRATION)
                .reading();
        Reading brightest =
            new Reading(
                "",
                Stats.of(group.reported().measured(Measure.INTENSITY, analyte))
                    .map(Stats::max)
                    .orElse(null),
                Flag.NONE);
        calibrators.add(readBack(plate, group, group.wells().get(0), nominal, brightest, average));
      }
    }
    return calibrators;
  }

  private static Calibrator readBack(
      EditedPlate plate,
      Group group,
      Well well,
      double nominal,
      Reading signal,
      Reading concentration) {
    Calibrator.Use use =
        switch (concentration.flag()) {
          case MASKED, MISSING, CONFLICT, UNREADABLE -> Calibrator.Use.NO_SIGNAL;
          default -> plate.isSaturated(signal) ? Calibrator.Use.SATURATED : Calibrator.Use.USED;
        };
    return new Calibrator(group, well, nominal, signal.measured(), use)
        .readAs(concentration.measured());
  }

  /** The limit that the report's censored cells give, with their dilution taken out. */
  private static @Nullable Double limitInCells(EditedPlate plate, Analyte analyte, Flag flag) {
    List<Double> limits = new ArrayList<>();
    for (WellGroup group : plate.plate().groups()) {
      for (ReportRow row : group.rows()) {
        Reading cell = row.reading(analyte);
        if (row.label().measure() == Measure.CONCENTRATION && cell.flag() == flag) {
          limits.add(requireNonNull(cell.value()) / group.dilutionFactor());
        }
      }
    }
    return Stats.of(limits).map(Stats::median).orElse(null);
  }

  /** Without a curve of our own, Q-View's weakest and strongest wells show the direction. */
  private static boolean fallsByReport(EditedPlate plate, Analyte analyte) {
    NavigableMap<Double, Double> signals = new TreeMap<>();
    for (Group group : plate.groups()) {
      Optional<Double> signal = group.mean(Measure.INTENSITY, analyte);
      Optional<Double> read = group.mean(Measure.CONCENTRATION, analyte);
      if (signal.isPresent() && read.isPresent()) {
        signals.put(read.get() / group.reportedDilution(), signal.get());
      }
    }
    return !signals.isEmpty() && signals.firstEntry().getValue() > signals.lastEntry().getValue();
  }
}
