package app.wellread.export;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Plate;
import app.wellread.table.SignOff;
import app.wellread.table.TableName;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The workbook for people: a handful of sheets in lab words. */
final class ReportWorkbook {
  private ReportWorkbook() {}

  static void write(StudyAnalysis study, @Nullable SignOff signed, OutputStream out)
      throws IOException {
    List<ReportSheet.Measured> sheets = sheets(study, signed);
    try (StreamedWorkbook workbook = new StreamedWorkbook()) {
      ReportStyles styles = new ReportStyles(workbook.getXSSFWorkbook());
      sheets.forEach(sheet -> sheet.addTo(workbook, styles));
      Xlsx.addTo(workbook, TableName.FINAL_LONG.of(study));
      workbook.writeTo(out);
    }
  }

  /**
   * No sheet needs another, so all cores make them. The plates are judged first, on this thread, by
   * {@link RunSheets}.
   */
  private static List<ReportSheet.Measured> sheets(StudyAnalysis study, @Nullable SignOff signed) {
    ResultSheets results = new ResultSheets(study);
    RunSheets runs = new RunSheets(study);
    List<Supplier<ReportSheet>> sheets = new ArrayList<>();
    sheets.add(() -> results.results(signed));
    sheets.add(() -> SummarySheet.of(study, signed));
    sheets.addAll(new FindingSheets(study).all());
    sheets.addAll(
        List.of(
            results::replicates,
            runs::plateMaps,
            runs::curves,
            results::runAgain,
            () -> RecordSheet.of(study)));
    return sheets.parallelStream().map(sheet -> sheet.get().measure()).toList();
  }

  /** With its report, where the project has several. */
  static String nameOf(Plate plate) {
    return plate.fullName() + plate.reportPlace().map(place -> ", " + place).orElse("");
  }

  /**
   * The first line under a title. It says who has signed, and which plates of a study do not show
   * their newest report.
   */
  static String headline(StudyAnalysis study, @Nullable SignOff signed) {
    List<String> older =
        study.study().plates().stream()
            .filter(plate -> study.isJoined() && plate.showsOlderReport())
            .map(plate -> plate.name() + " (" + plate.reportPlace().orElseThrow() + ")")
            .toList();
    return (signed == null ? "" : signed.sentence() + " ")
        + study.headline()
        + (older.isEmpty() ? "" : " Read from an older report: " + Words.list(older, 6) + ".");
  }

  /** A sheet whose title names the plate, or the study. */
  static ReportSheet sheet(String name, StudyAnalysis study) {
    return sheet(name, name, study);
  }

  static ReportSheet sheet(String name, String title, StudyAnalysis study) {
    List<Plate> plates = study.study().plates();
    String subject = plates.size() == 1 ? nameOf(plates.get(0)) : plates.size() + " plates";
    return new ReportSheet(name, title + ": " + subject);
  }

  /** The cells, behind the plate's where there are several plates. */
  static List<ReportCell> row(StudyAnalysis study, ReportCell plate, List<ReportCell> cells) {
    List<ReportCell> row = new ArrayList<>(cells);
    if (study.plates().size() > 1) {
      row.add(0, plate);
    }
    return row;
  }

  static List<ReportCell> headings(StudyAnalysis study, String... texts) {
    return row(study, ReportCell.of(ReportCell.Kind.HEADING, "Plate"), ReportSheet.headings(texts));
  }

  static List<ReportCell> row(StudyAnalysis study, Plate plate, ReportCell... cells) {
    return row(study, ReportCell.text(plate.name()), List.of(cells));
  }
}
