package app.wellread.library;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteDataSource;

/**
 * The two connections to a library's database: one for writing and one for reading, so that a write
 * that has to wait holds up no reader. Any thread may use it. A query inside {@link #writing} sees
 * that transaction's rows, and any other sees only what is committed. A transaction that has
 * returned is on the disk.
 */
final class Sql implements Closeable {

  private final ReentrantLock writeLock = new ReentrantLock(true);
  private final Connection writer;
  private final Connection reader;
  private final boolean isReadOnly;

  /**
   * Null unless the file is read without locks, when only its time shows that a writer has come.
   */
  private final @Nullable Snapshot snapshot;

  private record Snapshot(Path file, FileTime written) {
    void requireUnchanged() throws IOException {
      if (!Files.getLastModifiedTime(file).equals(written)) {
        throw new LibraryException(
            "The library was changed while it was being read. Run the command again.");
      }
    }
  }

  /** Makes a value of the row that a result stands at. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  interface Work<T> {
    T run() throws IOException;
  }

  static Sql forWriting(Path file) throws IOException {
    return new Sql(Connections.forWriting(file), false, null);
  }

  /** It changes no byte, and every write fails. */
  static Sql forReading(Path file) throws IOException {
    Snapshot snapshot =
        Connections.isShared(file) ? null : new Snapshot(file, Files.getLastModifiedTime(file));
    return new Sql(Connections.forReading(file), true, snapshot);
  }

  private Sql(SQLiteDataSource source, boolean isReadOnly, @Nullable Snapshot snapshot)
      throws LibraryException {
    this.isReadOnly = isReadOnly;
    this.snapshot = snapshot;
    try {
      writer = source.getConnection();
      try {
        reader = source.getConnection();
      } catch (SQLException e) {
        writer.close();
        throw e;
      }
    } catch (SQLException e) {
      throw LibraryException.of(e, isReadOnly);
    }
  }

  <T> List<T> list(String query, RowReader<T> rowReader, Object... values) throws IOException {
    if (writeLock.isHeldByCurrentThread()) {
      return execute(writer, query, rowReader, values);
    }
    synchronized (reader) {
      return execute(reader, query, rowReader, values);
    }
  }

  private <T> List<T> execute(
      Connection connection, String query, RowReader<T> rowReader, Object... values)
      throws IOException {
    List<T> found = new ArrayList<>();
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      if (statement.execute()) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            found.add(rowReader.read(rows));
          }
        }
      }
    } catch (SQLException e) {
      requireNoWriter();
      throw LibraryException.of(e, isReadOnly);
    }
    requireNoWriter();
    return found;
  }

  private void requireNoWriter() throws IOException {
    if (snapshot != null) {
      snapshot.requireUnchanged();
    }
  }

  List<String> texts(String query, Object... values) throws IOException {
    return list(query, row -> row.getString(1), values);
  }

  long number(String query, Object... values) throws IOException {
    return list(query, row -> row.getLong(1), values).get(0);
  }

  void run(String statement, Object... values) throws IOException {
    asWriter(() -> list(statement, row -> "", values));
  }

  private <T> T asWriter(Work<T> work) throws IOException {
    writeLock.lock();
    try {
      return work.run();
    } finally {
      writeLock.unlock();
    }
  }

  /** No other process writes meanwhile. If the work fails in any way, nothing of it stays. */
  <T> T writing(Work<T> work) throws IOException {
    return asWriter(
        () -> {
          run("BEGIN IMMEDIATE");
          try {
            T result = work.run();
            run("COMMIT");
            return result;
          } catch (Throwable failure) {
            rollBack(failure);
            throw failure;
          }
        });
  }

  private void rollBack(Throwable failure) {
    try {
      run("ROLLBACK");
    } catch (IOException already) {
      // After a full disk, SQLite has rolled back by itself.
      failure.addSuppressed(already);
    }
  }

  /** It does not wait for a backup that is reading. The log is then emptied the next time. */
  void emptyLog() throws IOException {
    asWriter(
        () -> {
          run("PRAGMA busy_timeout = 0");
          // One of this process's own reads would keep the log from being emptied too.
          synchronized (reader) {
            try {
              return texts("PRAGMA wal_checkpoint(TRUNCATE)");
            } finally {
              run("PRAGMA busy_timeout = " + Connections.BUSY_MILLIS);
            }
          }
        });
  }

  @Override
  public void close() throws IOException {
    writeLock.lock();
    try {
      synchronized (reader) {
        close(reader);
      }
    } finally {
      writeLock.unlock();
      close(writer);
    }
  }

  private void close(Connection connection) throws LibraryException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw LibraryException.of(e, isReadOnly);
    }
  }
}
