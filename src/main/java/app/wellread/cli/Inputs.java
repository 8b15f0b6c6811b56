package app.wellread.cli;

import app.wellread.analysis.edits.EditFiles;
import app.wellread.assay.Choices;
import app.wellread.assay.EditFile;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.folder.Digest;
import app.wellread.read.folder.LocalFiles;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Gathers the files of a command into one study, and reports those that cannot be read or placed.
 */
final class Inputs {
  private final Subcommand command;
  private final @Nullable Charset encoding;
  private final boolean digests;
  private final LocalFiles files;
  private final List<ReadException> failures = new ArrayList<>();
  private @Nullable LooseTemplate forAll;

  Inputs(Subcommand command, @Nullable Charset encoding, boolean digests) {
    this.command = command;
    this.encoding = encoding;
    this.digests = digests;
    files = new LocalFiles(encoding, digests);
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
    PlateAssembler assembler = files.assembler();
    List<LooseTemplate> named =
        assembler.templates().stream().filter(each -> each.file().folder().isEmpty()).toList();
    if (forAll != null && !named.isEmpty()) {
      throw tooManyTemplates();
    } else if (named.size() == 1) {
      forAll = named.get(0);
    }

    Study study = withReport(files.finish(), report);
    failures.addAll(files.failures());
    failures.forEach(cause -> command.console().warn(cause));
    assembler.takeRemarks().forEach(command.console()::warn);
    assembler
        .lookAlikes(study)
        .forEach(
            pair ->
                command
                    .console()
                    .warn(
                        pair.sentence()
                            + " Both are open; if they are one plate, leave one out, or it counts"
                            + " twice."));
    return forAll == null ? withLeftoverTemplates(study) : study.map(forAll::applyTo);
  }

  /** Applies the edits files among the command's files, and then those named by the option. */
  Study withEdits(Study study, List<Path> named) throws IOException {
    Map<InputFile, EditFile> all = new LinkedHashMap<>(files.editFiles());
    for (Path file : named) {
      all.put(
          input(file),
          tables(file)
              .edits()
              .orElseThrow(
                  () ->
                      new IOException(
                          Subcommand.nameOf(file)
                              + ": This is not a table of edits, which has a column named"
                              + " action.")));
    }
    Study edited = study;
    for (Map.Entry<InputFile, EditFile> file : all.entrySet()) {
      edited = EditFiles.apply(edited, file.getValue(), file.getKey());
    }
    return edited;
  }

  UserTables tables(Path file) throws ReadException {
    return PlateReader.readTables(file, Subcommand.nameOf(file), encoding);
  }

  InputFile input(Path file) throws IOException {
    return new InputFile(Subcommand.nameOf(file), digests ? Digest.of(file) : "");
  }

  private Study withReport(Study study, @Nullable Integer report) {
    List<Plate> plates = new ArrayList<>();
    for (Plate plate : study.plates()) {
      try {
        plates.add(report == null ? plate : PlateReader.withReport(plate, report));
      } catch (ReadException e) {
        failures.add(e);
      }
    }
    return study.with(plates, study.reference());
  }

  private Study withLeftoverTemplates(Study study) {
    List<LooseTemplate> left = files.assembler().templates();
    Optional<LooseTemplate> lone = files.assembler().loneTemplate(study);
    if (lone.isPresent()) {
      forAll = lone.get();
      return study.map(forAll::applyTo);
    } else if (left.stream().anyMatch(each -> each.file().folder().isEmpty())) {
      throw tooManyTemplates();
    }
    left.forEach(
        each ->
            command
                .console()
                .warn(
                    each.file().path()
                        + ": No plate could be told to be this template's, so it was not used. Give"
                        + " it with --template."));
    return study;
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
    return !failures.isEmpty();
  }

  /** Repeats and unreadable files count, so that a script's columns do not depend on them. */
  boolean offeredSeveral() {
    return files.platesOffered() + files.failures().size() > 1;
  }
}
