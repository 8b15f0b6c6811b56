package app.wellread.export.figure;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMaps;
import app.wellread.export.figure.PdfTable.Col;
import app.wellread.image.ImageSource;
import app.wellread.table.Decision;
import app.wellread.table.Setting;
import app.wellread.table.ValueTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The pages of a plate's report that follow the one to sign. */
final class PlateDetails {
  private static final int ANALYTES_ACROSS = 4;
  private static final int MOST_LEVELS = 12;
  private static final double CURVE_HEIGHT = 165;

  private final Judgement judged;
  private final Plate plate;
  private final FinalOptions options;
  private final Pages pages;

  private PlateDetails(Pages pages, Judgement judged, FinalOptions options) {
    this.pages = pages;
    this.judged = judged;
    this.options = options;
    plate = judged.plate();
  }

  static void addTo(Pages pages, Judgement judged, StudyAnalysis study, ImageSource images)
      throws IOException {
    FinalOptions options = study.study().finalOptions();
    PlateDetails details = new PlateDetails(pages, judged, options);
    details.findings();
    if (judged.plate().hasReport()) {
      pages.charts(List.of(PlateMaps.byType(judged)), 1, 300);
      details.results();
      // These settings are listed below, so what they give must be here too.
      if (!options.analytes().isEmpty() || !options.below().isText() || !options.above().isText()) {
        FinalResultsPages.addTo(pages, study, study.samples().namesOn(judged.analysed()));
      }
      details.recovery();
      details.curves();
    }
    details.edits(study);
    DecidedWells.addTo(pages, judged, images);
    details.settings();
  }

  /** Those that the first page leaves out, because nothing is left to do about them. */
  private void findings() {
    List<ReviewItem> items = judged.reviewItems().stream().filter(ReviewItem::reviewed).toList();
    if (!items.isEmpty()) {
      pages.heading("Findings that need no action", 40);
    }
    items.forEach(
        item ->
            pages.note(
                item.isNote()
                    ? "Note. " + item.summary()
                    : ("Reviewed. " + item.title() + ". " + item.detail()).strip()));
  }

  private void results() {
    List<AnalyteRun> runs = judged.analysed().runs();
    for (int first = 0; first < runs.size(); first += ANALYTES_ACROSS) {
      List<AnalyteRun> shown = runs.subList(first, Math.min(runs.size(), first + ANALYTES_ACROSS));
      pages.heading(first == 0 ? "Results" : "Results, continued", 200);
      pages.note(
          "The dilution is applied. < and > give the limit of the range. "
              + Status.KEY
              + " The other numbers are Q-View's.");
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

  private List<Object> row(Group group, List<AnalyteRun> runs) {
    List<Value> values = runs.stream().map(run -> judged.value(group, run.analyte())).toList();
    List<Object> row = new ArrayList<>(List.of(group.name(), Well.join(group.wells())));
    row.addAll(values);
    row.add(ValueTables.briefNotes(values, judged.verdicts().size()));
    return row;
  }

  private void recovery() {
    List<AnalyteRun> runs = judged.analysed().runs();
    int levels =
        Math.min(
            MOST_LEVELS,
            runs.stream().mapToInt(run -> run.recovery().byLevel().size()).max().orElse(0));
    if (levels == 0) {
      return;
    }
    pages.heading("Calibrator recovery", 60);
    pages.note(
        "Each level's mean by the curve in use, from the top calibrator down. ! A well of that"
            + " level is out of tolerance. A level outside the range is not counted for the"
            + " verdict.");
    List<Col> columns =
        new ArrayList<>(
            List.of(new Col("Analyte", 0.16, false), new Col("Curve in use", 0.14, false)));
    IntStream.rangeClosed(1, levels)
        .forEach(level -> columns.add(new Col(Integer.toString(level), 0.7 / levels, true)));
    List<List<String>> rows = new ArrayList<>();
    for (AnalyteRun run : runs) {
      List<String> row = new ArrayList<>(List.of(run.analyte().name(), run.curveInUse()));
      run.recovery().byLevel().forEach(level -> row.add(level.text()));
      row.addAll(Collections.nCopies(levels, ""));
      rows.add(row);
    }
    pages.table(columns, rows);
  }

  private void curves() {
    List<StandardCurve> curves = judged.analysed().curves();
    pages.heading(Figure.Name.STANDARD_CURVES.title(), CURVE_HEIGHT + 20);
    if (curves.stream().allMatch(curve -> curve.calibrators().isEmpty())) {
      pages.note(
          "No curve could be fitted, because the report lacks the calibrators' concentrations or"
              + " their signals.");
      return;
    }
    pages.note(
        "These fits check the plate. A result comes from them only where the table above says that"
            + " Wellread's curve is in use.");
    pages.charts(Figure.Name.STANDARD_CURVES.of(judged).panels(), 3, CURVE_HEIGHT);
  }

  private void edits(StudyAnalysis study) {
    List<Decision> edits = Decision.of(study, List.of(judged.analysed()));
    pages.heading("Edits", 40);
    if (edits.isEmpty()) {
      pages.note("Nothing was edited.");
    }
    pages.table(
        List.of(
            new Col("What was done", 0.4, false),
            new Col("Reason", 0.28, false),
            new Col("By", 0.12, false),
            new Col("When", 0.2, false)),
        edits.stream()
            .map(
                each ->
                    List.of(
                        each.sentence(),
                        each.first().reason(),
                        each.first().by(),
                        each.first().at()))
            .toList());
  }

  private void settings() {
    pages.heading("Settings and files", 60);
    pages.note(
        Setting.of(plate, options).stream()
            .map(setting -> setting.title() + ": " + setting.shown() + ".")
            .collect(joining(" ")));
    plate
        .files()
        .forEach(
            file ->
                pages.note(
                    file.path() + (file.sha256().isEmpty() ? "" : ", SHA-256 " + file.sha256())));
  }
}
