package app.wellread.read.saved;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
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
    @MayLack @Nullable AnalyteSheet analytes,
    @MayLack @Nullable String groupBy) {
  record Rerun(String sample, double proposed, @MayLack @Nullable Double dilution) {}

  record Sheet(
      String fileName,
      List<String> headings,
      List<List<String>> rows,
      int idColumn,
      @MayLack @Nullable Boolean idChosen) {
    static Sheet of(SampleSheet sheet) {
      return new Sheet(
          sheet.fileName(), sheet.headings(), sheet.rows(), sheet.idColumn(), sheet.idChosen());
    }

    SampleSheet sheet() {
      return new SampleSheet(fileName, headings, rows, idColumn, Boolean.TRUE.equals(idChosen));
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
        options.analytes(),
        options.groupBy());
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
        requireNonNullElse(analytes, AnalyteSheet.NONE),
        requireNonNullElse(groupBy, ""));
  }
}
