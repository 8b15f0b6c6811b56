package app.wellread.web.drop;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.intake.Importer;
import app.wellread.library.Studies;
import app.wellread.read.ReadException;
import app.wellread.read.files.Folder;
import app.wellread.read.files.Members;
import app.wellread.web.resources.Refusal;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes uploads into a workspace. Whatever goes wrong becomes a message there. It may wait for its
 * turn, so it must not run under the session's lock.
 */
public final class Intake {
  private final Workspace workspace;
  private final Visitor visitor;
  private final PageHost host;
  private final Importer importer;

  public Intake(Workspace workspace) {
    this(workspace, false);
  }

  private Intake(Workspace workspace, boolean example) {
    this.workspace = workspace;
    visitor = workspace.visitor();
    host = new PageHost(workspace, example);
    importer = host.importer();
  }

  /** The places, from 0, of those files of a folder that are worth sending. */
  public List<Integer> wantedOf(String folder, List<String> paths, boolean listedWhole) {
    try {
      if (!listedWhole) {
        throw Folder.tooLarge(Limits.FOLDER_FILES + " files");
      }
      Members.checkFolder(paths);
    } catch (ReadException e) {
      workspace.notices().error(e.in(folder).getMessage());
      return List.of();
    }
    paths.stream()
        .filter(Members::isLitter)
        .forEach(path -> importer.passOver(new InputFile(path, "").name()));
    return IntStream.range(0, paths.size())
        .filter(i -> !Members.isLitter(paths.get(i)))
        .boxed()
        .toList();
  }

  /** Whether a file of this size can be sent. */
  public boolean hasRoom(String name, long size) throws IOException {
    try {
      visitor.checkRoom(size);
      return true;
    } catch (Refusal e) {
      host.declined(name, e);
      return false;
    }
  }

  /**
   * {@code path} is the file's name behind its folders. Throws only if the upload itself broke off.
   */
  public void receive(String path, InputStream bytes) throws IOException {
    try {
      Path file = host.receive(bytes);
      visitor
          .resources()
          .inTurn(
              () -> {
                importer.read(file, path, host);
                return file;
              });
    } catch (Refusal e) {
      host.declined(path, e);
    } catch (RuntimeException e) {
      workspace.notices().error(path + ": " + visitor.resources().faults().report(e));
    } finally {
      host.discardLoose();
    }
  }

  /** After the last file of a drop. The plates are judged here, and not while the screen waits. */
  public void finish() {
    try {
      place();
      judge();
      recall();
    } catch (IOException e) {
      workspace.notices().error(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      workspace.notices().error(visitor.resources().faults().report(e));
    }
  }

  private void place() throws IOException {
    try {
      importer.placePlates(host);
      host.change(
          study -> LabEdits.apply(study, host::takesLabEdits, visitor.resources().settings()));
      importer.finish(host);
    } finally {
      host.endDrop();
    }
  }

  private void judge() throws IOException {
    StudyAnalysis study = workspace.analysis();
    try {
      visitor.resources().inTurn(() -> study.plates().stream().map(study::judge).toList());
    } catch (Refusal busy) {
      // The plates are open all the same, and each is judged when it is first shown.
    }
  }

  private void recall() throws IOException {
    Studies studies = visitor.studies().orElse(null);
    List<Plate> fresh = workspace.study().plates().stream().filter(importer::isNew).toList();
    if (studies != null && !workspace.snapshot().isExample()) {
      visitor
          .resources()
          .inTurn(
              () -> {
                new Recall(workspace, studies).of(fresh);
                return fresh;
              });
    }
  }

  public static void open(Workspace workspace, Example chosen) {
    Intake intake = new Intake(workspace, true);
    for (String name : chosen.files()) {
      try (InputStream in = requireNonNull(Intake.class.getResourceAsStream("/example/" + name))) {
        intake.receive(name, in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    try {
      intake.host.change(study -> study.with(study.finalOptions().groupedBy(chosen.groupBy())));
    } catch (IOException e) {
      workspace.notices().error(String.valueOf(e.getMessage()));
    }
    intake.finish();
  }
}
