package app.wellread.web.resources;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Limits;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.export.Content;
import app.wellread.intake.EditsImport;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What all visitors share: the settings, the upload folder, and the server-wide caps. */
@SpringComponent
public final class ServerResources implements Closeable {
  /** Work that reads or writes a whole file. */
  public interface Job<T> {
    T run() throws IOException;
  }

  private final ServerSettings settings;
  private final Thresholds thresholds;
  private final PrivateFolder folder;
  private final @Nullable ServedLibrary library;
  private final Semaphore workers;
  private final Faults faults;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  public final Allowance disk;
  public final PlateQuota plates;
  public final ImageCache images = new ImageCache(this);

  public ServerResources(ServerSettings settings) throws IOException {
    this.settings = settings;
    thresholds = settings.defaultThresholds();
    faults = new Faults(settings.fullLog());
    // A wrong setting stops the start, and not the first visitor.
    if (settings.editsPath().isPresent()) {
      Path edits = settings.editsPath().orElseThrow();
      EditsImport.read(edits, String.valueOf(edits.getFileName()), null);
    }
    library =
        settings.libraryPath().isEmpty()
            ? null
            : new ServedLibrary(
                settings.libraryPath().orElseThrow(), settings.libraryMaxSize().toBytes());
    folder =
        new PrivateFolder(
            Path.of(
                requireNonNullElse(settings.storageDir(), System.getProperty("java.io.tmpdir"))));
    workers = new Semaphore(settings.concurrentWork(), true);
    disk =
        new Allowance(
            settings.diskTotal().toBytes(),
            "Wellread is holding all the uploads that it may ("
                + Limits.size(settings.diskTotal().toBytes())
                + "). Try again when some have been closed.",
            null);
    plates = new PlateQuota(settings);
    images.keepTidy();
    if (library != null) {
      library.keepTidy(this);
    }
  }

  /** Empty unless the admin has turned it on. */
  public Optional<ServedLibrary> library() {
    return Optional.ofNullable(library);
  }

  public ServerSettings settings() {
    return settings;
  }

  public Thresholds thresholds() {
    return thresholds;
  }

  /** Those that all plates of the study share, and else the server's. A new plate gets them. */
  public Thresholds thresholdsFor(Study study) {
    List<Thresholds> used =
        study.plates().stream().map(plate -> plate.choices().thresholds()).distinct().toList();
    return used.size() == 1 ? used.get(0) : thresholds;
  }

  public Faults faults() {
    return faults;
  }

  /** Runs a short task after a while, unless the server stops first. */
  public void later(Duration delay, Runnable task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException e) {
            faults.report(e);
          }
        };
    if (!timer.isShutdown()) {
      Future<?> unused = timer.schedule(guarded, delay.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  /**
   * Runs a job when it is its turn. The wait would freeze every page of a session whose lock is
   * held.
   */
  public <T> T inTurn(Job<T> job) throws IOException {
    requireNoSessionLock();
    try {
      if (!workers.tryAcquire(settings.busyWait().toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Refusal("Wellread is busy with other files. Try again in a minute.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw shuttingDown();
    }
    try {
      return job.run();
    } finally {
      workers.release();
    }
  }

  static void requireNoSessionLock() {
    VaadinSession session = VaadinSession.getCurrent();
    if (session != null && session.hasLock()) {
      throw new IllegalStateException("Nothing may wait under the session's lock.");
    }
  }

  static Refusal shuttingDown() {
    return new Refusal("Wellread is shutting down. Try again in a minute.");
  }

  /** Writes a private file, which the caller deletes. Nothing is left of one that fails. */
  public Path write(Content content) throws IOException {
    Path file;
    try {
      file = folder.newFile();
    } catch (IOException e) {
      throw DiskOutput.full(e);
    }
    boolean whole = false;
    try {
      try (OutputStream out =
          new BufferedOutputStream(new DiskOutput(Files.newOutputStream(file)), 1 << 16)) {
        content.writeTo(out);
      }
      whole = true;
      return file;
    } finally {
      if (!whole) {
        PrivateFolder.delete(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    timer.shutdownNow();
    // A save that is under way may still be copying an upload.
    try (folder) {
      if (library != null) {
        library.close();
      }
    }
  }
}
