package app.wellread.table;

import app.wellread.analysis.AssaySummary;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.CategoryShare;
import app.wellread.analysis.sheet.ChangeSummary;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.GeometricMean;
import app.wellread.analysis.sheet.GroupSummary;
import app.wellread.analysis.sheet.Interval;
import app.wellread.assay.AnalyteSheet;
import org.jspecify.annotations.Nullable;

/**
 * What the study found, by group; and the analyte sheet, in the form in which it can be read again.
 */
public final class SummaryTables {
  public static final String KEY =
      "Failed, rejected and excluded values count as missing. A quantile that depends on values out"
          + " of range is given as its bounds.";

  private SummaryTables() {}

  static Table groups(String name, StudyAnalysis study) {
    FinalSheet sheet = study.finalSheet();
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
        .number("percent_below", "Below range (%)", row -> row.percent(row.below()))
        .number("percent_above", "Above range (%)", row -> row.percent(row.above()))
        .add(
            "geometric_mean",
            "Geometric mean",
            Column.Type.NUMERIC_RESULT,
            row -> ofMean(row, GeometricMean::mean))
        .add(
            "mean_low",
            "95% interval, low",
            Column.Type.NUMERIC_RESULT,
            row -> ofMean(row, mean -> mean.interval().low()))
        .add(
            "mean_high",
            "95% interval, high",
            Column.Type.NUMERIC_RESULT,
            row -> ofMean(row, mean -> mean.interval().high()))
        .text(
            Column.NOTES.name(),
            Column.NOTES.heading(),
            row -> (onTheMean(row) + " " + sheet.peopleTwice(row.group())).strip())
        .whole(
            name,
            () ->
                sheet.analytes().stream()
                    .flatMap(analyte -> GroupSummary.of(sheet, analyte).stream()));
  }

  private static @Nullable Quantity ofMean(
      GroupSummary row, Columns.Getter<GeometricMean, Double> part) {
    return row.geometricMean().map(mean -> mean.marked(part.get(mean))).orElse(null);
  }

  private static String onTheMean(GroupSummary row) {
    return row.geometricMean()
        .map(
            mean -> mean.onStandIns() ? "The mean rests on stand-ins for values out of range." : "")
        .orElse(
            row.values().isEmpty()
                ? ""
                : "No mean, because not every value is a number above zero.");
  }

  static Table changes(String name, StudyAnalysis study) {
    FinalSheet sheet = study.finalSheet();
    return new Columns<ChangeSummary>()
        .text("group", "Group", ChangeSummary::group)
        .text("analyte", "Analyte", row -> row.analyte().name())
        .text("from", "From", ChangeSummary::from)
        .text("to", "To", ChangeSummary::to)
        .integer("n", "n", row -> row.ratios().size())
        .number("ratio", "Ratio", row -> row.ratio().map(GeometricMean::mean).orElse(null))
        .number(
            "ci_low",
            "95% interval, low",
            row -> row.ratio().map(ratio -> ratio.interval().low()).orElse(null))
        .number(
            "ci_high",
            "95% interval, high",
            row -> row.ratio().map(ratio -> ratio.interval().high()).orElse(null))
        .integer("n_left_out", "Left out", ChangeSummary::leftOut)
        .integer("n_check", "Still to check", ChangeSummary::toCheck)
        .whole(
            name,
            () ->
                sheet.analytes().stream()
                    .flatMap(analyte -> ChangeSummary.of(sheet, analyte).stream()));
  }

  static Table assay(String name, StudyAnalysis study) {
    return new Columns<AssaySummary>()
        .analyte(AssaySummary::analyte)
        .integer("n", "n", row -> row.values().values().size())
        .number(
            "percent_below", "Below range (%)", row -> row.values().percent(row.values().below()))
        .number(
            "percent_above", "Above range (%)", row -> row.values().percent(row.values().above()))
        .number("within_plate_cv", "Within-plate CV (%)", AssaySummary::withinPlate)
        .number("between_plate_cv", "Between-plate CV (%)", AssaySummary::betweenPlates)
        .integer("plates", "Plates", AssaySummary::plates)
        .integer("plates_failed", "Plates failed", AssaySummary::platesFailed)
        .number("range_low", "Range from", row -> row.range().low())
        .number("range_high", "Range to", row -> row.range().high())
        .whole(name, () -> AssaySummary.of(study).stream());
  }

  static Table categories(String name, StudyAnalysis study) {
    FinalSheet sheet = study.finalSheet();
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
        .text(Column.NOTES.name(), Column.NOTES.heading(), row -> sheet.peopleTwice(row.group()))
        .whole(
            name,
            () ->
                sheet.categorised().stream()
                    .flatMap(analyte -> CategoryShare.of(sheet, analyte).stream()));
  }

  public static Table analyteSheet(AnalyteSheet sheet) {
    Columns<AnalyteSheet.Row> columns = new Columns<>();
    sheet
        .headings()
        .forEach(
            heading ->
                columns.text(
                    heading,
                    Words.capitalised(heading),
                    row -> row.cells().get(AnalyteSheet.HEADINGS.indexOf(heading))));
    return columns.whole("analyte sheet", () -> sheet.rows().stream());
  }
}
