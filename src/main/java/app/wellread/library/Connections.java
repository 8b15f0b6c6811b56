package app.wellread.library;

import app.wellread.read.files.TemporaryFolder;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteJDBCLoader;

/** Opens a library's database file, for writing or for reading alone. */
final class Connections {
  static final int BUSY_MILLIS = 30_000;

  private Connections() {}

  static SQLiteDataSource forWriting(Path file) throws LibraryException {
    SQLiteConfig config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);

    config.enforceForeignKeys(true);
    // What is deleted for good must not linger in free pages.
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    return source(config, file, "");
  }

  /**
   * It changes no byte and makes no file, so it works on a disk that is full or read-only. SQLite's
   * own read-only mode would still make or write the log and its index.
   */
  static SQLiteDataSource forReading(Path file) throws LibraryException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    if (isShared(file)) {
      // A server is running, or has crashed.
      return source(config, file, "?readonly_shm=1");
    } else if (logOf(file).toFile().length() > 0) {
      // A log without its index can be read only with the index in memory, and so without locks.
      config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
      return source(config, file, File.separatorChar == '/' ? "?vfs=unix-none" : "?vfs=win32-none");
    }
    return source(config, file, "?immutable=1");
  }

  /** Whether a connection {@link #forReading} holds a writer off by locks. */
  static boolean isShared(Path file) {
    return Files.exists(logOf(file)) && Files.exists(indexOf(file));
  }

  static Path logOf(Path file) {
    return file.resolveSibling(file.getFileName() + "-wal");
  }

  static Path indexOf(Path file) {
    return file.resolveSibling(file.getFileName() + "-shm");
  }

  private static SQLiteDataSource source(SQLiteConfig config, Path file, String parameters)
      throws LibraryException {
    requireDriver();
    config.setBusyTimeout(BUSY_MILLIS);
    SQLiteDataSource source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + address(file.toAbsolutePath().toUri()) + parameters);
    return source;
  }

  /**
   * As a URI, a folder's name may hold a question mark. SQLite refuses one that has a host, as that
   * of a network share on Windows does, and takes the host as the start of the path instead.
   */
  static String address(URI file) {
    return file.getRawAuthority() == null
        ? file.toString()
        : "file:////" + file.getRawAuthority() + file.getRawPath();
  }

  /** The driver unpacks a program of its own into the temporary folder, and runs it from there. */
  private static void requireDriver() throws LibraryException {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new LibraryException(
          "The library's database cannot be started. "
              + (TemporaryFolder.isUsable()
                  ? "The temporary folder "
                      + System.getProperty("java.io.tmpdir")
                      + " may not allow programs to run. Name another with Java's option"
                      + " -Djava.io.tmpdir."
                  : TemporaryFolder.advice()),
          e);
    }
  }
}
