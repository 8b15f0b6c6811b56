package app.wellread.export.figure;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Version;
import app.wellread.assay.Well;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMaps;
import app.wellread.export.figure.Pages.Col;
import app.wellread.table.Setting;
import app.wellread.table.ValueTables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The PDF that is filed in the lab book. */
public final class PlateReport {
  private static final int ANALYTES_ACROSS = 4;
  private static final int MOST_LEVELS = 12;
  private static final double CURVE_HEIGHT = 165;

  private final Judgement judged;
  private final Verdict verdict;
  private final Plate plate;
  private final FinalOptions options;
  private final Pages pages;

  private PlateReport(StudyAnalysis study, PlateAnalysis analysed) {
    judged = study.judge(analysed);
    verdict = study.verdict(analysed);
    options = study.study().finalOptions();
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
  public static void write(StudyAnalysis study, List<PlateAnalysis> plates, OutputStream out)
      throws IOException {
    Fonts.require();
    List<Consumer<Pen>> pages =
        plates.stream().flatMap(plate -> new PlateReport(study, plate).layOut().stream()).toList();
    Pdf.write("Plate report", pages, Pages.WIDTH, Pages.HEIGHT, out);
  }

  private List<Consumer<Pen>> layOut() {
    pages.title("Plate report: " + plate.title());
    missingLetters();
    identity();
    verdicts();
    items();
    if (plate.hasReport()) {
      controls();
      pages.charts(List.of(PlateMaps.byType(judged)), 1, 300);
      results();
      recovery();
      curves();
    }
    edits();
    settings();
    pages.heading("Signatures", 75);
    Stream.of("Run by", "Reviewed by").forEach(pages::signature);
    return pages.finish();
  }

  private void missingLetters() {
    Stream<String> names =
        Stream.of(
                Stream.of(plate.title(), plate.source().fileName()),
                plate.analytes().stream().map(Analyte::heading),
                judged.edited().groups().stream().map(Group::sampleId),
                plate.edits().list().stream().map(edit -> edit.reason() + edit.by()))
            .flatMap(part -> part);
    if (names.anyMatch(name -> !Fonts.canDraw(name))) {
      List<Well> wells =
          judged.edited().groups().stream()
              .filter(group -> !Fonts.canDraw(group.sampleId()))
              .flatMap(group -> group.wells().stream())
              .toList();
      pages.heading(
          "Warning: "
              + Fonts.LETTERS_MISSING
              + (wells.isEmpty() ? "" : " This concerns the names in " + Well.join(wells) + "."),
          0);
    }
  }

  private void identity() {
    List<List<String>> rows = new ArrayList<>();
    for (Preamble field :
        List.of(
            Preamble.PLATE,
            Preamble.PRODUCT,
            Preamble.IMAGE,
            Preamble.USER,
            Preamble.REPORT_CREATED,
            Preamble.QVIEW_VERSION)) {
      field.of(plate).ifPresent(value -> rows.add(List.of(field.title(), value)));
    }
    int reports = plate.source().reports().size();
    rows.add(
        List.of(
            "Read from",
            plate.source().fileName()
                + (reports > 1 && plate.hasReport()
                    ? ", report " + plate.reportNumber() + " of " + reports
                    : "")));
    plate.companions().sentence().ifPresent(sentence -> rows.add(List.of("Cross-check", sentence)));
    pages.table(List.of(new Col("", 0.2, false), new Col("", 0.8, false)), rows);
  }

  private void verdicts() {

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

  private void items() {
    List<ReviewItem> items = judged.reviewItems();
    pages.heading("Findings", 40);
    if (judged.openItems().isEmpty()) {
      pages.note("Nothing is left to review.");
    }
    pages.table(
        List.of(new Col("", 0.1, false), new Col("", 0.35, false), new Col("", 0.55, false)),
        items.stream()
            .filter(item -> !item.isNote())
            .map(
                item ->
                    List.of(
                        item.reviewed() ? "Reviewed" : item.kind(),
                        item.title(),
                        item.reviewed() ? item.detail() : item.explanation()))
            .toList());
    items.stream()
        .filter(ReviewItem::isNote)
        .forEach(note -> pages.note("Note. " + note.summary()));
  }

  private void controls() {
    pages.heading("Controls", 40);
    if (judged.controls().isEmpty()) {
      pages.note("This plate has no control.");
    }
    List<List<String>> rows = new ArrayList<>();
    ControlResult.byControl(judged.controls())
        .forEach(
            (group, results) ->
                rows.add(
                    List.of(
                        group.name(),
                        ControlResult.tally(results),
                        results.stream().map(ControlResult::text).collect(joining("; ")))));
    pages.table(
        List.of(
            new Col("Control", 0.15, false),
            new Col("Result", 0.2, false),
            new Col("Values, with their ranges", 0.65, false)),
        rows);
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

  private List<String> row(Group group, List<AnalyteRun> runs) {
    List<Value> values = runs.stream().map(run -> judged.value(group, run.analyte())).toList();
    List<String> row = new ArrayList<>(List.of(group.name(), Well.join(group.wells())));
    values.forEach(value -> row.add(value.markedText()));
    row.add(ValueTables.briefNotes(values));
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
            + " level is out of tolerance. ( ) An anchor beyond the range.");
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

  private void edits() {
    List<Edit> edits = plate.edits().list();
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
        IntStream.range(0, edits.size())
            .mapToObj(
                i ->
                    List.of(
                        judged.edited().describeEdit(i),
                        edits.get(i).reason(),
                        edits.get(i).by(),
                        edits.get(i).at()))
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
