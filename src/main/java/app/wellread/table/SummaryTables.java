package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.CategoryShare;
import app.wellread.analysis.sheet.GroupSummary;
import app.wellread.analysis.sheet.Interval;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import java.util.List;

/**
 * What the study found, by group; and the analyte sheet, in the form in which it can be read again.
 */
public final class SummaryTables {
  public static final String KEY =
      "Failed, rejected and excluded values count as missing. A quantile that depends on values out"
          + " of range is given as its bounds.";

  private SummaryTables() {}

  static Table groups(String name, StudyAnalysis study) {
    return groups(name, study, study.finalSheet().analytes());
  }

  public static Table groups(String name, StudyAnalysis study, List<Analyte> analytes) {
    return new Columns<GroupSummary>()
        .text("group", "Group", GroupSummary::group)
        .analyte(GroupSummary::analyte)
        .integer("n", "n", row -> row.values().size())
        .integer("n_below", "Below range", GroupSummary::below)
        .integer("n_above", "Above range", GroupSummary::above)
        .integer("n_missing", "Missing", GroupSummary::missing)
        .add("median", "Median", Column.Type.RESULT, row -> row.quantile(0.5).orElse(null))
        .add("q1", "Lower quartile", Column.Type.RESULT, row -> row.quantile(0.25).orElse(null))
        .add("q3", "Upper quartile", Column.Type.RESULT, row -> row.quantile(0.75).orElse(null))
        .integer("n_check", "Still to check", GroupSummary::toCheck)
        .whole(
            name,
            () ->
                analytes.stream()
                    .flatMap(analyte -> GroupSummary.of(study.finalSheet(), analyte).stream()));
  }

  static Table categories(String name, StudyAnalysis study) {
    return categories(name, study, study.finalSheet().categorised());
  }

  public static Table categories(String name, StudyAnalysis study, List<Analyte> analytes) {
    return new Columns<CategoryShare>()
        .text("group", "Group", CategoryShare::group)
        .text("analyte", "Analyte", row -> row.analyte().name())
        .text("category", "Category", CategoryShare::category)
        .integer("n", "n", CategoryShare::count)
        .number("percent", "Percent", row -> row.percent().orElse(null))
        .number(
            "ci_low", "95% interval, low", row -> row.interval().map(Interval::low).orElse(null))
        .number(
            "ci_high", "95% interval, high", row -> row.interval().map(Interval::high).orElse(null))
        .integer("n_check", "Still to check", CategoryShare::toCheck)
        .whole(
            name,
            () ->
                analytes.stream()
                    .flatMap(analyte -> CategoryShare.of(study.finalSheet(), analyte).stream()));
  }

  public static Table analyteSheet(AnalyteSheet sheet) {
    Columns<AnalyteSheet.Row> columns = new Columns<>();
    AnalyteSheet.HEADINGS.forEach(
        heading ->
            columns.text(
                heading,
                Words.capitalised(heading),
                row -> row.cells().get(AnalyteSheet.HEADINGS.indexOf(heading))));
    return columns.whole("analyte sheet", () -> sheet.rows().stream());
  }
}
