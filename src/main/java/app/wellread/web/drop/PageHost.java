package app.wellread.web.drop;

import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.intake.FileUse;
import app.wellread.intake.Host;
import app.wellread.intake.Importer;
import app.wellread.library.Change;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.files.Digest;
import app.wellread.web.session.Arrivals;
import app.wellread.web.session.Keeper;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.view.Notices;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hosts the importer for one request of a drop. Once the workspace has been closed, nothing reaches
 * it.
 */
final class PageHost implements Host {
  private final Workspace workspace;
  private final Visitor visitor;
  private final Arrivals arrivals;
  private final String origin;
  private final boolean example;

  /** The files that the workspace has not kept. */
  private final Set<Path> loose = new HashSet<>();

  private @Nullable Path member;

  PageHost(Workspace workspace, boolean example) {
    this.workspace = workspace;
    this.example = example;
    visitor = workspace.visitor();
    synchronized (workspace) {
      arrivals = workspace.arrivals();
      arrivals.begin(workspace.study(), workspace.notices());
      origin = arrivals.origin();
    }
  }

  Importer importer() {
    return arrivals.importer();
  }

  private boolean isOpen() {
    return workspace.arrivals().equals(arrivals);
  }

  @Override
  public Study study() {
    return workspace.study();
  }

  @Override
  public void change(Change change) throws IOException {
    admit(null, change);
  }

  @Override
  public void take(InputFile file, Change change) throws IOException {
    admit(file, change);
  }

  private void admit(@Nullable InputFile file, Change change) throws IOException {
    visitor.checkOpen();
    visitor.makingRoom(
        () -> {
          synchronized (workspace) {
            if (!isOpen()) {
              return;
            }
            if (file != null && workspace.snapshot().isExample() && !example) {
              workspace.removals().closeExample();
              importer().begin(Study.EMPTY);
            }
            arrivals.admit(workspace, change.apply(study()), file, example);
          }
        });
  }

  /** A plate from a saved file keeps its own thresholds. */
  @Override
  public Contents.Plates prepare(Contents.Plates found) {
    Thresholds thresholds = workspace.thresholds();
    return found.saved()
        ? found
        : new Contents.Plates(
            found.study().map(plate -> plate.with(plate.choices().withThresholds(thresholds))),
            false);
  }

  /**
   * A plate from a saved file stays as its user left it. That file is the only kind that is not
   * kept.
   */
  boolean takesLabEdits(Plate plate) {
    return !workspace.snapshot().isExample()
        && importer().isNew(plate)
        && plate.files().stream().allMatch(file -> held(file).isPresent());
  }

  @Override
  public InputFile identify(Path file, String path) throws IOException {
    return new InputFile(path, Digest.of(file), origin);
  }

  /** The user corrects a guess afterwards; see {@link Rereading}. */
  @Override
  public @Nullable Charset encoding() {
    return null;
  }

  Path receive(InputStream bytes) throws IOException {
    Path file = visitor.store(bytes);
    loose.add(file);
    return file;
  }

  @Override
  public Path store(InputStream bytes) throws IOException {
    if (member != null && loose.remove(member)) {
      visitor.discard(member);
    }
    member = receive(bytes);
    return member;
  }

  void discardLoose() {
    loose.forEach(visitor::discard);
    loose.clear();
  }

  @Override
  public void keep(InputFile input, Path file, FileUse use) {
    synchronized (workspace) {
      if (isOpen() && workspace.keep(input, file, use)) {
        loose.remove(file);
      }
    }
  }

  @Override
  public void hold(InputFile input, Path file, FileUse use) {
    keep(input, file, use);
  }

  @Override
  public Optional<Path> held(InputFile input) {
    return workspace.files().path(input);
  }

  @Override
  public void failed(ReadException cause, Path file) {
    workspace
        .notices()
        .add(new Notices.Notice(cause.getMessage(), true, PlateReader.diagnose(file)));
  }

  @Override
  public void declined(String name, Batch.Declined cause) {
    workspace.notices().error(name + ": " + cause.getMessage());
  }

  @Override
  public void remark(String sentence) {
    if (isOpen()) {
      workspace.notices().remark(sentence);
    }
  }

  /** A kept study is saved with whatever has come in, even if the rest has failed. */
  void endDrop() {
    String title;
    synchronized (workspace) {
      title = arrivals.end(workspace.notices());
      workspace.tidy();
    }
    new Keeper(workspace).saveDrop(title);
  }
}
