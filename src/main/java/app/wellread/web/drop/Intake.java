package app.wellread.web.drop;

import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.intake.Answers;
import app.wellread.intake.Arrival;
import app.wellread.intake.Assembly;
import app.wellread.intake.GivenFiles;
import app.wellread.intake.Room;
import app.wellread.intake.StudyAssembler;
import app.wellread.library.Studies;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.files.FileReader;
import app.wellread.read.files.Member;
import app.wellread.read.files.ReadFile;
import app.wellread.read.report.FileContent;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.Inbox;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.Prompts;
import app.wellread.web.state.TabCommands;
import app.wellread.web.state.TabState;
import app.wellread.web.state.Upload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tab's files into its study. It assembles the new study outside every lock, and then
 * applies it as one command. If the user has taken a step meanwhile, it assembles again, so neither
 * is lost. It may wait for its turn, so it must not run under the session's lock.
 */
public record Intake(Workspace workspace) {
  private ServerResources resources() {
    return workspace.visitor().resources();
  }

  /** Opens an example, unless something else is open or on its way. */
  public Outcome open(Example example) throws IOException {
    if (workspace.state().open().hasStudy() || workspace.state().inbox().isBusy()) {
      return Outcome.APPLIED;
    }
    new Uploads(workspace).receive(example);
    workspace.run(DropCommands.endDrop());
    try {
      return addDrop(example);
    } finally {
      workspace.run(DropCommands.abandonDrop());
    }
  }

  /**
   * Adds the drop that has ended. Unless that is applied, the drop stays, to be tried again or
   * abandoned.
   */
  public Outcome addDrop() throws IOException {
    return addDrop(null);
  }

  private Outcome addDrop(@Nullable Example example) throws IOException {
    while (true) {
      TabState seen = workspace.state();
      if (seen.inbox().complete().isEmpty()) {
        return Outcome.APPLIED;
      }
      DropCommands.ReadDrop drop =
          resources()
              .inTurn(
                  () -> {
                    mendLibrary(seen);
                    return read(seen, example);
                  });
      Outcome outcome = workspace.run(DropCommands.add(drop, workspace.undoDeadline()));
      if (outcome.isApplied()) {
        lookAt(drop);
      }
      if (outcome.kind() != Outcome.Kind.OUT_OF_DATE) {
        return outcome;
      }
    }
  }

  /** Any real file replaces an example, apart from a sample sheet that names its samples. */
  private DropCommands.ReadDrop read(TabState seen, @Nullable Example example) throws IOException {
    if (!seen.open().isExample()) {
      return read(seen, seen.open(), example);
    }
    DropCommands.ReadDrop alone = read(seen, OpenStudy.NONE, null);
    if (!takesAny(alone)) {
      return read(seen, seen.open(), example);
    } else if (!alone.assembly().study().hasList()
        || !alone.assembly().study().plates().isEmpty()) {
      return alone;
    }
    DropCommands.ReadDrop joined = read(seen, seen.open(), example);
    return joined.assembly().failures().isEmpty()
            && !joined.assembly().study().finalOptions().equals(seen.open().study().finalOptions())
        ? joined
        : alone;
  }

  /** A kept study that gets one of its own files again gives the library a sound copy of it. */
  private void mendLibrary(TabState seen) throws IOException {
    Studies studies = workspace.visitor().studies().orElse(null);
    for (Upload upload : seen.inbox().complete().files()) {
      if (studies != null && seen.open().kept().isPresent() && upload.file() != null) {
        studies.mend(upload.input(), upload.file());
      }
    }
  }

  private static boolean takesAny(DropCommands.ReadDrop drop) {
    return drop.seen().inbox().complete().files().stream()
        .map(Upload::input)
        .anyMatch(drop.assembly().taken()::contains);
  }

  private DropCommands.ReadDrop read(TabState seen, OpenStudy base, @Nullable Example example)
      throws IOException {
    Inbox inbox = seen.inbox();
    List<Upload> waiting = example != null || base.isExample() ? List.of() : inbox.waiting();
    GivenFiles files =
        new GivenFiles(
            Stream.concat(waiting.stream(), inbox.complete().files().stream())
                .map(this::arrival)
                .toList(),
            inbox.complete().litter());
    Answers answers =
        new Answers(
            null,
            seen.prompts().apart(),
            placed ->
                example == null ? withDefaults(placed, base.study()) : asExample(placed, example),
            example == Example.STUDY ? Answers.Listing.ALWAYS : Answers.Listing.IF_ALONE);
    Assembly assembly = StudyAssembler.assemble(base.study(), files, answers, workspace.room());
    return new DropCommands.ReadDrop(
        seen, base, assembly, notices(assembly), example != null || base.isExample());
  }

  /** A fault in reading one file is that file's failure, and the others still count. */
  private Arrival arrival(Upload upload) {
    return encoding -> {
      try {
        return new Arrival.Read(
            upload.input(), FileReader.read(upload.member(), workspace.visitor()::store, encoding));
      } catch (RuntimeException fault) {
        ReadException cause =
            new ReadException(
                    ReadException.Kind.DAMAGED, "a fault", resources().faults().report(fault))
                .in(upload.input().path());
        return new Arrival.Read(
            upload.input(), new ReadFile(upload.member(), null, new FileContent.Unreadable(cause)));
      }
    };
  }

  private Study withDefaults(Answers.Placed placed, Study open) {
    return LabEdits.apply(
        withThresholds(placed, open),
        plate -> placed.fresh().contains(plate.name()),
        resources().settings());
  }

  private Study asExample(Answers.Placed placed, Example example) {
    Study study = withThresholds(placed, Study.EMPTY);
    return study.with(study.finalOptions().with(example.grouping()));
  }

  private Study withThresholds(Answers.Placed placed, Study open) {
    Thresholds thresholds = resources().thresholdsFor(open);
    return placed
        .study()
        .map(
            plate ->
                placed.fresh().contains(plate.name())
                    ? plate.with(plate.choices().withThresholds(thresholds))
                    : plate);
  }

  private static List<Notice> notices(Assembly assembly) {
    List<Notice> failures =
        assembly.failures().stream()
            .limit(Prompts.MOST_NOTICES)
            .map(
                failure ->
                    new Notice(
                        String.valueOf(failure.cause().getMessage()),
                        true,
                        failure.file() == null ? null : PlateReader.diagnose(failure.file())))
            .toList();
    return Stream.of(
            Notice.summedUp(failures, assembly.failures().size() + " files could not be used."),
            assembly.warnings().stream().map(Notice::error).toList(),
            Notice.summedUp(
                assembly.remarks().stream().map(Notice::remark).toList(),
                "There are " + assembly.remarks().size() + " notes on your files."))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Judges the plates here, and not while the screen waits, and says what the library knows of the
   * new ones.
   */
  private void lookAt(DropCommands.ReadDrop drop) {
    OpenStudy open = workspace.state().open();
    List<Plate> fresh =
        open.study().plates().stream()
            .filter(plate -> drop.base().study().plate(plate.name()).isEmpty())
            .toList();
    Studies studies = workspace.visitor().studies().orElse(null);
    try {
      resources()
          .inTurn(
              () -> {
                open.analysis().plates().forEach(open.analysis()::judge);
                if (studies != null && !open.isExample()) {
                  new Recall(workspace, open.analysis(), studies).of(fresh);
                }
                return fresh;
              });
    } catch (IOException e) {
      if (studies != null) {
        workspace.run(
            TabCommands.say(
                Notice.error(
                    "The new plates are open, but were not compared with the library's. "
                        + e.getMessage())));
      }
    }
  }

  /** Reads the files whose encoding was a guess again, in the one that the user has chosen. */
  public Outcome readAgain(Charset encoding) throws IOException {
    while (true) {
      OpenStudy seen = workspace.state().open();
      List<Arrival> files = new ArrayList<>();
      for (InputFile input : seen.guessedFiles()) {
        seen.file(input)
            .ifPresent(
                file ->
                    files.add(
                        arrival(
                            new Upload(
                                input,
                                Member.of(input.name(), store -> file.path()),
                                file.path()))));
      }
      Assembly assembly =
          resources()
              .inTurn(
                  () ->
                      StudyAssembler.assemble(
                          seen.study(),
                          new GivenFiles(files, List.of()),
                          new Answers(encoding, Set.of(), Answers.Placed::study),
                          Room.UNLIMITED));
      Outcome outcome =
          workspace.run(
              DropCommands.replaceReading(seen, assembly.study(), encoding, notices(assembly)));
      if (outcome.kind() != Outcome.Kind.OUT_OF_DATE) {
        return outcome;
      }
    }
  }
}
