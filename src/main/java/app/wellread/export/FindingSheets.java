package app.wellread.export;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.table.BriefTable;
import app.wellread.table.Methods;
import app.wellread.table.SampleAccount;
import app.wellread.table.SummaryTables;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.util.List;
import java.util.function.Supplier;

/**
 * The report workbook's sheets on the study as a whole: its samples, its assay, its findings and
 * its methods.
 */
final class FindingSheets {
  private final StudyAnalysis study;
  private final FinalSheet results;

  FindingSheets(StudyAnalysis study) {
    this.study = study;
    results = study.finalSheet();
  }

  /**
   * One plate gets only the sheet of groups, and that only where the user has asked for findings.
   */
  List<Supplier<ReportSheet>> all() {
    if (study.isJoined()) {
      return List.of(this::samples, this::assay, this::byGroup, this::methods);
    }
    boolean isAskedFor =
        results.groupedBy().isPresent()
            || !results.categorised().isEmpty()
            || results.visits().isPresent();
    return isAskedFor ? List.of(this::byGroup) : List.of();
  }

  private ReportSheet samples() {
    ReportSheet sheet = ReportWorkbook.sheet("Samples", study);
    SummarySheet.addTo(sheet, SampleAccount.of(study));
    return sheet;
  }

  private ReportSheet assay() {
    ReportSheet sheet =
        ReportWorkbook.sheet("Assay", study)
            .note("Computed by Wellread. " + BriefTable.KEY_OF_ASSAY);
    add(sheet, TableName.ASSAY_SUMMARY, TableName.AGREEMENT, TableName.CONTROL_TRENDS);
    return sheet;
  }

  private ReportSheet byGroup() {
    ReportSheet sheet =
        ReportWorkbook.sheet("By group", study)
            .note(
                "Computed by Wellread"
                    + results.groupedBy().map(heading -> ", by " + heading).orElse("")
                    + ". "
                    + SummaryTables.KEY
                    + " "
                    + BriefTable.KEY_OF_MEANS);
    results.peopleTwice().ifPresent(sheet::note);
    add(sheet, TableName.GROUP_SUMMARY, TableName.CATEGORY_SUMMARY, TableName.CHANGE_SUMMARY);
    return sheet;
  }

  private ReportSheet methods() {
    ReportSheet sheet =
        ReportWorkbook.sheet("Methods", study)
            .note(
                "Made from the study's files and decisions. Add the kit, the instrument and the"
                    + " sample type yourself.");
    sheet.paragraph(Methods.of(study));
    return sheet;
  }

  /** A table without rows is left out. */
  private void add(ReportSheet sheet, TableName... names) {
    for (TableName name : names) {
      Table table = name.of(study);
      List<List<ReportCell>> rows =
          table.rows().map(row -> row.stream().map(ReportCell::ofAny).toList()).toList();
      if (!rows.isEmpty()) {
        sheet.section(name.title(), table.columns().stream().map(ReportCell::heading).toList());
        rows.forEach(sheet::row);
      }
    }
  }
}
