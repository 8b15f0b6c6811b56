package app.wellread.cli;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.intake.Question;
import app.wellread.intake.SheetImport;
import app.wellread.read.ReadException;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of the final sheet. One that is not given leaves the choice in a saved file as it is.
 */
final class FinalSheetOptions {
  @Option(
      names = "--below",
      paramLabel = "text|limit|half|sqrt2|zero|empty",
      description = "What stands for a final value below range. Default: text.")
  private FinalOptions.@Nullable Below below;

  @Option(
      names = "--above",
      paramLabel = "text|limit|double|empty",
      description = "What stands for a final value above range. Default: text.")
  private FinalOptions.@Nullable Above above;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description =
          "A sheet with a column of sample IDs, whose other columns join the final results.")
  private @Nullable Path samples;

  @Option(
      names = "--id-column",
      paramLabel = "HEADING",
      description = "The sample sheet's column of IDs. Default: by its heading and its matches.")
  private @Nullable String idColumn;

  @Option(
      names = "--analytes",
      paramLabel = "FILE",
      description = "A sheet of the final results' names, units and categories.")
  private @Nullable Path analytes;

  @Option(
      names = "--group-by",
      paramLabel = "COLUMN",
      description = "The sample sheet's column that splits the summaries and their figures.")
  private @Nullable String groupBy;

  /**
   * It comes before the edits, which may use its names, and it outranks a sheet among the files.
   */
  Study withAnalyteSheet(Study study, Inputs inputs) throws IOException {
    return analytes == null
        ? study
        : study.with(study.finalOptions().with(analyteSheet(inputs.tables(analytes))));
  }

  StudyAnalysis applyTo(StudyAnalysis study, Inputs inputs, Subcommand command) throws IOException {
    FinalOptions saved = study.study().finalOptions();
    FinalOptions options =
        saved
            .with(requireNonNullElse(below, saved.below()))
            .with(requireNonNullElse(above, saved.above()));
    if (samples != null) {
      UserTables tables = inputs.tables(samples);
      List<SampleSheet> sheets = tables.sampleSheets();
      Optional<SampleSheet> best =
          SampleJoin.bestOf(sheets, study.roster())
              .or(
                  () ->
                      sheets.stream()
                          .filter(sheet -> idColumn != null && sheet.headings().contains(idColumn))
                          .findFirst());
      if (best.isEmpty()) {
        throw new IOException(
            tables.fileName() + ": No column of this sheet holds a sample ID of these plates.");
      }
      SheetImport.remarks(tables, sheets, best.get()).forEach(command.console()::warn);
      options = options.withSamples(best.get(), inputs.input(samples));
    }
    if (idColumn != null) {
      SampleSheet sheet = options.samples();
      if (sheet == null || !sheet.headings().contains(idColumn)) {
        throw command.wrongCall("--id-column: no sample sheet has the column " + idColumn + ".");
      }
      options =
          options.withSamples(
              sheet.choosing(sheet.headings().indexOf(idColumn)), options.samplesFile());
    }

    StudyAnalysis chosen = study.with(groupBy == null ? options : options.groupedBy(groupBy));
    if (groupBy != null && chosen.finalSheet().groupedBy().isEmpty()) {
      throw command.wrongCall("--group-by: no sample sheet has the column " + groupBy + ".");
    }
    if (!options.analytes().equals(AnalyteSheet.NONE)) {
      chosen.finalSheet().problems().forEach(command.console()::warn);
      chosen.finalSheet().fallThroughs().forEach(command.console()::warn);
    }
    chosen.sampleSheet().map(SampleJoin::summary).ifPresent(command.console()::warn);
    chosen.sampleSheet().ifPresent(join -> join.problems(50).forEach(command.console()::warn));
    Question.OfSheet.in(chosen).forEach(question -> command.console().warn(question.warning()));
    return chosen;
  }

  private static AnalyteSheet analyteSheet(UserTables tables) throws IOException {
    try {
      return tables
          .analytes()
          .orElseThrow(
              () ->
                  new IOException(
                      tables.fileName()
                          + ": This is not an analyte sheet, whose headings are analyte, name,"
                          + " unit, categories and when."));
    } catch (ReadException e) {
      throw e.in(tables.fileName());
    }
  }
}
