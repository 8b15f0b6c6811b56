package app.wellread.export;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.assay.Version;
import app.wellread.table.Decision;
import app.wellread.table.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report workbook's record of what was read, chosen and changed. */
final class RecordSheet {
  private RecordSheet() {}

  static ReportSheet of(StudyAnalysis study) {
    ReportSheet sheet =
        ReportWorkbook.sheet("Record", study)
            .note(
                "Written by Wellread "
                    + Version.NUMBER
                    + " on "
                    + Source.now().toString().replace("T", " at ").replace("Z", " UTC")
                    + ". For research use.");
    addEdits(sheet, study);
    addAnalyteSheet(sheet, study);
    addFiles(sheet, study);
    addSettings(sheet, study);
    return sheet;
  }

  private static void addEdits(ReportSheet sheet, StudyAnalysis study) {
    sheet.section("Edits", ReportWorkbook.headings(study, "What was done", "Reason", "By", "When"));
    List<Decision> decisions = Decision.of(study, study.plates());
    for (Decision each : decisions) {
      sheet.row(
          row(
              study,
              each.plates(),
              each.sentence(),
              each.first().reason(),
              each.first().author(),
              each.first().at()));
    }
    if (decisions.isEmpty()) {
      sheet.note("Nothing was edited.");
    }
  }

  private static void addAnalyteSheet(ReportSheet sheet, StudyAnalysis study) {
    AnalyteSheet analytes = study.study().finalOptions().analytes();
    if (!analytes.equals(AnalyteSheet.NONE)) {
      sheet.section(
          "Analyte sheet (" + analytes.fileName() + ")",
          ReportSheet.headings(
              analytes.headings().stream().map(Words::capitalised).toArray(String[]::new)));
      analytes
          .rows()
          .forEach(
              row ->
                  sheet.row(
                      row.cells().stream()
                          .limit(analytes.headings().size())
                          .map(ReportCell::text)
                          .toList()));
      study
          .finalSheet()
          .derived()
          .forEach(column -> sheet.note(column.analyte().name() + " is " + column.method() + "."));
      study.finalSheet().problems().forEach(sheet::note);
      study.finalSheet().fallThroughs().forEach(sheet::note);
    }
  }

  private static void addFiles(ReportSheet sheet, StudyAnalysis study) {
    sheet.section("Files", ReportWorkbook.headings(study, "File", "SHA-256"));
    for (Plate plate : study.study().plates()) {
      plate
          .files()
          .forEach(file -> sheet.row(row(study, plate.name(), file.path(), file.sha256())));
    }
    InputFile samples = study.study().finalOptions().samplesFile();
    if (samples != null) {
      sheet.row(row(study, "All", samples.path(), samples.sha256()));
    }
    for (String problem : study.sampleSheet().map(join -> join.problems(500)).orElse(List.of())) {
      sheet.row(row(study, "All", "Sample sheet", problem));
    }
  }

  private static List<ReportCell> row(StudyAnalysis study, String plates, String... texts) {
    return ReportWorkbook.row(
        study, ReportCell.text(plates), Arrays.stream(texts).map(ReportCell::text).toList());
  }

  /** A setting that all plates share stands once. */
  private static void addSettings(ReportSheet sheet, StudyAnalysis study) {
    sheet.section("Settings", ReportWorkbook.headings(study, "Setting", "Value"));
    Map<Setting, List<String>> plates = new LinkedHashMap<>();
    for (Plate plate : study.study().plates()) {
      Setting.of(plate, study.study().finalOptions().with(AnalyteSheet.NONE))
          .forEach(
              setting ->
                  plates.computeIfAbsent(setting, same -> new ArrayList<>()).add(plate.name()));
    }
    plates.forEach(
        (setting, names) -> {
          String where = names.size() == study.plates().size() ? "All" : String.join(", ", names);
          sheet.row(row(study, where, setting.title(), setting.shown()));
        });
  }
}
