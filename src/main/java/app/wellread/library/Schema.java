package app.wellread.library;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteDataSource;

/**
 * Makes a library's database, brings an older one up to date, and refuses one from a newer release.
 *
 * @param version the number of the last migration
 * @param locations where Flyway finds the migrations
 */
record Schema(int version, List<String> locations) {
  static final String FILE = "library.db";
  static final Schema CURRENT = new Schema(1, List.of("classpath:library"));

  /**
   * Flyway's record is read directly, because Flyway takes longer to load than a command takes to
   * run.
   */
  private static long versionOf(Sql sql) throws IOException {
    return sql.number("SELECT count(*) FROM sqlite_schema WHERE name = 'flyway_schema_history'")
            == 0
        ? 0
        : sql.number("SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history");
  }

  Sql open(Path folder) throws IOException {
    Sql sql = new Sql(folder.resolve(FILE));
    try {
      long found = versionOf(sql);
      if (found == 0) {
        throw new LibraryException(folder.resolve(FILE) + " is not a library of Wellread's.");
      } else if (found > version) {
        throw new LibraryException(
            "The library in "
                + folder
                + " is from a newer Wellread. It has schema "
                + found
                + ", and this release reads up to "
                + version
                + ". Install that release again.");
      } else if (found < version) {
        upgrade(folder);
      }
      sql.run("PRAGMA journal_mode = WAL");
      return sql;
    } catch (IOException e) {
      sql.close();
      throw e;
    }
  }

  /** A server of an older release must not find its tables changed while it runs. */
  private void upgrade(Path folder) throws IOException {
    try (FileChannel server = Disk.lockFile(folder.resolve(Library.SERVER_LOCK))) {
      if (server.tryLock() == null) {
        throw new LibraryException(
            "The library in "
                + folder
                + " must be upgraded, but another Wellread is using it. Stop that one, and try"
                + " again.");
      }
      migrate(folder.resolve(FILE));
    } catch (FlywayException e) {
      throw new LibraryException(
          "The library in "
              + folder
              + " could not be upgraded. Its studies are unchanged. Check that its disk has room,"
              + " and try again.",
          e);
    }
  }

  /** Each migration is one transaction. */
  private void migrate(Path database) {
    SQLiteDataSource source = Sql.source(database);
    // SQLite alters a table by copying and dropping it, which must not delete the rows that refer
    // to it.
    source.setEnforceForeignKeys(false);
    Flyway.configure(Schema.class.getClassLoader())
        .dataSource(source)
        .locations(locations.toArray(String[]::new))
        .load()
        .migrate();
  }

  /**
   * The database appears whole or not at all, and never replaces one that another process has just
   * made.
   */
  void create(Path folder, Path scratch) throws IOException {
    Path draft = Files.createTempFile(scratch, "new-", ".db");
    try {
      migrate(draft);
      try (FileChannel lock = Disk.lockFile(folder.resolve("create.lock"));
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
