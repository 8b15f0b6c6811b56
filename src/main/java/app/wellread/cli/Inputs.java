package app.wellread.cli;

import app.wellread.assay.Choices;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.intake.EditsImport;
import app.wellread.intake.Importer;
import app.wellread.intake.LocalHost;
import app.wellread.intake.Question;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.report.UserTables;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Gathers the files of a command into one study, and reports those that cannot be read or placed.
 */
final class Inputs implements Closeable {
  private final Subcommand command;
  private final @Nullable Charset encoding;
  private final LocalHost files;
  private final Importer importer;
  private @Nullable LooseTemplate forAll;
  private int noSuchReport;

  Inputs(
      Subcommand command, @Nullable Charset encoding, boolean digests, LocalHost.Witness witness) {
    this.command = command;
    this.encoding = encoding;
    files = new LocalHost(encoding, digests, witness);
    importer = files.importer();
  }

  /** {@code report} is the number of the report to open in each plate, or null for the newest. */
  Study read(List<Path> paths, @Nullable Path template, @Nullable Integer report)
      throws IOException {
    if (template != null) {
      if (!(PlateReader.read(template, Subcommand.nameOf(template), encoding)
          instanceof Contents.Layout layout)) {
        throw new IOException(
            Subcommand.nameOf(template)
                + ": This is a plate, not a well-assignment template. Give it without --template.");
      }
      forAll = new LooseTemplate(layout.template(), input(template));
    }
    for (Path path : paths) {
      files.read(path, Subcommand.nameOf(path));
    }

    List<LooseTemplate> named =
        importer.templates().stream().filter(each -> each.file().folder().isEmpty()).toList();
    if (forAll != null && !named.isEmpty()) {
      throw tooManyTemplates();
    } else if (named.size() == 1) {
      forAll = named.get(0);
    }

    importer.placePlates(files);
    Study study = withReport(files.study(), report);
    if (forAll == null && importer.templates().size() == 1 && study.plates().isEmpty()) {
      forAll = importer.templates().get(0);
    } else if (forAll == null
        && importer.templates().stream().anyMatch(each -> each.file().folder().isEmpty())) {
      throw tooManyTemplates();
    }
    return forAll == null ? study : study.map(forAll::applyTo);
  }

  /**
   * Applies the edits and sample sheets among the command's files, and then the edits that the
   * option names. It warns of all that is left open.
   */
  Study finish(Study study, List<Path> namedEdits) throws IOException {
    files.change(placed -> study);
    List<Question> questions = importer.finish(files).questions();
    files.failures().forEach(cause -> command.console().warn(cause));
    files.remarks().forEach(command.console()::warn);
    files.remarks().clear();
    questions.forEach(this::warn);
    for (Path file : namedEdits) {
      EditsImport.apply(file, input(file), files);
    }
    return files.study();
  }

  private void warn(Question question) {
    if (question instanceof Question.SamePlate) {
      command.console().warn(question.warning());
    } else if (question instanceof Question.WhichColumn) {
      command.console().warn(question.warning() + " Choose one with --id-column.");
    } else if (forAll == null) {
      command.console().warn(question.warning() + " Give it with --template.");
    }
  }

  UserTables tables(Path file) throws ReadException {
    return PlateReader.readTables(file, Subcommand.nameOf(file), encoding);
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
        files.failures().add(e);
        noSuchReport++;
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
    return !files.failures().isEmpty();
  }

  /** Repeats and unreadable files count, so that a script's columns do not depend on them. */
  boolean offeredSeveral() {
    return files.platesOffered() + files.failures().size() - noSuchReport > 1;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
