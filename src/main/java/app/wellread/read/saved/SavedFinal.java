package app.wellread.read.saved;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Named;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.SampleSheet;
import app.wellread.read.saved.SavedFile.MayLack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices for the final sheet, with the whole sample sheet. */
record SavedFinal(
    String below,
    String above,
    @MayLack @Nullable Sheet samples,
    @MayLack @Nullable SavedInput samplesFile,
    @MayLack @Nullable List<Rerun> reruns,
    @MayLack @Nullable Analytes analytes,
    @MayLack @Nullable String groupBy,
    @MayLack @Nullable List<SavedEdit> edits) {
  record Rerun(String sample, double proposed, @MayLack @Nullable Double dilution) {}

  record Sheet(
      String fileName,
      List<String> headings,
      List<List<String>> rows,
      int idColumn,
      @MayLack @Nullable Boolean idChosen,
      @MayLack @Nullable List<String> answers) {
    static Sheet of(SampleSheet sheet) {
      return new Sheet(
          sheet.fileName(),
          sheet.headings(),
          sheet.rows(),
          sheet.idColumn(),
          sheet.idChosen(),
          sheet.answers().stream().sorted().map(Named::id).toList());
    }

    SampleSheet sheet() {
      return new SampleSheet(
          fileName,
          headings,
          rows,
          idColumn,
          Boolean.TRUE.equals(idChosen),
          requireNonNullElse(answers, List.<String>of()).stream()
              .map(id -> SavedFile.named(SampleSheet.Answer.values(), id))
              .collect(toSet()));
    }
  }

  record Analytes(String fileName, List<AnalyteRow> rows, List<String> remarks) {
    static Analytes of(AnalyteSheet sheet) {
      return new Analytes(
          sheet.fileName(), sheet.rows().stream().map(AnalyteRow::of).toList(), sheet.remarks());
    }

    AnalyteSheet sheet() {
      return new AnalyteSheet(fileName, rows.stream().map(AnalyteRow::row).toList(), remarks);
    }
  }

  record AnalyteRow(
      int line,
      String analyte,
      String name,
      String unit,
      String categories,
      String when,
      @MayLack @Nullable String problem) {
    static AnalyteRow of(AnalyteSheet.Row row) {
      return new AnalyteRow(
          row.line(),
          row.analyte(),
          row.name(),
          row.unit(),
          row.categories(),
          row.when(),
          row.problem());
    }

    AnalyteSheet.Row row() {
      return new AnalyteSheet.Row(
          line, analyte, name, unit, categories, when, requireNonNullElse(problem, ""));
    }
  }

  static SavedFinal of(FinalOptions options) {
    SampleSheet sheet = options.samples();
    InputFile file = options.samplesFile();
    return new SavedFinal(
        options.below().id(),
        options.above().id(),
        sheet == null ? null : Sheet.of(sheet),
        file == null ? null : SavedInput.of(file),
        options.reruns().stream()
            .map(each -> new Rerun(each.sample(), each.proposed(), each.dilution()))
            .toList(),
        Analytes.of(options.analytes()),
        options.groupBy(),
        options.edits().stream().map(SavedEdit::of).toList());
  }

  FinalOptions options() {
    return new FinalOptions(
        SavedFile.named(FinalOptions.Below.values(), below),
        SavedFile.named(FinalOptions.Above.values(), above),
        samples == null ? null : samples.sheet(),
        samplesFile == null ? null : samplesFile.input(),
        reruns == null
            ? List.of()
            : reruns.stream()
                .map(each -> new RerunChoice(each.sample(), each.proposed(), each.dilution()))
                .toList(),
        analytes == null ? AnalyteSheet.NONE : analytes.sheet(),
        requireNonNullElse(groupBy, ""),
        edits == null ? List.of() : edits.stream().map(SavedEdit::edit).toList());
  }
}
