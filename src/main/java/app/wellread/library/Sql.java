package app.wellread.library;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** One connection to a library's database. A transaction that has returned is on the disk. */
final class Sql implements Closeable {
  private static final int BUSY_MILLIS = 30_000;

  private final Connection connection;

  /** Makes a value of the row that a result stands at. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  interface Work<T> {
    T run() throws IOException;
  }

  Sql(Path file) throws LibraryException {
    try {
      connection = source(file).getConnection();
    } catch (SQLException e) {
      throw LibraryException.of(e);
    }
  }

  static SQLiteDataSource source(Path file) {
    SQLiteConfig config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enforceForeignKeys(true);
    // What is deleted for good must not linger in free pages.
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    config.setBusyTimeout(BUSY_MILLIS);
    SQLiteDataSource source = new SQLiteDataSource(config);
    // As a URI, a folder's name may hold a question mark.
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    return source;
  }

  synchronized <T> List<T> list(String query, RowReader<T> reader, Object... values)
      throws IOException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<T> found = new ArrayList<>();
      if (statement.execute()) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            found.add(reader.read(rows));
          }
        }
      }
      return found;
    } catch (SQLException e) {
      throw LibraryException.of(e);
    }
  }

  List<String> texts(String query, Object... values) throws IOException {
    return list(query, row -> row.getString(1), values);
  }

  long number(String query, Object... values) throws IOException {
    return list(query, row -> row.getLong(1), values).get(0);
  }

  void run(String statement, Object... values) throws IOException {
    list(statement, row -> "", values);
  }

  /** No other process writes meanwhile. If the work fails, nothing of it stays. */
  synchronized <T> T writing(Work<T> work) throws IOException {
    run("BEGIN IMMEDIATE");
    try {
      T result = work.run();
      run("COMMIT");
      return result;
    } catch (IOException | RuntimeException e) {
      try {
        run("ROLLBACK");
      } catch (IOException already) {
        // After a full disk, SQLite has rolled back by itself.
        e.addSuppressed(already);
      }
      throw e;
    }
  }

  /** It does not wait for a backup that is reading. The log is then emptied the next time. */
  synchronized void emptyLog() throws IOException {
    run("PRAGMA busy_timeout = 0");
    try {
      run("PRAGMA wal_checkpoint(TRUNCATE)");
    } finally {
      run("PRAGMA busy_timeout = " + BUSY_MILLIS);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw LibraryException.of(e);
    }
  }
}
