package app.wellread.web.session;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.EditFile;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.Source;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.folder.Digest;
import app.wellread.read.folder.Folder;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.Members;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes uploads into a workspace. Whatever goes wrong becomes a message there. It may wait for its
 * turn, so it must not run under the session's lock.
 */
public final class Intake implements Batch {
  private final Workspace workspace;
  private final Visitor visitor;
  private final Arrivals arrivals;

  /** The files that the workspace has not kept. */
  private final Set<Path> loose = new HashSet<>();

  private @Nullable Path member;
  private boolean example;

  public Intake(Workspace workspace) {
    this.workspace = workspace;
    visitor = workspace.visitor();
    arrivals = workspace.arrivals();
    arrivals.begin();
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
        .forEach(path -> passedOver(new InputFile(path, "").name()));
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
      declined(name, e);
      return false;
    }
  }

  /**
   * {@code path} is the file's name behind its folders. Throws only if the upload itself broke off.
   */
  public void receive(String path, InputStream bytes) throws IOException {
    try {
      Path file = visitor.store(bytes);
      loose.add(file);
      visitor
          .resources()
          .inTurn(
              () -> {
                PlateReader.readAll(file, path, this);
                return file;
              });
    } catch (Refusal e) {
      declined(path, e);
    } catch (RuntimeException e) {
      workspace.notices().error(path + ": " + visitor.resources().faults().report(e));
    } finally {
      loose.forEach(visitor::discard);
    }
  }

  /** After the last file of a drop. The plates are judged here, and not while the screen waits. */
  public void finish() {
    try {
      arrivals.finish();
      judge();
    } catch (IOException e) {
      workspace.notices().error(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      workspace.notices().error(visitor.resources().faults().report(e));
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

  public void open(Example chosen) {
    example = true;
    for (String name : chosen.files()) {
      try (InputStream in = requireNonNull(Intake.class.getResourceAsStream("/example/" + name))) {
        receive(name, in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    finish();
  }

  @Override
  public void declined(String name, Declined cause) {
    workspace.notices().error(name + ": " + cause.getMessage());
  }

  @Override
  public Path store(InputStream bytes) throws IOException {
    if (member != null && loose.remove(member)) {
      visitor.discard(member);
    }
    member = visitor.store(bytes);
    loose.add(member);
    return member;
  }

  @Override
  public void opened(Contents contents, Path file) throws IOException {
    opened(contents, file, String.valueOf(file.getFileName()));
  }

  @Override
  public void opened(Contents contents, Path file, String path) throws IOException {
    InputFile input = new InputFile(path, Digest.of(file));
    if (contents instanceof Contents.Layout layout) {
      arrivals.add(new LooseTemplate(layout.template(), input), example);
      keep(input, file, KeptFiles.Use.of(layout.template().findings()));
    } else if (contents instanceof Contents.Plates found) {
      visitor.makingRoom(() -> arrivals.add(found, input, example));
      if (!found.saved()) {
        Source source = found.study().plates().get(0).source();
        boolean project =
            source.method() == Source.Method.DATABASE || source.method() == Source.Method.SALVAGE;
        keep(input, file, project ? KeptFiles.Use.PROJECT : KeptFiles.Use.of(source.findings()));
      }
    }
  }

  @Override
  public boolean tookTable(Path file, String path, ReadException cause) throws IOException {
    String name = new InputFile(path, "").name();
    UserTables tables;
    try {
      tables = PlateReader.readTables(file, name, null);
    } catch (ReadException e) {
      // The caller has the better reason why the file cannot be used.
      return false;
    }
    InputFile input = new InputFile(path, Digest.of(file));
    try {
      Optional<EditFile> edits = tables.edits();
      if (edits.isPresent()) {
        arrivals.add(edits.get(), input);
      } else {
        arrivals.add(new SampleSheets.Candidate(input, cause));
        keep(input, file, KeptFiles.Use.of(tables.findings()));
      }
    } catch (ReadException e) {
      failed(e.in(name), file);
    } catch (Refusal e) {
      declined(name, e);
    }
    return true;
  }

  private void keep(InputFile input, Path file, KeptFiles.Use use) {
    synchronized (workspace) {
      if (workspace.arrivals().equals(arrivals) && workspace.files.keep(input, file, use)) {
        loose.remove(file);
        visitor.track(workspace, true);
      }
    }
  }

  @Override
  public void passedOver(String fileName) {
    arrivals.passOver(fileName);
  }

  @Override
  public void failed(ReadException cause, Path file) {
    workspace
        .notices()
        .add(new Notices.Notice(cause.getMessage(), true, PlateReader.diagnose(file)));
  }
}
