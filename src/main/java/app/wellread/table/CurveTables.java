package app.wellread.table;

import app.wellread.analysis.Calibrator;
import app.wellread.analysis.CurveFitter;
import app.wellread.analysis.Recalculated;
import app.wellread.analysis.StandardCurve;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Analyte;
import java.util.function.ToDoubleFunction;

/** The tables of Wellread's own standard curves. */
final class CurveTables {
  private CurveTables() {}

  private record Point(Analyte analyte, Calibrator calibrator) {}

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
        .integer("levels", "Levels", StandardCurve::levels)
        .integer("levels_passed", "Levels passed", StandardCurve::levelsPassed)
        .text("status", "Status", StandardCurve::status)
        .perPlate(name, study, assessed -> assessed.curves().stream());
  }

  static Table calibrators(String name, StudyAnalysis study) {
    return new Columns<Point>()
        .text("analyte", "Analyte", point -> point.analyte().name())
        .text("well_group", "Group", point -> point.calibrator().group().name())
        .text("well", "Well", point -> point.calibrator().well().label())
        .number("nominal", "Nominal", point -> point.calibrator().nominal())
        .number("signal", "Signal", point -> point.calibrator().signal())
        .number("back_calculated", "Back-calculated", point -> point.calibrator().backCalculated())
        .number("recovery_percent", "Recovery (%)", point -> point.calibrator().recoveryPercent())
        .bool("used", "In the fit", point -> point.calibrator().used())
        .bool("passed", "Passed", point -> point.calibrator().passed())
        .perPlate(
            name,
            study,
            assessed ->
                assessed.curves().stream()
                    .flatMap(
                        curve ->
                            curve.calibrators().stream()
                                .map(each -> new Point(curve.analyte(), each))));
  }

  static Table recalculated(String name, StudyAnalysis study) {
    return new Columns<Recalculated>()
        .group(Recalculated::group)
        .text("well", "Well", row -> row.well().label())
        .analyte(Recalculated::analyte)
        .number("concentration", "Recalculated", row -> row.concentration().value())
        .flag(Recalculated::concentration)
        .number("reported_concentration", "Reported by Q-View", row -> row.reported().value())
        .text("reported_flag", "Q-View's flag", row -> row.reported().flag().id())
        .bool("curve_passed", "Curve passed", Recalculated::curvePassed)
        .perPlate(name, study, assessed -> assessed.recalculated().stream());
  }
}
