package app.wellread.library;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Makes a library's database, and refuses one that this release cannot read. */
final class Schema {
  static final String FILE = "library.db";
  private static final int VERSION = 1;

  private Schema() {}

  /**
   * Flyway's record is read directly, because Flyway takes longer to load than a command takes to
   * run.
   */
  private static long version(Sql sql) throws IOException {
    return sql.number("SELECT count(*) FROM sqlite_schema WHERE name = 'flyway_schema_history'")
            == 0
        ? 0
        : sql.number("SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history");
  }

  static Sql open(Path folder) throws IOException {
    Sql sql = new Sql(folder.resolve(FILE));
    try {
      long version = version(sql);
      if (version != VERSION) {
        throw new LibraryException(
            version > VERSION
                ? "The library in "
                    + folder
                    + " is from a newer Wellread. It has schema "
                    + version
                    + ", and this release reads up to "
                    + VERSION
                    + ". Install that release again."
                : folder.resolve(FILE) + " is not a library of Wellread's.");
      }
      sql.run("PRAGMA journal_mode = WAL");
      return sql;
    } catch (IOException e) {
      sql.close();
      throw e;
    }
  }

  /**
   * The database appears whole or not at all, and never replaces one that another process has just
   * made.
   */
  static void create(Path folder, Path scratch) throws IOException {
    Path draft = Files.createTempFile(scratch, "new-", ".db");
    try {
      Flyway.configure(Schema.class.getClassLoader())
          .dataSource(Sql.source(draft))
          .locations("classpath:library")
          .load()
          .migrate();
      try (FileChannel lock =
              FileChannel.open(
                  folder.resolve("create.lock"),
                  StandardOpenOption.CREATE,
                  StandardOpenOption.WRITE);
          FileLock unused = lock.lock()) {
        if (!Files.exists(folder.resolve(FILE))) {
          Disk.place(draft, folder.resolve(FILE));
        }
      }
    } catch (FlywayException e) {
      throw LibraryException.full(e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
