package app.wellread.web.resources;

import app.wellread.library.Library;
import app.wellread.library.LibraryException;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's library, with a {@link SharedStudy} for each study that has been opened. */
public final class ServedLibrary implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(ServedLibrary.class);
  private static final Duration BETWEEN_TIDYINGS = Duration.ofHours(6);

  private final Library library;
  private final Map<String, SharedStudy> opened = new ConcurrentHashMap<>();

  ServedLibrary(Path folder, long cap) throws Refusal {
    try {
      library = Library.serve(folder, cap);
    } catch (IOException e) {
      throw new Refusal(
          e instanceof LibraryException
              ? String.valueOf(e.getMessage())
              : "The library in "
                  + folder
                  + " cannot be opened. Check your permission to write there.");
    }
  }

  public Studies of(Person person) {
    return library.of(person);
  }

  public SharedStudy shared(String study) {
    return opened.computeIfAbsent(study, id -> new SharedStudy());
  }

  /** Empties the bin of what has had its time, now and from then on. */
  void keepTidy(ServerResources resources) {
    resources.later(BETWEEN_TIDYINGS, () -> keepTidy(resources));
    try {
      int left = library.tidy(Instant.now());
      if (left > 0) {
        LOG.warn("{} of the library's unused files could not be deleted yet.", left);
      }
    } catch (IOException e) {
      LOG.warn("The library's bin could not be emptied. {}", e.getMessage());
    }
  }

  /** The saves that are under way finish first. */
  @Override
  public void close() throws IOException {
    try {
      for (SharedStudy study : opened.values()) {
        study.queue().close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    library.close();
  }
}
