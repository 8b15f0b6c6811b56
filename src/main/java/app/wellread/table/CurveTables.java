package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.CurveFitter;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tables of Wellread's own standard curves. */
final class CurveTables {
  private CurveTables() {}

  /** {@code judged} is the same well as the numbers in use read it back. */
  private record Point(Analyte analyte, Calibrator calibrator, Optional<Calibrator> judged) {
    /** A report without intensities has only Q-View's read-back. */
    static Stream<Point> all(AnalyteRun run) {
      List<Calibrator> own = run.curve().calibrators();
      List<Calibrator> judged = run.recovery().calibrators();
      return own.isEmpty()
          ? judged.stream()
              .map(each -> new Point(run.analyte(), each.unfitted(), Optional.of(each)))
          : own.stream()
              .map(each -> new Point(run.analyte(), each, run.recovery().at(each.well())));
    }
  }

  private record Reread(Recalculated well, Status status) {}

  private static Columns.Getter<StandardCurve, Double> fitted(
      ToDoubleFunction<CurveFitter.Fit> value) {
    return curve -> curve.fit() == null ? null : value.applyAsDouble(curve.fit());
  }

  static Table curves(String name, StudyAnalysis study) {
    return new Columns<StandardCurve>()
        .text("analyte", "Analyte", curve -> curve.analyte().name())
        .text("model", "Model", curve -> curve.model().id())
        .text("weighting", "Weighting", curve -> curve.weighting().id())
        .number("a", "a", fitted(fit -> fit.curve().a()))
        .number("d", "d", fitted(fit -> fit.curve().d()))
        .number("c", "c", fitted(fit -> fit.curve().c()))
        .number("b", "b", fitted(fit -> fit.curve().b()))
        .number("g", "g", fitted(fit -> fit.curve().g()))
        .number("rss", "Residual sum of squares", fitted(CurveFitter.Fit::rss))
        .number("r_squared", "R²", fitted(CurveFitter.Fit::rSquared))
        .integer("levels", "Levels", curve -> curve.recovery().levels())
        .integer("levels_passed", "Levels passed", curve -> curve.recovery().levelsPassed())
        .text("status", "Status", StandardCurve::status)
        .number("range_low", "Range from", curve -> curve.recovery().range().low())
        .number("range_high", "Range to", curve -> curve.recovery().range().high())
        .perPlate(name, study, analysed -> analysed.curves().stream());
  }

  static Table calibrators(String name, StudyAnalysis study) {
    return new Columns<Point>()
        .text("analyte", "Analyte", point -> point.analyte().name())
        .text("well_group", "Group", point -> point.calibrator().group().reported().name())
        .text("well", "Well", point -> point.calibrator().well().label())
        .number("nominal", "Nominal", point -> point.calibrator().nominal())
        .number("signal", "Signal", point -> point.calibrator().signal())
        .number("back_calculated", "Back-calculated", point -> point.calibrator().backCalculated())
        .number("recovery_percent", "Recovery (%)", point -> point.calibrator().recoveryPercent())
        .bool("used", "In the fit", point -> point.calibrator().used())
        .bool("passed", "Passed", point -> point.calibrator().passed())
        .number(
            "judged_recovery_percent",
            "Recovery by the curve in use (%)",
            point -> point.judged().map(Calibrator::recoveryPercent).orElse(null))
        .text(
            "judged_result",
            "Result by the curve in use",
            point -> point.judged().map(Calibrator::result).orElse(null))
        .perPlate(name, study, analysed -> analysed.runs().stream().flatMap(Point::all));
  }

  static Table recalculated(String name, StudyAnalysis study) {
    return new Columns<Reread>()
        .text("well_group", "Group", row -> row.well().group().reported().name())
        .add(Column.SAMPLE, row -> row.well().group().sampleId())
        .text("well", "Well", row -> row.well().well().label())
        .analyte(row -> row.well().analyte())
        .number("concentration", "Recalculated", row -> row.well().concentration().value())
        .flag(row -> row.well().concentration())
        .number(
            "reported_concentration", "Reported by Q-View", row -> row.well().reported().value())
        .text("reported_flag", "Q-View's flag", row -> row.well().reported().flag().id())
        .bool("curve_passed", "Curve passed", row -> row.well().curvePassed())
        .status(Reread::status)
        .perPlate(name, study, analysed -> rereads(study.judge(analysed)));
  }

  private static Stream<Reread> rereads(Judgement judged) {
    return judged.analysed().recalculated().stream()
        .map(well -> new Reread(well, judged.value(well.group(), well.analyte()).status()));
  }
}
