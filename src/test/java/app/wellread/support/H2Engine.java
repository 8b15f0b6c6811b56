package app.wellread.support;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The real H2 engines, which write the tests' databases and are their oracle. */
public enum H2Engine {
  V1_2_124("1.2.124", ""),
  V1_2_131("1.2.131", ""),
  V1_2("1.2.147", ""),
  V1_3("1.3.176", ""),
  V1_4("1.4.200", ";MV_STORE=FALSE");

  private final String version;
  private final String options;

  private static final Map<H2Engine, Driver> DRIVERS = new ConcurrentHashMap<>();

  H2Engine(String version, String options) {
    this.version = version;
    this.options = options;
  }

  /** {@code more} goes at the end of the URL. */
  public Connection connect(Path database, String more, String password) throws SQLException {
    Properties login = new Properties();
    login.setProperty("user", "sa");
    login.setProperty("password", password);
    String url =
        "jdbc:h2:"
            + database.toAbsolutePath()
            + ";FILE_LOCK=NO;TRACE_LEVEL_FILE=0"
            + (more.contains("MV_STORE") ? "" : options)
            + more;
    return DRIVERS.computeIfAbsent(this, H2Engine::load).connect(url, login);
  }

  public Connection connect(Path database) throws SQLException {
    return connect(database, "", "");
  }

  private Driver load() {
    try {
      URL jar = Path.of("target/h2/h2-" + version + ".jar").toUri().toURL();
      ClassLoader loader =
          new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
      return loader
          .loadClass("org.h2.Driver")
          .asSubclass(Driver.class)
          .getConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(
          "H2 " + version + " is missing; Maven copies it to target/h2", e);
    }
  }

  /** A database's files by relative path, as they are on disk at this moment. */
  public static SortedMap<String, byte[]> snapshot(Path folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
