package app.wellread.cli;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.review.NextPlates;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Grouping;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.intake.Answers;
import app.wellread.intake.Question;
import app.wellread.intake.SheetImport;
import app.wellread.read.ReadException;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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
      description =
          "The sample sheet's column that splits the summaries and their figures. It can be given"
              + " twice.")
  private List<String> groupBy = new ArrayList<>();

  @Option(
      names = "--person",
      paramLabel = "COLUMN",
      description = "The sample sheet's column that says who a sample is from.")
  private @Nullable String person;

  @Option(
      names = "--visit",
      paramLabel = "COLUMN",
      description = "The one that says when it was taken. With --person, it gives the changes.")
  private @Nullable String visit;

  @Mixin private PlanOptions plan = new PlanOptions();

  Answers.Listing listing() {
    return plan.listing();
  }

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

    options = plan.applyTo(options.with(grouping(options, command)), inputs, command);
    StudyAnalysis chosen = study.with(options);
    if (chosen.study().hasList()) {
      NextPlates.of(chosen).problems().forEach(command.console()::warn);
    }
    // The final sheet needs every curve and check, so it is made only where it may have a warning.
    if (!options.grouping().person().isEmpty()) {
      chosen.finalSheet().peopleTwice().ifPresent(command.console()::warn);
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

  private Grouping grouping(FinalOptions options, Subcommand command) {
    Grouping saved = options.grouping();
    if (groupBy.size() > Grouping.MOST_COLUMNS) {
      throw command.wrongCall("--group-by can be given twice at most.");
    }
    Grouping chosen =
        (groupBy.isEmpty()
                ? saved
                : saved.by(
                    groupBy.stream()
                        .map(given -> heading("--group-by", given, options, command))
                        .toList()))
            .following(
                person == null ? saved.person() : heading("--person", person, options, command),
                visit == null ? saved.visit() : heading("--visit", visit, options, command));
    if (visit != null && (chosen.person().isEmpty() || chosen.person().equalsIgnoreCase(visit))) {
      throw command.wrongCall("--visit needs --person, with another column.");
    }
    return chosen;
  }

  /** The heading as it was given, if the sample sheet has it beside its IDs. */
  static String heading(String option, String given, FinalOptions options, Subcommand command) {
    SampleSheet sheet = options.samples();
    if (sheet == null
        || IntStream.range(0, sheet.headings().size())
            .noneMatch(
                column ->
                    column != sheet.idColumn() && sheet.heading(column).equalsIgnoreCase(given))) {
      throw command.wrongCall(option + ": no sample sheet has the column " + given + ".");
    }
    return given;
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
                          + " unit, categories, when, derive and compare."));
    } catch (ReadException e) {
      throw e.in(tables.fileName());
    }
  }
}
