package app.wellread.export.figure;

import app.wellread.analysis.Assessment;
import app.wellread.analysis.Result;
import app.wellread.analysis.StandardCurve;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.Verdict;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Version;
import app.wellread.assay.WellType;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMaps;
import app.wellread.export.figure.Pages.Col;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The PDF that is filed in the lab book. */
public final class PlateReport {
  private static final int ANALYTES_ACROSS = 4;
  private static final double CURVE_HEIGHT = 165;

  private final Assessment assessed;
  private final Plate plate;
  private final Pages pages;

  private PlateReport(Assessment assessed) {
    this.assessed = assessed;
    plate = assessed.plate();
    pages =
        new Pages(
            "Wellread "
                + Version.NUMBER
                + " · "
                + plate.source().fileName()
                + " · for research use; no regulatory compliance is claimed");
  }

  /** One report after another, for those of the study's plates that are given. */
  public static void write(StudyAnalysis study, List<Assessment> plates, OutputStream out)
      throws IOException {
    Pdf.write(
        "Plate report",
        plates.stream().flatMap(plate -> new PlateReport(plate).layOut(study).stream()).toList(),
        Pages.WIDTH,
        Pages.HEIGHT,
        out);
  }

  private List<Consumer<Pen>> layOut(StudyAnalysis study) {
    pages.title("Plate report: " + plate.title());
    identity();
    Verdict verdict = study.verdict(assessed);
    pages.heading("Verdict: " + verdict.level().title() + ". " + verdict.reason(), 40);
    pages.table(
        List.of(
            new Col("Analyte", 0.2, false),
            new Col("Verdict", 0.13, false),
            new Col("Reason", 0.67, false)),
        assessed.verdicts().entrySet().stream()
            .map(
                each ->
                    List.of(
                        each.getKey().name(),
                        each.getValue().level().title(),
                        each.getValue().reason()))
            .toList());
    findings(study.findings(assessed));
    if (plate.hasReport()) {
      pages.charts(List.of(PlateMaps.byType(plate)), 1, 230);
      curves();
    }
    settings();
    results();
    return pages.finish();
  }

  private void identity() {
    List<List<String>> rows = new ArrayList<>();
    Stream.of(
            Map.entry("plate", "Plate"),
            Map.entry("product", "Product and lot"),
            Map.entry("image", "Image"),
            Map.entry("user", "User"),
            Map.entry("report_created", "Report created"),
            Map.entry("qview_version", "Q-View version"))
        .forEach(
            field ->
                plate
                    .field(field.getKey())
                    .ifPresent(value -> rows.add(List.of(field.getValue(), value))));
    rows.add(
        List.of(
            "File",
            plate.source().fileName()
                + ", read by "
                + plate.source().method().id()
                + " on "
                + plate.source().parsedAt()
                + (plate.hasReport()
                    ? "; report " + plate.reportNumber() + " of " + plate.source().reports().size()
                    : "")));
    pages.table(List.of(new Col("", 0.2, false), new Col("", 0.8, false)), rows);
  }

  private void findings(List<Finding> findings) {
    pages.heading("Findings", 40);
    if (findings.isEmpty()) {
      pages.note("None.");
    }
    pages.table(
        List.of(
            new Col("Severity", 0.09, false),
            new Col("Where", 0.27, false),
            new Col("Finding", 0.64, false)),
        findings.stream()
            .map(
                found ->
                    List.of(
                        found.severity().id(),
                        found.place().isEmpty() ? "Whole plate" : found.place(),
                        found.message()))
            .toList());
  }

  private void curves() {
    pages.heading(Figure.Name.STANDARD_CURVES.title(), CURVE_HEIGHT + 20);
    if (assessed.curves().stream().allMatch(curve -> curve.calibrators().isEmpty())) {
      assessed.curves().stream().map(StandardCurve::reason).distinct().forEach(pages::note);
      return;
    }
    pages.note(
        "Weighting: "
            + plate.choices().curves().weighting().title()
            + ". These curves check the plate. They do not change Q-View's concentrations.");
    pages.charts(Figure.Name.STANDARD_CURVES.of(assessed).panels(), 3, CURVE_HEIGHT);
  }

  private void results() {
    Table table = TableName.RESULTS.of(new StudyAnalysis(Study.of(plate)));
    int fixed = table.indexOf("dilution") + 1;
    int type = table.indexOf("well_type");
    int count = table.columns().size() - fixed;
    for (int first = 0; first < count; first += ANALYTES_ACROSS) {
      int[] shown =
          IntStream.concat(
                  IntStream.range(0, fixed),
                  IntStream.range(fixed + first, fixed + Math.min(count, first + ANALYTES_ACROSS)))
              .toArray();
      double[] shares = {0.21, 0.1, 0.1, 0.09};
      pages.heading("Results, as reported by Q-View" + (first > 0 ? " (continued)" : ""), 200);
      pages.note(
          "< and > give the limit of the range. * marks Wellread's mean of the replicates, where"
              + " Q-View gave no average.");
      pages.table(
          Arrays.stream(shown)
              .mapToObj(
                  i ->
                      new Col(
                          table.columns().get(i).title(),
                          i < fixed ? shares[i] : 0.5 / ANALYTES_ACROSS,
                          table.columns().get(i).type().isNumeric()))
              .toList(),
          table
              .rows()
              .map(
                  row ->
                      Arrays.stream(shown)
                          .mapToObj(
                              i ->
                                  i == type ? WellType.titleOf(text(row.get(i))) : text(row.get(i)))
                          .toList())
              .toList());
    }
  }

  private static String text(@Nullable Object cell) {
    return cell instanceof Result result ? result.text() : Table.text(cell);
  }

  private void settings() {
    CurveOptions curves = plate.choices().curves();
    List<List<String>> rows = new ArrayList<>();
    plate
        .choices()
        .thresholds()
        .values()
        .forEach((threshold, value) -> rows.add(List.of(threshold.title(), Numbers.exact(value))));
    new TreeMap<>(curves.topCalibrators())
        .forEach(
            (analyte, top) ->
                rows.add(
                    List.of("Top calibrator of " + analyte + ", as typed", Numbers.exact(top))));
    if (curves.dilutionFactor() != null) {
      rows.add(
          List.of(
              "Dilution factor between calibrators, as typed",
              Numbers.exact(curves.dilutionFactor())));
    }
    pages.heading("Thresholds", 110);
    pages.table(List.of(new Col("", 0.55, false), new Col("", 0.15, true)), rows);
  }
}
