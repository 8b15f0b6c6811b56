package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.IntensitySummary;
import app.wellread.assay.Analyte;
import app.wellread.assay.Finding;
import app.wellread.assay.Well;
import java.util.Map;

/** The tables of the quality checks. */
final class CheckTables {
  private CheckTables() {}

  static Table summary(String name, StudyAnalysis study) {
    return new Columns<IntensitySummary>()
        .type(IntensitySummary::type)
        .analyte(IntensitySummary::analyte)
        .integer("n", "Wells", row -> row.stats().n())
        .number("mean", "Mean", row -> row.stats().mean())
        .number("sd", "SD", row -> row.stats().sd())
        .number("cv", "CV (fraction)", row -> row.stats().cv())
        .number("min", "Lowest", row -> row.stats().min())
        .number("max", "Highest", row -> row.stats().max())
        .integer("n_observed", "With a number", row -> row.stats().n())
        .integer("n_missing", "Without one", IntensitySummary::missing)
        .integer("n_censored", "With a limit", IntensitySummary::censored)
        .perPlate(
            name,
            study,
            analysed ->
                IntensitySummary.of(analysed.plate().analytes(), analysed.plate()::groups)
                    .stream());
  }

  static Table findings(String name, StudyAnalysis study) {
    return new Columns<Finding>()
        .text("severity", "Severity", found -> found.severity().id())
        .text("check", "Check", found -> found.check().id())
        .text("sample_id", "Sample", Finding::sampleId)
        .text("well", "Well", found -> Well.join(found.wells()))
        .text("analyte", "Analyte", Finding::analyte)
        .text("message", "Message", Finding::message)
        .perPlate(name, study, analysed -> study.judge(analysed).findings().stream());
  }

  static Table templateCheck(String name, StudyAnalysis study) {
    return new Columns<TemplateDifference>()
        .text("well", "Well", row -> row.well().label())
        .text("field", "What differs", row -> row.field().id())
        .text("project_value", "In the project", TemplateDifference::project)
        .text("template_value", "In the template", TemplateDifference::template)
        .perPlate(name, study, analysed -> TemplateDifference.of(analysed.edited()).stream());
  }

  static Table verdicts(String name, StudyAnalysis study) {
    return new Columns<Map.Entry<Analyte, Verdict>>()
        .text("analyte", "Analyte", row -> row.getKey().name())
        .text("verdict", "Verdict", row -> row.getValue().level().id())
        .text("reason", "Reason", row -> row.getValue().reason())
        .perPlate(name, study, analysed -> study.judge(analysed).verdicts().entrySet().stream());
  }

  static Table settings(String name, StudyAnalysis study) {
    return new Columns<Setting>()
        .text("setting", "Setting", Setting::name)
        .text("analyte", "Analyte", Setting::analyte)
        .text("value", "Value", Setting::value)
        .perPlate(
            name,
            study,
            analysed -> Setting.of(analysed.plate(), study.study().finalOptions()).stream());
  }
}
