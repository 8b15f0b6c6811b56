package app.wellread.web.session;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.Assessment;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes one upload into a workspace. Whatever goes wrong becomes a message there. */
public final class Intake implements Batch {
  private final Workspace workspace;
  private final Visitor visitor;

  /** The files that no plate has claimed. */
  private final Set<Path> loose = new HashSet<>();

  private @Nullable Path member;

  public Intake(Workspace workspace) {
    this.workspace = workspace;
    visitor = workspace.visitor();
  }

  /** Whether a file of this size can be sent. */
  public boolean hasRoom(String name, long size) {
    try {
      visitor.checkRoom(size);
      return true;
    } catch (Refusal e) {
      declined(name, e);
      return false;
    }
  }

  /** Throws only if the upload itself broke off. */
  public void receive(String name, InputStream bytes) throws IOException {
    try {
      Path file = visitor.store(bytes);
      loose.add(file);
      visitor
          .services()
          .heavy(
              () -> {
                read(file, name);
                return file;
              });
    } catch (Refusal e) {
      declined(name, e);
    } finally {
      loose.forEach(visitor::discard);
    }
  }

  private void read(Path file, String name) throws IOException {
    try {
      PlateReader.readAll(file, name, this);
      // Done here, in turn with other heavy work, and not while the screen waits.
      workspace.analysis().plates().forEach(Assessment::prepare);
    } catch (RuntimeException e) {
      Faults.log(e);
      workspace.tell(new Workspace.Message(name + ": " + Faults.MESSAGE, true, null));
    }
  }

  public void openExample() throws IOException {
    for (String name : List.of("example.Q-View", "example-template.csv")) {
      try (InputStream in = requireNonNull(Intake.class.getResourceAsStream("/example/" + name))) {
        receive(name, in);
      }
    }
  }

  @Override
  public void declined(String name, Declined cause) {
    workspace.tell(new Workspace.Message(name + ": " + cause.getMessage(), true, null));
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
  public void opened(Contents contents, Path file) throws Refusal {
    if (contents instanceof Contents.Layout layout) {
      workspace.offer(layout.template());
    } else if (contents instanceof Contents.Plates plates && workspace.add(plates, file)) {
      loose.remove(file);
    }
  }

  @Override
  public void failed(ReadException cause, Path file) {
    workspace.tell(new Workspace.Message(cause.getMessage(), true, PlateReader.diagnose(file)));
  }
}
