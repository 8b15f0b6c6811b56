package app.wellread.web.server;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.io.Closeable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Keeps the index of Wellread's jar in memory while the server runs. Vaadin looks up each script
 * and style sheet in it. Unless the jar is open already, Vaadin reads all of its 40,000 names anew
 * for each of those requests.
 */
@SpringComponent
class JarIndex implements Closeable {
  private final @Nullable FileSystem jar = open();

  /** Null where Wellread does not run from a jar. */
  private static @Nullable FileSystem open() {
    URL inside = JarIndex.class.getResource("JarIndex.class");
    if (inside == null || !inside.getProtocol().equals("jar")) {
      return null;
    }
    try {
      return FileSystems.newFileSystem(inside.toURI(), Map.of());
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      LoggerFactory.getLogger(JarIndex.class)
          .warn("Pages will load slowly, because the jar cannot be kept open: {}", e.toString());
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    if (jar != null) {
      jar.close();
    }
  }
}
