package app.wellread.analysis.plate;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibration;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.Nominals;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern.Effect;
import app.wellread.assay.Check;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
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

  private CurveChecks(EditedPlate plate, Nominals nominals, AnalyteRun run) {
    this.plate = plate;
    this.nominals = nominals;
    this.run = run;
    calibration = new Calibration(plate, nominals, run.analyte());
  }

  static List<Concern> of(EditedPlate plate, Nominals nominals, AnalyteRun run) {
    CurveChecks checks = new CurveChecks(plate, nominals, run);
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

  private void outcome() {
    Recovery recovery = run.recovery();
    switch (recovery.outcome()) {
      case NO_STANDARDS -> concerns.add(Concern.note(Check.NO_STANDARDS, recovery.reason()));
      case NO_FIT ->
          concerns.add(
              Effect.FAIL.of(
                  Check.CURVE_FIT,
                  "the calibrators give no curve",
                  recovery.reason(),
                  "Check how they were made up, and run the plate again."));
      case REJECTED -> concerns.add(spoiler(Effect.FAIL).orElseGet(this::failure));
      case SHORT -> {
        // Q-View's short range is no reason to turn from its numbers to ours.
        Optional<Concern> spoiler =
            run.basis() == AnalyteRun.Basis.OWN_CURVE ? spoiler(Effect.LOOK) : Optional.empty();
        concerns.add(
            spoiler.orElseGet(
                () ->
                    Effect.LOOK.of(
                        Check.CALIBRATOR_RECOVERY,
                        "the range is short",
                        recovery.reason(),
                        "Values inside the range can be used; those outside it are marked.")));
        if (spoiler.isEmpty()) {
          strays();
        }
      }
      case ACCEPTED -> strays();
    }
  }

  private boolean ownCurveWouldPass() {
    return run.basis() == AnalyteRun.Basis.Q_VIEW
        && run.curve().recovery().outcome() == Recovery.Outcome.ACCEPTED;
  }

  private Concern failure() {
    return ownCurveWouldPass()
        ? Effect.FAIL.of(
            Check.CALIBRATOR_RECOVERY,
            "Q-View's curve fails, but Wellread's passes",
            run.recovery().reason(),
            "Check the standards' concentrations and the model in Q-View, or use Wellread's curve.")
        : Effect.FAIL.of(
            Check.CALIBRATOR_RECOVERY,
            "the curve fails",
            run.recovery().reason(),
            "Look at the curve. Unless it can be mended, run the plate again.");
  }

  private Optional<Concern> spoiler(Effect effect) {
    return ownCurveWouldPass()
        ? Optional.empty()
        : calibration.spoiler(run.curve()).map(spoiler -> spoiledBy(spoiler, effect));
  }

  private Concern spoiledBy(Calibrator spoiler, Effect effect) {
    boolean ours = run.basis() == AnalyteRun.Basis.OWN_CURVE;
    String cure =
        "leaving out "
            + spoiler.well()
            + " makes "
            + (ours ? "this" : "Wellread's")
            + " curve pass";
    String detail = run.recovery().reason() + " " + Words.capitalised(cure) + ".";
    String advice =
        "Look at that well, and leave it out if it is at fault."
            + (ours ? "" : " Then use Wellread's curve, or mask the well in Q-View.");
    return effect
        .of(Check.CALIBRATOR_RECOVERY, cure, detail, advice)
        .in(spoiler.group(), List.of(spoiler.well()));
  }

  /** The calibrators that a usable curve can spare. */
  private void strays() {
    Map<Group, List<Well>> anchors = new LinkedHashMap<>();
    for (Calibrator calibrator : run.recovery().calibrators()) {
      if (calibrator.failed()) {
        concerns.add(stray(calibrator));
      } else if (calibrator.used() && calibrator.anchor()) {
        anchors
            .computeIfAbsent(calibrator.group(), group -> new ArrayList<>())
            .add(calibrator.well());
      }
    }
    Concern anchor =
        Effect.NOTE.of(
            Check.CALIBRATOR_RECOVERY,
            "Anchor levels beyond the range",
            "This level lies beyond the range. It anchors the fit and is not counted.",
            "");
    anchors.forEach((group, wells) -> concerns.add(anchor.in(group, wells)));
  }

  private static Concern stray(Calibrator calibrator) {
    Double recovery = calibrator.recoveryPercent();
    String how =
        recovery == null
            ? "lies beyond the end of the curve"
            : "reads back as "
                + Numbers.percent(recovery)
                + " of its nominal "
                + Numbers.brief(calibrator.nominal());
    String detail = "The calibrator " + how + ". The curve can spare it.";
    return Effect.NOTE
        .of(Check.CALIBRATOR_RECOVERY, "Single calibrators out of tolerance", detail, "")
        .in(calibrator.group(), List.of(calibrator.well()));
  }

  private void leftOut() {
    for (Calibrator calibrator : run.curve().calibrators()) {
      if (calibrator.use() == Calibrator.Use.EXCLUDED) {
        String detail =
            "You left this calibrator out of Wellread's curve."
                + (run.basis() == AnalyteRun.Basis.Q_VIEW ? " The values are still Q-View's." : "");
        concerns.add(
            Concern.note(Check.CALIBRATOR_EXCLUDED, detail)
                .in(calibrator.group(), List.of(calibrator.well())));
      }
    }
  }

  private void hook() {
    List<Calibrator> hooked =
        run.curve().calibrators().stream()
            .filter(each -> each.use() == Calibrator.Use.HOOKED)
            .toList();
    if (!hooked.isEmpty()) {
      Effect effect = plate.has(Edit.Action.NO_HOOK, run.analyte()) ? Effect.NOTE : Effect.CHECK;
      concerns.add(
          effect
              .of(
                  Check.HOOK_EFFECT,
                  "the signal turns back at the top of the curve",
                  "The signal turns back at the top of the curve, so these calibrators are left out"
                      + " of Wellread's fit.",
                  run.falls()
                      ? "Check how the top calibrator was made up."
                      : "A very high sample could read falsely low: confirm high samples at a"
                          + " higher dilution.")
              .in(
                  hooked.stream().map(Calibrator::group).distinct().toList(),
                  hooked.stream().map(Calibrator::well).toList()));
    }
  }

  private void missingCurve() {
    if (plate.has(Edit.Action.USE_RECALCULATED, run.analyte())
        && run.basis() != AnalyteRun.Basis.OWN_CURVE) {
      concerns.add(
          Effect.CHECK.of(
              Check.EDIT,
              "there is no curve of Wellread's to use",
              "An edit asks for Wellread's curve, but there is none, so the values are still"
                  + " Q-View's.",
              run.curve().recovery().reason()));
    }
  }

  private void guessedOrder() {
    if (nominals.guessesOrder(run.analyte())) {
      String first = nominals.end(CurveOptions.TopLevel.FIRST).orElseThrow().sampleId();
      concerns.add(
          Effect.LOOK.of(
              Check.CALIBRATOR_ORDER,
              "nothing shows which calibrator is the top",
              first
                  + " was taken as the top calibrator, but the plate has neither concentrations nor"
                  + " a blank to confirm it.",
              "Say which it is under Top calibrators, or with --top-level."));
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
      concerns.add(
          Effect.LOOK.of(
              Check.CURVE_MISMATCH,
              "Q-View's samples and Wellread's differ",
              "By Wellread's curve the samples read "
                  + Words.roughly(ratio)
                  + (ratio > 1 ? " higher" : " lower")
                  + " than by Q-View's, at the median.",
              "Check the dilutions, the model and the standards' concentrations in Q-View."));
    }
  }
}
