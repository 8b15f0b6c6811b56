package app.wellread.table;

import app.wellread.analysis.IntensitySummary;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.TemplateDifference;
import app.wellread.analysis.Verdict;
import app.wellread.assay.Analyte;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.Numbers;
import app.wellread.assay.Version;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tables of the quality checks. */
final class CheckTables {
  private CheckTables() {}

  private record Setting(String name, @Nullable String analyte, String value) {}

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
        .perPlate(name, study, assessed -> IntensitySummary.of(assessed.plate()).stream());
  }

  static Table findings(String name, StudyAnalysis study) {
    return new Columns<Finding>()
        .text("severity", "Severity", found -> found.severity().id())
        .text("check", "Check", found -> found.check().id())
        .text("sample_id", "Sample", Finding::sampleId)
        .text("well", "Well", found -> Well.join(found.wells()))
        .text("analyte", "Analyte", Finding::analyte)
        .text("message", "Message", Finding::message)
        .perPlate(name, study, assessed -> study.judge(assessed).findings().stream());
  }

  static Table templateCheck(String name, StudyAnalysis study) {
    return new Columns<TemplateDifference>()
        .text("well", "Well", row -> row.well().label())
        .text("field", "What differs", row -> row.field().id())
        .text("project_value", "In the project", TemplateDifference::project)
        .text("template_value", "In the template", TemplateDifference::template)
        .perPlate(name, study, assessed -> TemplateDifference.of(assessed.edited()).stream());
  }

  static Table verdicts(String name, StudyAnalysis study) {
    return new Columns<Map.Entry<Analyte, Verdict>>()
        .text("analyte", "Analyte", row -> row.getKey().name())
        .text("verdict", "Verdict", row -> row.getValue().level().id())
        .text("reason", "Reason", row -> row.getValue().reason())
        .perPlate(name, study, assessed -> study.judge(assessed).verdicts().entrySet().stream());
  }

  static Table settings(String name, StudyAnalysis study) {
    return new Columns<Setting>()
        .text("setting", "Setting", Setting::name)
        .text("analyte", "Analyte", Setting::analyte)
        .text("value", "Value", Setting::value)
        .perPlate(name, study, assessed -> settings(assessed.plate().choices()).stream());
  }

  private static List<Setting> settings(Choices choices) {
    CurveOptions curves = choices.curves();
    List<Setting> settings = new ArrayList<>();
    settings.add(new Setting("wellread_version", null, Version.NUMBER));
    choices
        .thresholds()
        .values()
        .forEach(
            (threshold, value) ->
                settings.add(new Setting(threshold.id(), null, Numbers.exact(value))));
    settings.add(
        new Setting("model", null, curves.model() == null ? "as reported" : curves.model().id()));
    settings.add(new Setting("weighting", null, curves.weighting().id()));
    settings.add(new Setting("strip_prefix", null, Table.text(choices.stripPrefix())));
    if (curves.dilutionFactor() != null) {
      settings.add(new Setting("dilution_factor", null, Numbers.exact(curves.dilutionFactor())));
    }
    if (curves.topLevel() != null) {
      settings.add(new Setting("top_level", null, curves.topLevel().id()));
    }
    new TreeMap<>(curves.topCalibrators())
        .forEach(
            (analyte, top) ->
                settings.add(new Setting("top_calibrator", analyte, Numbers.exact(top))));
    curves
        .sortedExclusions()
        .forEach(
            left ->
                settings.add(
                    new Setting("excluded_calibrator", left.analyte(), left.well().label())));
    return settings;
  }
}
