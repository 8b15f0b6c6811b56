package app.wellread.library;

import app.wellread.assay.Limits;
import app.wellread.read.files.PrivateFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * A folder of kept studies. Several processes may use it at once, and a step that has been saved
 * survives any of them being killed.
 */
public final class Library implements Closeable {
  public static final long USUAL_CAP = 100L << 30;
  public static final Duration TIME_IN_BIN = Duration.ofDays(30);
  static final String FILES = "files";
  static final String SCRATCH = "incoming";
  static final String SERVER_LOCK = "server.lock";

  private final Path folder;
  private final long cap;
  private final Sql sql;
  private @Nullable FileChannel serverLock;

  private Library(Path folder, long cap, Sql sql) {
    this.folder = folder;
    this.cap = cap;
    this.sql = sql;
  }

  /** Makes the library if the folder holds none. {@code cap} is the most bytes that it may take. */
  public static Library create(Path folder, long cap) throws IOException {
    try {
      PrivateFiles.createFolder(folder.resolve(FILES));
      PrivateFiles.createFolder(folder.resolve(SCRATCH));
    } catch (IOException e) {
      throw new LibraryException(
          "The library's folder "
              + folder
              + " cannot be made. Check the path and your permission to write there.",
          e);
    }
    // The files are looked at first, because another process makes the database before any file.
    boolean hasFiles = !PathUtils.isEmptyDirectory(folder.resolve(FILES));
    if (!Files.exists(folder.resolve(Schema.FILE))) {
      if (hasFiles) {
        // A new database would name none of them, so the next sweep would delete them all.
        throw new LibraryException(
            "The library in "
                + folder
                + " has its files, but not its database "
                + Schema.FILE
                + ". Put that back, restore a backup, or name an empty folder.");
      }
      Schema.CURRENT.create(folder, folder.resolve(SCRATCH));
    }
    return new Library(folder, cap, Schema.CURRENT.open(folder));
  }

  /**
   * Opens it for reading alone, which works on a disk that is full or read-only. Fails if the
   * folder holds no library.
   */
  public static Library read(Path folder) throws IOException {
    Path database = folder.resolve(Schema.FILE);
    if (Files.notExists(database) || Files.isRegularFile(folder)) {
      throw new LibraryException("There is no library in " + folder + ".");
    } else if (!Files.isReadable(database)) {
      throw new LibraryException(
          "You lack the permission to read "
              + folder
              + ". Run the command as the user who owns it.");
    }
    return new Library(folder, USUAL_CAP, Schema.CURRENT.read(folder));
  }

  /**
   * The same as {@link #create}, for the one server that a library may have. Only that server knows
   * who is editing.
   */
  public static Library serve(Path folder, long cap) throws IOException {
    Library library = create(folder, cap);
    try {
      library.lockForServer();
      return library;
    } catch (IOException e) {
      library.close();
      throw e;
    }
  }

  /** The system frees the lock when the process ends, however it ends. */
  private void lockForServer() throws IOException {
    serverLock = Disk.lockFile(folder.resolve(SERVER_LOCK));
    if (!Disk.tryLock(serverLock)) {
      throw new LibraryException(
          "Another Wellread server is using the library in "
              + folder
              + ". Stop that one, or set WELLREAD_LIBRARY_DIR to another folder, or to nothing.");
    }
  }

  /** All that this person may see and do. */
  public Studies of(Person person) {
    return new Studies(this, person);
  }

  public Originals originals() {
    return new Originals(folder.resolve(SCRATCH), folder.resolve(FILES));
  }

  Sql sql() {
    return sql;
  }

  Path folder() {
    return folder;
  }

  Path file(String sha256) {
    return folder.resolve(FILES).resolve(sha256);
  }

  /** The bytes that count against its cap. */
  public long size() throws IOException {
    return sql.number(
        "SELECT (page_count - freelist_count) * page_size + (SELECT coalesce(sum(size), 0) FROM"
            + " file) FROM pragma_page_count, pragma_freelist_count, pragma_page_size");
  }

  /** Call it in a transaction, after the rows have been written. */
  void requireRoom() throws IOException {
    if (size() > cap) {
      throw new LibraryException(
          "The library has reached its limit of "
              + Limits.size(cap)
              + ". Delete a study for good, or ask the admin to raise the limit.");
    }
  }

  /**
   * Erases the studies that have been in the bin for their whole time at {@code now}, and what a
   * crash has left. Returns how many files could not be deleted yet.
   */
  public int tidy(Instant now) throws IOException {
    sql.run(
        "DELETE FROM study WHERE binned_at <= ?",
        now.minus(TIME_IN_BIN).truncatedTo(ChronoUnit.SECONDS).toString());
    return new Sweep(this).run(now);
  }

  /**
   * Makes a library in an empty folder, with this one's studies as they were at one moment. Returns
   * a sentence on each file or study that is damaged here, and so in the copy too.
   */
  public List<String> backUp(Path target) throws IOException {
    // Cleaning a folder by its link would delete the link.
    Path real = Files.isSymbolicLink(target) && Files.exists(target) ? target.toRealPath() : target;
    return sentences(new Backup(this, real).make());
  }

  /**
   * Puts a sound copy of a file in the place of one that is missing or damaged. Any other is
   * ignored.
   */
  void mend(String sha256, Path sound) throws IOException {
    if (holds(sha256) && !FileDamage.isSound(file(sha256))) {
      try (Originals copy = originals()) {
        copy.mend(sha256, sound);
      }
    }
  }

  boolean holds(String sha256) throws IOException {
    return sql.number("SELECT count(*) FROM file WHERE sha256 = ?", sha256) > 0;
  }

  /** A sentence on each thing that is damaged. */
  public List<String> check() throws IOException {
    return sentences(new LibraryCheck(this).run());
  }

  private static List<String> sentences(List<Damage> damage) {
    return damage.stream().map(Damage::sentence).toList();
  }

  @Override
  public void close() throws IOException {
    try {
      sql.close();
    } finally {
      if (serverLock != null) {
        serverLock.close();
      }
    }
  }
}
