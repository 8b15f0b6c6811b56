package app.wellread.analysis.plate;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibration;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.Fits;
import app.wellread.analysis.curves.Nominals;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Edit;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one analyte's calibrators say about the run. */
final class CurveChecks {
  private final EditedPlate plate;
  private final Nominals nominals;
  private final AnalyteRun run;
  private final Calibration calibration;
  private final List<Concern> concerns = new ArrayList<>();

  private CurveChecks(EditedPlate plate, Nominals nominals, AnalyteRun run, Fits fits) {
    this.plate = plate;
    this.nominals = nominals;
    this.run = run;
    calibration = new Calibration(plate, nominals, run.analyte(), fits);
  }

  static List<Concern> of(PlateAnalysis plate) {
    return plate.runs().stream()
        .filter(run -> run.lender().isEmpty())
        .flatMap(run -> of(plate.edited(), plate.nominals(), run, plate.fits()).stream())
        .toList();
  }

  private static List<Concern> of(EditedPlate plate, Nominals nominals, AnalyteRun run, Fits fits) {
    CurveChecks checks = new CurveChecks(plate, nominals, run, fits);
    checks.outcome();
    checks.leftOut();
    checks.hook();
    checks.guessedOrder();
    checks.missingCurve();
    if (run.basis() == AnalyteRun.Basis.Q_VIEW && run.recovery().isUsable()) {
      checks.agreement();
    }
    return checks.concerns.stream().map(concern -> concern.about(run.analyte())).toList();
  }

  private void add(Cause cause) {
    concerns.add(Concern.of(cause));
  }

  private void add(Cause cause, Calibrator well) {
    concerns.add(Concern.of(cause).in(well.group(), List.of(well.well())));
  }

  private void outcome() {
    Optional<Calibrator> spoiler = spoiler();
    if (spoiler.isPresent()) {
      add(
          new CurveCause.Spoiler(run.recovery(), spoiler.get().well(), isOwnCurve()),
          spoiler.get());
      return;
    }
    if (run.recovery().outcome() != Recovery.Outcome.ACCEPTED) {
      add(new CurveCause.Outcome(run.recovery(), ownCurveWouldPass()));
    }
    int wells = (int) run.recovery().calibrators().stream().filter(Calibrator::used).count();
    boolean fitsAnything = wells <= run.curve().model().parameters() + 1;
    if (fitsAnything && run.recovery().calibrators().stream().anyMatch(Calibrator::failed)) {
      add(new CurveCause.UnclearStray(wells));
    } else if (run.recovery().isUsable()) {
      strays();
    }
  }

  private boolean isOwnCurve() {
    return run.basis() == AnalyteRun.Basis.OWN_CURVE;
  }

  private boolean ownCurveWouldPass() {
    return run.basis() == AnalyteRun.Basis.Q_VIEW
        && run.curve().recovery().outcome() == Recovery.Outcome.ACCEPTED;
  }

  /** Q-View's short range is no reason to turn from its numbers to ours. */
  private Optional<Calibrator> spoiler() {
    boolean worthTrying =
        switch (run.recovery().outcome()) {
          case REJECTED -> !ownCurveWouldPass();
          case SHORT -> isOwnCurve();
          default -> false;
        };
    return worthTrying ? calibration.spoiler(run.curve()) : Optional.empty();
  }

  /** The calibrators that a usable curve can spare. */
  private void strays() {
    Map<Group, List<Well>> anchors = new LinkedHashMap<>();
    for (Calibrator calibrator : run.recovery().calibrators()) {
      if (calibrator.failed()) {
        add(new CurveCause.Stray(calibrator.nominal(), calibrator.recoveryPercent()), calibrator);
      } else if (calibrator.used() && calibrator.anchor()) {
        anchors
            .computeIfAbsent(calibrator.group(), group -> new ArrayList<>())
            .add(calibrator.well());
      }
    }
    Concern anchor = Concern.of(new CurveCause.Anchor());
    anchors.forEach((group, wells) -> concerns.add(anchor.in(group, wells)));
  }

  private void leftOut() {
    for (Calibrator calibrator : run.curve().calibrators()) {
      if (calibrator.use() == Calibrator.Use.EXCLUDED) {
        add(new CurveCause.LeftOut(run.basis() == AnalyteRun.Basis.Q_VIEW), calibrator);
      }
    }
  }

  private void hook() {
    List<Calibrator> hooked =
        run.curve().calibrators().stream()
            .filter(each -> each.use() == Calibrator.Use.HOOKED)
            .toList();
    if (!hooked.isEmpty()) {
      Cause cause =
          new CurveCause.TopTurnsBack(run.falls(), plate.has(Edit.Action.NO_HOOK, run.analyte()));
      concerns.add(
          Concern.of(cause)
              .in(
                  hooked.stream().map(Calibrator::group).distinct().toList(),
                  hooked.stream().map(Calibrator::well).toList()));
    }
  }

  private void missingCurve() {
    if (plate.has(Edit.Action.USE_RECALCULATED, run.analyte()) && !isOwnCurve()) {
      add(new CurveCause.NoOwnCurve(run.curve().recovery()));
    }
  }

  private void guessedOrder() {
    if (nominals.guessesOrder(run.analyte())) {
      add(
          new CurveCause.GuessedOrder(
              nominals.end(CurveOptions.TopLevel.FIRST).orElseThrow().sampleId()));
    }
  }

  /** Against our curve with every calibrator in it, so that leaving one out changes no verdict. */
  private void agreement() {
    boolean trimmed =
        run.curve().calibrators().stream().anyMatch(each -> each.use() == Calibrator.Use.EXCLUDED);
    StandardCurve curve = trimmed ? calibration.fitWithout(well -> false) : run.curve();
    if (!curve.recovery().isUsable()) {
      return;
    }
    double ratio = Recalculated.ratios(plate, curve).map(Stats::median).orElse(1.0);
    if (100 * Math.abs(ratio - 1) > plate.threshold(Threshold.CURVE_AGREEMENT)) {
      add(new CurveCause.CurvesDiffer(ratio));
    }
  }
}
