package app.wellread.export;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Geometry;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.Palette;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The report workbook's sheets of the plate maps and the curves. */
final class RunSheets {
  private static final int MAPS_ON_A_PAGE = 2;

  private final StudyAnalysis study;
  private final List<Judgement> plates;

  RunSheets(StudyAnalysis study) {
    this.study = study;
    plates = study.inRunOrder().stream().map(study::judge).toList();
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
                    + " well of that level is out of tolerance. A level outside the range is not"
                    + " counted for the verdict.");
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
