package app.wellread.web.session;

import app.wellread.assay.Limits;
import app.wellread.assay.Numbers;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One browser's session: its workspaces, and its share of the disk and of the plates. */
public final class Visitor {
  private final Services services;
  private final Allowance disk;
  private final Map<Path, Long> files = new ConcurrentHashMap<>();
  private final Map<String, Workspace> workspaces = new ConcurrentHashMap<>();
  final Allowance plates;
  private volatile boolean closed;

  public Visitor(Services services) {
    this.services = services;
    ServerSettings settings = services.settings();
    disk =
        new Allowance(
            settings.diskPerSession().toBytes(),
            "This would take your open files past your limit of "
                + Limits.size(settings.diskPerSession().toBytes())
                + ". Close a plate first.",
            services.disk);
    plates =
        new Allowance(
            settings.platesPerSession(),
            "This would take you past your limit of "
                + Numbers.count(settings.platesPerSession(), "open plate")
                + "; a very large one counts as several. Close a plate first.",
            services.plates);
  }

  /** The visitor lives in the session, so that no id from a URL can reach another's. */
  public static Visitor of(VaadinSession session, Services services) {
    if (session.getAttribute(Visitor.class) == null) {
      session.setAttribute(Visitor.class, new Visitor(services));
    }
    return session.getAttribute(Visitor.class);
  }

  public static void end(VaadinSession session) {
    Optional.ofNullable(session.getAttribute(Visitor.class)).ifPresent(Visitor::close);
  }

  public Services services() {
    return services;
  }

  public Workspace newWorkspace() {
    return new Workspace(this);
  }

  public Optional<Workspace> workspace(String id) {
    return Optional.ofNullable(workspaces.get(id));
  }

  /** Those with a plate in them, also where their browser tab has been closed. */
  public List<Workspace> workspaces() {
    return List.copyOf(workspaces.values());
  }

  void track(Workspace workspace, boolean holdsPlates) {
    workspaces.compute(workspace.id(), (id, known) -> holdsPlates ? workspace : null);
  }

  void checkOpen() throws Refusal {
    if (closed) {
      throw new Refusal("Your session has ended. Reload the page and open the file again.");
    }
  }

  /** Refuses a file that would not fit, before it is sent. */
  void checkRoom(long size) throws Refusal {
    checkSize(size, "");
    disk.take(size);
    disk.giveBack(size);
  }

  private void checkSize(long size, String qualifier) throws Refusal {
    long limit = Math.min(services.settings().maxUpload().toBytes(), Limits.PROJECT_BYTES);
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
  Path store(InputStream in) throws IOException {
    long[] taken = {0};
    try {
      Path file =
          services.write(
              out -> {
                byte[] block = new byte[1 << 16];
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                  checkOpen();
                  checkSize(taken[0] + count, "over ");
                  disk.take(count);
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

  void discard(Path file) {
    Long size = files.remove(file);
    if (size != null) {
      PrivateFolder.delete(file);
      disk.giveBack(size);
    }
  }

  public void close() {
    closed = true;
    workspaces().forEach(Workspace::close);
  }
}
