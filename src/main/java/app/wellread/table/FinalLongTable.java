package app.wellread.table;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.Progress;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.Category;
import app.wellread.analysis.sheet.DerivedValue;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.study.BestDilution;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;
import app.wellread.assay.SampleSheet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The final results with one row for each sample and analyte, as statistics programs want them. */
final class FinalLongTable {
  private static final Set<String> OWN_COLUMNS =
      Set.of(
          "sample_id",
          "analyte",
          "unit",
          "concentration",
          "flag",
          "category",
          "status",
          "dilution",
          "plate",
          "lot",
          "notes");

  private FinalLongTable() {}

  /** {@code cell} is empty for a sample that is waiting. */
  private record Line(String sample, Analyte analyte, Optional<FinalCell> cell) {
    Optional<BestDilution> best() {
      return cell.map(known -> known instanceof FinalValue value ? value.best() : null);
    }

    /** One that failed or was rejected has no number here, whatever it read. */
    Optional<FinalCell> usable() {
      return cell.filter(known -> known.status().isUsable());
    }
  }

  static Table of(String name, StudyAnalysis study) {
    FinalSheet sheet = study.finalSheet();
    Columns<Line> columns = new Columns<Line>().add(Column.SAMPLE, Line::sample);
    study.sampleSheet().ifPresent(join -> addSheet(columns, join, sheet));
    return columns
        .analyte(Line::analyte)
        .number(
            "concentration",
            "Concentration",
            line -> line.usable().map(cell -> cell.reading().value()).orElse(null))
        .text(
            "flag",
            "Flag",
            line -> line.usable().map(FinalCell::known).orElse(Reading.ABSENT).flag().id())
        .text(
            "category",
            "Category",
            line ->
                sheet.rules().of(line.analyte().name()).isEmpty()
                    ? null
                    : sheet
                        .category(line.sample(), line.analyte())
                        .map(Category::name)
                        .orElse(null))
        .add(
            Column.STATUS,
            line -> line.cell().map(cell -> cell.status().id()).orElse(Progress.State.WAITING.id()))
        .number(
            "dilution", "Dilution", line -> line.best().map(BestDilution::dilution).orElse(null))
        .text("plate", "Plate", line -> line.best().map(BestDilution::plates).orElse(null))
        .text("lot", "Lot", line -> line.best().map(FinalLongTable::lots).orElse(null))
        .text(
            Column.NOTES.name(),
            Column.NOTES.heading(),
            line -> line.cell().map(FinalLongTable::notes).orElse(FinalTable.WAITING))
        .whole(name, () -> sheet.samples().stream().flatMap(sample -> lines(study, sample)));
  }

  private static Stream<Line> lines(StudyAnalysis study, String sample) {
    FinalSheet sheet = study.finalSheet();
    return study.isWaiting(sample)
        ? sheet.analytes().stream().map(analyte -> new Line(sample, analyte, Optional.empty()))
        : sheet.cells(sample).stream()
            .map(cell -> new Line(sample, cell.analyte(), Optional.of(cell)));
  }

  private static void addSheet(Columns<Line> columns, SampleJoin join, FinalSheet sheet) {
    Set<String> taken = new HashSet<>(OWN_COLUMNS);
    for (int column : join.columns()) {
      String heading = SampleSheet.unused(join.heading(column), taken);
      taken.add(heading);
      if (sheet.isNumeric(column)) {
        columns.number(heading, heading, line -> join.meaning(line.sample(), column).number());
      } else {
        columns.text(heading, heading, line -> join.cell(line.sample(), column));
      }
    }
  }

  private static String lots(BestDilution best) {
    return best.chosen().stream()
        .flatMap(run -> run.plate().lot().stream())
        .distinct()
        .collect(joining(", "));
  }

  /** Bounds have no one number, so they stand here. */
  private static String notes(FinalCell cell) {
    String origin =
        cell instanceof DerivedValue && cell.isUsable()
            ? "Derived by Wellread"
                + (cell.interval().isExact() ? "." : ": " + cell.reading().text() + ".")
            : "";
    return String.join(" ", Words.parts(List.of(origin), cell.briefRemarks()));
  }
}
