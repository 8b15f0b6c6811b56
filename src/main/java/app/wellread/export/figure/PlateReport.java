package app.wellread.export.figure;

import app.wellread.analysis.AnalyteRun;
import app.wellread.analysis.Assessment;
import app.wellread.analysis.Cause;
import app.wellread.analysis.Group;
import app.wellread.analysis.Judgement;
import app.wellread.analysis.StandardCurve;
import app.wellread.analysis.Status;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.Value;
import app.wellread.analysis.Verdict;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Version;
import app.wellread.assay.Well;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMaps;
import app.wellread.export.figure.Pages.Col;
import app.wellread.table.ValueTables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The PDF that is filed in the lab book. */
public final class PlateReport {
  private static final int ANALYTES_ACROSS = 4;
  private static final double CURVE_HEIGHT = 165;

  private final Judgement judged;
  private final Plate plate;
  private final Pages pages;

  private PlateReport(Judgement judged) {
    this.judged = judged;
    plate = judged.plate();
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
        plates.stream()
            .flatMap(plate -> new PlateReport(study.judge(plate)).layOut().stream())
            .toList(),
        Pages.WIDTH,
        Pages.HEIGHT,
        out);
  }

  private List<Consumer<Pen>> layOut() {
    pages.title("Plate report: " + plate.title());
    identity();
    verdicts();
    causes();
    if (plate.hasReport()) {
      pages.charts(List.of(PlateMaps.byType(judged)), 1, 300);
      results();
      curves();
    }
    settings();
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
                + (plate.source().reports().size() > 1 && plate.hasReport()
                    ? ", report " + plate.reportNumber() + " of " + plate.source().reports().size()
                    : "")));
    pages.table(List.of(new Col("", 0.2, false), new Col("", 0.8, false)), rows);
  }

  private void verdicts() {
    Verdict verdict = judged.verdict();
    pages.heading(verdict.level().title() + ": " + verdict.reason(), 40);
    pages.table(
        List.of(
            new Col("Analyte", 0.2, false),
            new Col("Verdict", 0.13, false),
            new Col("Reason", 0.67, false)),
        judged.verdicts().entrySet().stream()
            .map(
                each ->
                    List.of(
                        each.getKey().name(),
                        each.getValue().level().title(),
                        each.getValue().reason()))
            .toList());
  }

  private void causes() {
    List<Cause> causes = judged.causes();
    pages.heading("What needs doing", 40);
    List<List<String>> rows =
        causes.stream()
            .filter(cause -> !cause.isNote())
            .map(cause -> List.of(cause.title(), (cause.detail() + " " + cause.advice()).strip()))
            .toList();
    if (rows.isEmpty()) {
      pages.note("Nothing.");
    }
    pages.table(List.of(new Col("", 0.4, false), new Col("", 0.6, false)), rows);
    causes.stream().filter(Cause::isNote).forEach(note -> pages.note("Note. " + note.summary()));
  }

  private void curves() {
    List<StandardCurve> curves = judged.assessed().curves();
    pages.heading(Figure.Name.STANDARD_CURVES.title(), CURVE_HEIGHT + 20);
    if (curves.stream().allMatch(curve -> curve.calibrators().isEmpty())) {
      curves.stream().map(StandardCurve::status).distinct().forEach(pages::note);
      return;
    }
    pages.note(
        "Weighting: "
            + plate.choices().curves().weighting().title()
            + ". A value comes from these curves only where it has a star.");
    pages.charts(Figure.Name.STANDARD_CURVES.of(judged).panels(), 3, CURVE_HEIGHT);
  }

  private void results() {
    List<AnalyteRun> runs = judged.assessed().runs();
    for (int first = 0; first < runs.size(); first += ANALYTES_ACROSS) {
      List<AnalyteRun> shown = runs.subList(first, Math.min(runs.size(), first + ANALYTES_ACROSS));
      pages.heading(first == 0 ? "Results" : "Results, continued", 200);
      pages.note(
          "The dilution is applied. < and > give the limit of the range. "
              + Status.KEY
              + " * Computed by Wellread; the other numbers are Q-View's.");
      List<Col> columns =
          new ArrayList<>(List.of(new Col("Sample", 0.2, false), new Col("Wells", 0.09, false)));
      shown.forEach(
          run -> columns.add(new Col(run.analyte().name() + " (" + run.unit() + ")", 0.11, true)));
      columns.add(new Col("Notes", 0.71 - 0.11 * shown.size(), false));
      pages.table(
          columns,
          judged.edited().samplesFirst().stream().map(group -> row(group, shown)).toList());
    }
  }

  private List<String> row(Group group, List<AnalyteRun> runs) {
    List<Value> values = runs.stream().map(run -> judged.value(group, run.analyte())).toList();
    List<String> row = new ArrayList<>(List.of(group.name(), Well.join(group.wells())));
    values.forEach(value -> row.add(value.markedText()));
    row.add(ValueTables.briefNotes(values));
    return row;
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
