package app.wellread.cli;

import app.wellread.assay.Choices;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.intake.Answers;
import app.wellread.intake.Assembly;
import app.wellread.intake.EditsImport;
import app.wellread.intake.LocalFiles;
import app.wellread.intake.Question;
import app.wellread.intake.Room;
import app.wellread.intake.StudyAssembler;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.files.FileReader;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.report.FileContent;
import app.wellread.read.report.UserTables;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Gathers the files of a command into one study, and reports those that cannot be read or placed.
 */
final class Inputs implements Closeable {
  /** Applies a command's options. */
  interface Options {
    Study applyTo(Study study) throws IOException;
  }

  private final Subcommand command;
  private final @Nullable Charset encoding;
  private final LocalFiles files;
  private final List<ReadException> lackingTheReport = new ArrayList<>();
  private @Nullable LooseTemplate forAll;
  private int failures;

  Inputs(Subcommand command, @Nullable Charset encoding, LocalFiles files) {
    this.command = command;
    this.encoding = encoding;
    this.files = files;
  }

  /**
   * Reads the files, and warns of all that is left open.
   *
   * @param report the number of the report to open in each plate, or null for the newest
   * @param options applies the command's other options to a study that has plates
   */
  Study read(
      List<Path> paths,
      @Nullable Path template,
      @Nullable Integer report,
      Answers.Listing listing,
      Options options)
      throws IOException {
    if (template != null) {
      forAll = template(template);
    }
    Answers.Defaults defaults =
        placed -> {
          Study study = withTemplate(withReport(placed.study(), report), placed);
          return study.plates().isEmpty() ? study : options.applyTo(study);
        };
    Assembly assembly =
        StudyAssembler.assemble(
            Study.EMPTY,
            files.list(paths, Subcommand::nameOf, encoding),
            new Answers(encoding, Set.of(), defaults, listing),
            Room.UNLIMITED);
    failures = assembly.failures().size();
    assembly.failures().forEach(failure -> command.console().warn(failure.cause()));
    lackingTheReport.forEach(command.console()::warn);
    assembly.remarks().forEach(command.console()::warn);
    assembly.questions().forEach(this::warn);
    return assembly.study();
  }

  private LooseTemplate template(Path file) throws IOException {
    FileContent content = FileReader.read(file, Subcommand.nameOf(file), encoding);
    if (content instanceof FileContent.PlatePlan plan) {
      return new LooseTemplate(plan.template(), input(file));
    } else if (content instanceof FileContent.Tables tables) {
      throw tables.notAPlate();
    }
    throw new IOException(
        Subcommand.nameOf(file)
            + ": This is a plate, not a well-assignment template. Give it without --template.");
  }

  /** The wells of a template, or of the one plate in a file. */
  Template layout(Path file) throws IOException {
    FileContent content = FileReader.read(file, Subcommand.nameOf(file), encoding);
    if (content instanceof FileContent.PlatePlan plan) {
      return plan.template();
    } else if (content instanceof FileContent.Plates found && found.study().plates().size() == 1) {
      return found.study().plates().get(0).layout();
    }
    throw new IOException(
        Subcommand.nameOf(file) + ": --layout takes a template, or the report of one plate.");
  }

  /** The one template that is named, by the option or among the files, is for every plate. */
  private Study withTemplate(Study study, Answers.Placed placed) {
    List<LooseTemplate> named =
        placed.templates().stream().filter(each -> each.file().folder().isEmpty()).toList();
    if (forAll != null && !named.isEmpty()) {
      throw tooManyTemplates();
    } else if (named.size() == 1) {
      forAll = named.get(0);
    } else if (forAll == null && placed.unplaced().size() == 1 && study.plates().isEmpty()) {
      forAll = placed.unplaced().get(0);
    } else if (forAll == null && placed.unplaced().stream().anyMatch(named::contains)) {
      throw tooManyTemplates();
    }
    return forAll == null ? study : study.map(forAll::applyTo);
  }

  /** Applies the edits files that the option names. */
  Study withEdits(Study study, List<Path> named) throws IOException {
    Study edited = study;
    for (Path file : named) {
      edited =
          EditsImport.apply(
              edited,
              EditsImport.read(file, Subcommand.nameOf(file), encoding),
              input(file),
              false);
    }
    return edited;
  }

  private void warn(Question question) {
    if (question instanceof Question.WhichColumn) {
      command.console().warn(question.warning() + " Choose one with --id-column.");
    } else if (question instanceof Question.OfSheet) {
      // An option may still change the sheet, so FinalSheetOptions warns of these.
      return;
    } else if (!(question instanceof Question.WhoseTemplate)) {
      command.console().warn(question.warning());
    } else if (forAll == null) {
      command.console().warn(question.warning() + " Give it with --template.");
    }
  }

  UserTables tables(Path file) throws ReadException {
    return FileReader.readTables(file, Subcommand.nameOf(file), encoding);
  }

  InputFile input(Path file) throws IOException {
    return files.named(file, Subcommand.nameOf(file));
  }

  private Study withReport(Study study, @Nullable Integer report) {
    List<Plate> plates = new ArrayList<>();
    for (Plate plate : study.plates()) {
      try {
        plates.add(report == null ? plate : PlateReader.withReport(plate, report));
      } catch (ReadException e) {
        lackingTheReport.add(e);
      }
    }
    return study.with(plates, study.reference());
  }

  private CommandLine.ParameterException tooManyTemplates() {
    return command.wrongCall(
        "More than one template was given, and their plates cannot be told. Run the command once"
            + " for each template's plates.");
  }

  /** A study that holds only the template, for a command whose files held no plate. */
  Study templateAlone(boolean allowed) throws IOException {
    if (forAll == null) {
      throw new IOException("No plate was found. " + ReadException.DROP_INSTEAD);
    } else if (!allowed) {
      throw new IOException(
          forAll.file().name()
              + ": This is a well-assignment template, which holds no readings. Give it with a"
              + " project or a report.");
    }
    return Study.of(
        forAll.applyTo(
            new Plate(
                "template",
                Source.export("", List.of(), List.of()),
                null,
                Report.NONE,
                Choices.NONE)));
  }

  boolean anyFailed() {
    return failures > 0 || !lackingTheReport.isEmpty();
  }

  /** Repeats and unreadable files count, so that a script's columns do not depend on them. */
  boolean offeredSeveral() {
    return files.platesNamed() + failures > 1;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
