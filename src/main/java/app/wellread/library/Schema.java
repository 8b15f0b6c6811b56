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
    Sql sql = Sql.forWriting(folder.resolve(FILE));
    try {
      if (isOlder(sql, folder)) {
        upgrade(folder);
      }
      sql.run("PRAGMA journal_mode = WAL");
      // On a Mac, an ordinary sync leaves the data in the drive's cache. The driver's own setting
      // misspells this.
      sql.run("PRAGMA fullfsync = ON");
      return sql;
    } catch (IOException e) {
      sql.close();
      throw e;
    }
  }

  /** It changes nothing, unless the library is older and must be brought up to date first. */
  Sql read(Path folder) throws IOException {
    boolean isOlder;
    try (Sql sql = Sql.forReading(folder.resolve(FILE))) {
      isOlder = isOlder(sql, folder);
    }
    if (isOlder) {
      open(folder).close();
    }
    return Sql.forReading(folder.resolve(FILE));
  }

  /** It refuses a database that is no library, or is from a newer release. */
  private boolean isOlder(Sql sql, Path folder) throws IOException {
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
    }
    return found < version;
  }

  /** A server of an older release must not find its tables changed while it runs. */
  private void upgrade(Path folder) throws IOException {
    try (FileChannel server = Disk.lockFile(folder.resolve(Library.SERVER_LOCK))) {
      if (!Disk.tryLock(server)) {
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
  private void migrate(Path database) throws LibraryException {
    SQLiteDataSource source = Connections.forWriting(database);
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
