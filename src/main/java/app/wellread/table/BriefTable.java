package app.wellread.table;

import app.wellread.analysis.AssaySummary;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.sheet.CategoryShare;
import app.wellread.analysis.sheet.ChangeSummary;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.GeometricMean;
import app.wellread.analysis.sheet.GroupSummary;
import app.wellread.analysis.sheet.Interval;
import app.wellread.analysis.study.Agreement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A summary as people read it, on the page and on paper: rounded, and with each interval beside its
 * number.
 *
 * @param headings one that starts with {@code #} is that of a column of numbers
 */
public record BriefTable(List<String> headings, List<List<String>> rows) {
  public static final String KEY_OF_MEANS =
      "A geometric mean needs every value in range, or a stand-in above zero (‡).";
  public static final String KEY_OF_CHANGES =
      "The ratio is the geometric mean of later over first, among the people who have both values"
          + " in range.";
  public static final String KEY_OF_AGREEMENT =
      "The ratio is the geometric mean of second over first, among the samples that are in range on"
          + " both. The concordance is Lin's, of the logs.";
  public static final String KEY_OF_ASSAY =
      "The range takes in every dilution that was used. The within-plate CV is that of the samples'"
          + " replicates, and the between-plate CV that of the controls within each lot.";

  private static <R> BriefTable of(
      Stream<R> rows, Function<R, List<Object>> cells, String... headings) {
    return new BriefTable(
        List.of(headings),
        rows.map(row -> cells.apply(row).stream().map(String::valueOf).toList()).toList());
  }

  /** For a table that stands under its analyte's name. */
  public BriefTable withoutAnalyte() {
    return without(0);
  }

  /** For a table that has one group only. */
  public BriefTable withoutGroup() {
    return without(1);
  }

  private BriefTable without(int column) {
    UnaryOperator<List<String>> rest =
        cells ->
            Stream.concat(cells.subList(0, column).stream(), cells.stream().skip(column + 1L))
                .toList();
    return new BriefTable(rest.apply(headings), rows.stream().map(rest).toList());
  }

  public static BriefTable ofGroups(FinalSheet sheet, List<Analyte> analytes) {
    return of(
        analytes.stream().flatMap(analyte -> GroupSummary.of(sheet, analyte).stream()),
        row ->
            List.of(
                row.analyte().heading(),
                row.group(),
                count(row.values().size(), row.toCheck()),
                row.below(),
                row.above(),
                row.missing(),
                row.quantile(0.5).map(Interval::text).orElse(""),
                row.quantile(0.25)
                    .map(low -> low.text() + "; " + row.quantile(0.75).orElseThrow().text())
                    .orElse(""),
                row.geometricMean().map(BriefTable::text).orElse("")),
        "Analyte",
        "Group",
        "#n",
        "#Below range",
        "#Above range",
        "#Missing",
        "#Median",
        "#Quartiles",
        "#Geometric mean (95% interval)");
  }

  public static BriefTable ofCategories(FinalSheet sheet, List<Analyte> analytes) {
    return of(
        analytes.stream().flatMap(analyte -> CategoryShare.of(sheet, analyte).stream()),
        row ->
            List.of(
                row.analyte().name(),
                row.group(),
                row.category(),
                count(row.count(), row.toCheck()),
                percent(row.percent().orElse(null)),
                row.interval()
                    .map(ends -> percent(ends.low()) + " to " + percent(ends.high()))
                    .orElse("")),
        "Analyte",
        "Group",
        "Category",
        "#n",
        "#Percent",
        "#95% interval");
  }

  public static BriefTable ofChanges(FinalSheet sheet, List<Analyte> analytes) {
    return of(
        analytes.stream().flatMap(analyte -> ChangeSummary.of(sheet, analyte).stream()),
        row ->
            List.of(
                row.analyte().name(),
                row.group(),
                row.from() + " to " + row.to(),
                count(row.ratios().size(), row.toCheck()),
                row.leftOut(),
                row.ratio().map(BriefTable::text).orElse("")),
        "Analyte",
        "Group",
        "Visits",
        "#People",
        "#Left out",
        "#Ratio (95% interval)");
  }

  public static BriefTable ofAgreements(List<Agreement> agreements) {
    return of(
        agreements.stream(),
        row ->
            List.of(
                row.analyte().name(),
                row.title(row.first()),
                row.title(row.second()),
                row.pairs().size(),
                number(row.ratio()),
                ends(row.limits()),
                number(row.concordance())),
        "Analyte",
        "First",
        "Second",
        "#n",
        "#Ratio",
        "#95% limits of agreement",
        "#Concordance");
  }

  public static BriefTable ofAssay(StudyAnalysis study) {
    return of(
        AssaySummary.of(study).stream(),
        row ->
            List.of(
                row.analyte().heading(),
                row.range().isKnown() ? row.range().text() : "",
                row.values().values().size(),
                percent(row.values().percent(row.values().below())),
                percent(row.values().percent(row.values().above())),
                percent(row.withinPlate()),
                percent(row.betweenPlates()),
                row.platesFailed() + " of " + row.plates()),
        "Analyte",
        "#Range",
        "#n",
        "#Below range",
        "#Above range",
        "#Within-plate CV",
        "#Between-plate CV",
        "#Plates failed");
  }

  private static String count(int all, long toCheck) {
    return all + (toCheck == 0 ? "" : " (" + toCheck + " to check)");
  }

  private static String text(GeometricMean mean) {
    return number(mean.mean())
        + (mean.onStandIns() ? Quantity.STAND_IN : "")
        + (mean.interval().isKnown() ? " (" + ends(mean.interval()) + ")" : "");
  }

  private static String ends(Bounds bounds) {
    return bounds.isKnown() ? number(bounds.low()) + " to " + number(bounds.high()) : "";
  }

  /** Three digits are as many as such an estimate has. */
  private static String number(@Nullable Double number) {
    return number == null || !Double.isFinite(number)
        ? ""
        : Numbers.exact(Numbers.round(number, 3));
  }

  private static String percent(@Nullable Double percent) {
    return percent == null ? "" : Numbers.percent(percent);
  }
}
