package app.wellread.export;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.assay.Geometry;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.Palette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report workbook's sheets on whether the plates worked. */
final class RunSheets {
  private static final int MAPS_ON_A_PAGE = 2;

  private final StudyAnalysis study;
  private final List<Judgement> plates;

  RunSheets(StudyAnalysis study) {
    this.study = study;
    plates = study.inRunOrder().stream().map(study::judge).toList();
  }

  ReportSheet summary() {
    ReportSheet sheet = ReportWorkbook.sheet("Summary", study).note(study.headline());
    sheet.section("Plates", ReportWorkbook.headings(study, "Report and lot", "Verdict", "Why"));
    plates.forEach(judged -> addPlate(sheet, judged));
    sheet.section(
        "Left to check", ReportWorkbook.headings(study, "What", "Kind", "Details, and what to do"));
    plates.forEach(judged -> addCauses(sheet, judged));
    if (plates.stream().allMatch(judged -> judged.openItems().isEmpty())) {
      sheet.note("Nothing is left to check.");
    }
    sheet.section("Verdicts", ReportWorkbook.headings(study, "Analyte", "Verdict", "Why"));
    plates.forEach(judged -> addVerdicts(sheet, judged));
    sheet.section(
        "Controls",
        ReportWorkbook.headings(study, "Control", "Result", "Values, with their ranges"));
    plates.forEach(judged -> addControls(sheet, judged));
    if (plates.stream().allMatch(judged -> judged.controls().isEmpty())) {
      return sheet.note("There is no control, so only the calibrators vouch for the run.");
    }
    return plates.size() > 1 ? sheet.note(study.controls().headline()) : sheet;
  }

  private void addPlate(ReportSheet sheet, Judgement judged) {
    Plate plate = judged.plate();
    String facts =
        Stream.of(plate.nameInQView(), Preamble.REPORT_CREATED.of(plate), plate.lot())
            .flatMap(Optional::stream)
            .collect(joining(", "));
    String why =
        study.verdict(judged.analysed()).reason() + " " + plate.companions().sentence().orElse("");
    add(sheet, judged, facts, ReportCell.verdict(judged.level()), why.strip());
  }

  private void addCauses(ReportSheet sheet, Judgement judged) {
    for (ReviewItem item : judged.openItems()) {
      add(
          sheet,
          judged,
          item.title(),
          ReportCell.of(ReportCell.Kind.STRONG, item.kind()),
          item.explanation());
    }
  }

  private void addControls(ReportSheet sheet, Judgement judged) {
    for (List<ControlResult> results : ControlResult.byControl(judged.controls()).values()) {
      ReportCell tally = ReportCell.text(ControlResult.tally(results).replace(". ", ".\n"));
      String values = results.stream().map(ControlResult::text).collect(joining("; "));
      add(sheet, judged, results.get(0).value().group().name(), tally, values);
    }
  }

  /** In a study, a plate's passing analytes share a row. */
  private void addVerdicts(ReportSheet sheet, Judgement judged) {
    List<String> passing = new ArrayList<>();
    judged
        .verdicts()
        .forEach(
            (analyte, verdict) -> {
              if (verdict.level() == Verdict.Level.PASS && plates.size() > 1) {
                passing.add(analyte.name());
              } else {
                add(
                    sheet,
                    judged,
                    analyte.name(),
                    ReportCell.verdict(verdict.level()),
                    verdict.reason());
              }
            });
    if (!passing.isEmpty()) {
      add(
          sheet,
          judged,
          Numbers.count(passing.size(), "analyte"),
          ReportCell.verdict(Verdict.Level.PASS),
          String.join(", ", passing));
    }
  }

  private void add(
      ReportSheet sheet, Judgement judged, String subject, ReportCell outcome, String detail) {
    sheet.row(
        ReportWorkbook.row(
            study, judged.plate(), ReportCell.text(subject), outcome, ReportCell.text(detail)));
  }

  ReportSheet plateMaps() {
    ReportSheet sheet =
        ReportWorkbook.sheet("Plate map", study)
            .note(
                "Each well gives its sample, and under it the dilution or the type. ! A well to"
                    + " check. ⊘ Excluded, for one analyte or more.");
    sheet.evenColumns(14);
    for (int i = 0; i < plates.size(); i++) {
      if (i > 0 && i % MAPS_ON_A_PAGE == 0) {
        sheet.newPage();
      }
      addMap(sheet, plates.get(i));
    }
    return sheet;
  }

  private static void addMap(ReportSheet sheet, Judgement judged) {
    Geometry size = judged.plate().geometry();
    Set<Well> toCheck = judged.wellsToCheck(null);
    sheet.section(
        judged.plate().name(),
        IntStream.rangeClosed(0, size.columns())
            .mapToObj(i -> ReportCell.of(ReportCell.Kind.WELL, i == 0 ? "" : Integer.toString(i)))
            .toList());
    for (int row = 1; row <= size.rows(); row++) {
      List<ReportCell> cells = ReportSheet.headings(new Well(row, 1).rowLabel());
      for (int column = 1; column <= size.columns(); column++) {
        Well well = new Well(row, column);
        String mark =
            toCheck.contains(well)
                ? Status.CHECK.mark()
                : judged.edited().isExcludedForAny(well) ? Status.EXCLUDED.mark() : "";
        cells.add(
            judged
                .edited()
                .groupAt(well)
                .map(group -> well(group, mark))
                .orElse(ReportCell.of(ReportCell.Kind.WELL, "")));
      }
      sheet.row(cells);
    }
  }

  private static ReportCell well(Group group, String mark) {
    String second =
        group.type() == WellType.SAMPLE
            ? Words.dilution(group.dilutionFactor())
            : group.type().templateWord();
    return ReportCell.of(
            ReportCell.Kind.WELL, (mark + " " + group.sampleId()).strip() + "\n" + second)
        .filled(Palette.tint(group.type()));
  }

  ReportSheet curves() {
    int levels =
        plates.stream()
            .flatMap(judged -> judged.analysed().runs().stream())
            .mapToInt(run -> run.recovery().byLevel().size())
            .max()
            .orElse(0);
    ReportSheet sheet =
        ReportWorkbook.sheet("Curves", study)
            .note(
                "Each level's mean recovery by the curve in use, from the top calibrator down. ! A"
                    + " well of that level is out of tolerance. ( ) An anchor beyond the range.");
    List<ReportCell> headings =
        ReportWorkbook.headings(study, "Analyte", "Curve", "In use", "#Range from", "#to", "Unit");
    IntStream.rangeClosed(1, levels)
        .forEach(level -> headings.addAll(ReportSheet.headings("#Level " + level)));
    headings.addAll(ReportSheet.headings("Calibrators"));
    sheet.table(headings, plates.size() > 1 ? 2 : 1);
    plates.forEach(
        judged ->
            judged.analysed().runs().forEach(run -> sheet.row(curve(judged.plate(), run, levels))));
    return sheet;
  }

  private List<ReportCell> curve(Plate plate, AnalyteRun run, int levels) {
    Recovery recovery = run.recovery();
    List<ReportCell> row =
        ReportWorkbook.row(
            study,
            plate,
            ReportCell.text(run.analyte().name()),
            ReportCell.verdict(recovery.outcome().level()),
            ReportCell.text(run.curveInUse()),
            ReportCell.number(recovery.range().low()),
            ReportCell.number(recovery.range().high()),
            ReportCell.text(run.analyte().unit()));
    for (Recovery.Level level : recovery.byLevel()) {
      row.add(
          ReportCell.percent(level.percent(), level.before(), level.after())
              .filled(level.hasFailure() ? Status.CHECK : Status.OK));
    }
    row.addAll(Collections.nCopies(levels - recovery.byLevel().size(), ReportCell.text(null)));
    row.add(ReportCell.text(recovery.reason()));
    return row;
  }
}
