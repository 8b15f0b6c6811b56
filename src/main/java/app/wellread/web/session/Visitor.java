package app.wellread.web.session;

import app.wellread.assay.Limits;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import app.wellread.web.resources.Allowance;
import app.wellread.web.resources.PrivateFolder;
import app.wellread.web.resources.Refusal;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.resources.ServerSettings;
import app.wellread.web.resources.SharedStudy;
import app.wellread.web.resources.SignedIn;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One browser's session: who it is, its workspaces, and its uploads with their share of the disk.
 * The page, uploads and the write queues all use it, each on its own thread.
 */
public final class Visitor {
  private final ServerResources resources;
  private final Allowance disk;
  private final Map<Path, Long> files = new ConcurrentHashMap<>();
  private final Map<String, Workspace> workspaces = new ConcurrentHashMap<>();
  private final String id = UUID.randomUUID().toString();
  private final String subject = SignedIn.subject();
  private final String name = SignedIn.name().orElse("");
  private volatile boolean closed;
  private volatile String initials = "";

  public Visitor(ServerResources resources) {
    this.resources = resources;
    ServerSettings settings = resources.settings();
    disk =
        new Allowance(
            settings.diskPerSession().toBytes(),
            "This would take your open files past your limit of "
                + Limits.size(settings.diskPerSession().toBytes())
                + ". Close a plate first.",
            resources.disk);
  }

  /**
   * The visitor lives in the session, so that no id from a URL can reach another's. Somebody else
   * who signs in to the same session starts anew.
   */
  public static Visitor of(VaadinSession session, ServerResources resources) {
    Visitor known = session.getAttribute(Visitor.class);
    if (known == null || !known.subject.equals(SignedIn.subject())) {
      end(session);
      session.setAttribute(Visitor.class, new Visitor(resources));
    }
    return session.getAttribute(Visitor.class);
  }

  public static void end(VaadinSession session) {
    Optional.ofNullable(session.getAttribute(Visitor.class)).ifPresent(Visitor::close);
  }

  /**
   * Tells a page that has been loaded again whether it is still in the same session. It grants
   * nothing.
   */
  public String id() {
    return id;
  }

  /** What the tabs that have this kept study open share. */
  public SharedStudy shared(String studyId) {
    return resources.library().orElseThrow().shared(studyId);
  }

  public ServerResources resources() {
    return resources;
  }

  public Workspace newWorkspace() {
    return new Workspace(this);
  }

  /** The one that has this {@link Workspace#key}. */
  public Optional<Workspace> workspace(String key) {
    return workspaces().stream()
        .filter(open -> open.id().equals(key) || open.key().equals(key))
        .findFirst();
  }

  /** Where nobody signs in, people are known only by their initials. */
  public Person person() {
    return new Person(subject, subject.isEmpty() ? initials : name);
  }

  /** Empty unless the server has a library. */
  public Optional<Studies> studies() {
    return resources.library().map(library -> library.of(person()));
  }

  /** What the user last signed an edit with, where nobody signs in. */
  public String initials() {
    return initials;
  }

  public void setInitials(String typed) {
    initials = typed;
  }

  /** Those that hold anything, also where their browser tab has been closed. */
  public List<Workspace> workspaces() {
    return List.copyOf(workspaces.values());
  }

  void track(Workspace workspace, boolean holdsAnything) {
    workspaces.compute(workspace.id(), (id, known) -> holdsAnything ? workspace : null);
  }

  /** Closing a study must make room at once, so a refusal first frees what the tabs can spare. */
  private void takeDisk(long bytes) throws Refusal {
    try {
      disk.take(bytes);
    } catch (Refusal full) {
      workspaces().forEach(Workspace::freeSpare);
      disk.take(bytes);
    }
  }

  public void checkOpen() throws Refusal {
    if (closed) {
      throw new Refusal("Your session has ended. Reload the page and open the file again.");
    }
  }

  /** Refuses a file that would not fit, before it is sent. */
  public void checkRoom(long size) throws Refusal {
    checkSize(size, "");
    takeDisk(size);
    disk.giveBack(size);
  }

  private void checkSize(long size, String qualifier) throws Refusal {
    long limit = Math.min(resources.settings().maxUpload().toBytes(), Limits.PROJECT_BYTES);
    if (size > limit) {
      throw new Refusal(
          "This file is "
              + qualifier
              + Limits.size(qualifier.isEmpty() ? size : limit)
              + "; the limit is "
              + Limits.size(limit)
              + ".");
    }
  }

  /** Counts the bytes as they come, whatever size was announced. */
  public Path store(InputStream in) throws IOException {
    long[] taken = {0};
    try {
      Path file =
          resources.write(
              out -> {
                byte[] block = new byte[1 << 16];
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                  checkOpen();
                  checkSize(taken[0] + count, "over ");
                  takeDisk(count);
                  taken[0] += count;
                  out.write(block, 0, count);
                }
              });
      files.put(file, taken[0]);
      taken[0] = 0;
      return file;
    } finally {
      disk.giveBack(taken[0]);
    }
  }

  public void discard(Path file) {
    Long size = files.remove(file);
    if (size != null) {
      PrivateFolder.delete(file);
      disk.giveBack(size);
    }
  }

  public void close() {
    closed = true;
    workspaces().forEach(Workspace::end);
  }
}
