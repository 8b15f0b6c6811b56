package app.wellread.export;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.table.FrontPage;
import app.wellread.table.SignOff;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report workbook's Summary: the front page, and then each plate, analyte and control. */
final class SummarySheet {
  private final StudyAnalysis study;
  private final ReportSheet sheet;

  private SummarySheet(StudyAnalysis study, @Nullable SignOff signed) {
    this.study = study;
    sheet = ReportWorkbook.sheet("Summary", study).note(ReportWorkbook.headline(study, signed));
  }

  static ReportSheet of(StudyAnalysis study, @Nullable SignOff signed) {
    SummarySheet summary = new SummarySheet(study, signed);
    FrontPage.of(study, study.inRunOrder()).forEach(section -> addTo(summary.sheet, section));
    List<Judgement> plates = study.inRunOrder().stream().map(study::judge).toList();
    summary.sheet.section("Each plate", List.of());
    plates.forEach(summary::addPlate);
    return summary.sheet;
  }

  static void addTo(ReportSheet sheet, FrontPage.Section section) {
    sheet.section(section.title(), List.of());
    if (!section.note().isEmpty()) {
      sheet.note(section.note());
    }
    section
        .lines()
        .forEach(
            line ->
                sheet.row(
                    List.of(
                        ReportCell.of(ReportCell.Kind.STRONG, line.kind()),
                        ReportCell.text(line.subject()),
                        ReportCell.text(line.detail()))));
  }

  private void row(ReportCell kind, String subject, String detail) {
    sheet.row(List.of(kind, ReportCell.text(subject), ReportCell.text(detail)));
  }

  /** In a study, the front page gives neither an analyte's reason nor a control's values. */
  private void addPlate(Judgement judged) {
    Plate plate = judged.plate();
    String facts =
        Stream.of(
                Optional.of(ReportWorkbook.nameOf(plate)),
                Preamble.REPORT_CREATED.of(plate),
                plate.lot())
            .flatMap(Optional::stream)
            .collect(joining(", "));
    row(
        ReportCell.verdict(judged.level()),
        facts,
        (study.verdict(judged.analysed()).reason() + " " + plate.companions().sentence().orElse(""))
            .strip());
    if (study.plates().size() == 1) {
      return;
    }
    judged
        .verdicts()
        .forEach(
            (analyte, verdict) -> {
              if (verdict.level() != Verdict.Level.PASS) {
                row(
                    ReportCell.text(null),
                    analyte.name() + ": " + verdict.level().title(),
                    verdict.reason());
              }
            });
    ControlResult.byControl(judged.controls())
        .forEach(
            (group, results) ->
                row(
                    ReportCell.text(null),
                    group.name() + ": " + ControlResult.tally(results),
                    results.stream().map(ControlResult::text).collect(joining("; "))));
  }
}
