package app.wellread.library;

import app.wellread.read.files.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * Puts a backup in the place of a library. Copying it there by hand is not safe: a crashed server
 * leaves a log beside its database, and SQLite would play that log into the backup's.
 *
 * @param setAside the folder that now holds the old library; null if there was none
 * @param damage a sentence on each file or study that was damaged when the backup was made
 */
public record Restore(@Nullable Path setAside, List<String> damage) {
  /**
   * The database goes first and comes back last, because files without one are never opened as a
   * library.
   */
  private static final List<String> PARTS =
      List.of(
          Schema.FILE,
          Schema.FILE + "-wal",
          Schema.FILE + "-shm",
          Schema.FILE + "-journal",
          Library.FILES,
          Library.SCRATCH);

  /** Whether the folder holds a library, or what is left of one. */
  public static boolean replacesSomething(Path folder) {
    return PARTS.stream().anyMatch(part -> Files.exists(folder.resolve(part)));
  }

  /**
   * It changes nothing unless the backup is sound, no server is running, and the copy has been
   * made.
   */
  public static Restore of(Path backup, Path folder) throws IOException {
    try (Library source = Library.read(backup)) {
      if (Files.exists(folder) && Files.isSameFile(backup, folder)) {
        throw new LibraryException("The backup and the library are the same folder.");
      }
      requireSound(source);
      try (FileChannel lock =
          Disk.lockFile(PrivateFiles.createFolder(folder).resolve(Library.SERVER_LOCK))) {
        if (!Disk.tryLock(lock)) {
          throw new LibraryException(
              "A Wellread server is using the library in "
                  + folder
                  + ". Stop it, and restore again.");
        }
        return replace(source, folder);
      } catch (FileSystemException e) {
        throw new LibraryException(
            "The library's folder "
                + folder
                + " cannot be written. Check its disk, and your permission to write there.",
            e);
      }
    }
  }

  private static void requireSound(Library source) throws IOException {
    Set<String> known = Backup.knownDamageOf(source.folder());
    List<Damage> damage =
        new LibraryCheck(source)
            .run().stream().filter(each -> !known.contains(each.subject())).toList();
    if (!damage.isEmpty()) {
      throw new LibraryException(
          "Nothing was restored, because the backup is damaged. "
              + damage.get(0).sentence()
              + " The command library check lists all of the damage.");
    }
  }

  /** The folder itself may be a mount point, so all moves stay inside it. */
  private static Restore replace(Library source, Path folder) throws IOException {
    Path copy = Files.createTempDirectory(folder, "restoring-");
    try {
      List<String> damage = source.backUp(copy);
      Path old = replacesSomething(folder) ? setAside(folder) : null;
      Files.move(copy.resolve(Library.FILES), folder.resolve(Library.FILES));
      Disk.place(copy.resolve(Schema.FILE), folder.resolve(Schema.FILE));
      return new Restore(old, damage);
    } finally {
      PathUtils.deleteDirectory(copy);
    }
  }

  private static Path setAside(Path folder) throws IOException {
    Path old =
        Files.createTempDirectory(
            folder, "replaced-" + LocalDate.now(ZoneId.systemDefault()) + "-");
    PrivateFiles.restrict(old);
    try {
      moveAllOrNone(
          PARTS.stream().filter(part -> Files.exists(folder.resolve(part))).toList(), folder, old);
    } finally {
      if (PathUtils.isEmptyDirectory(old)) {
        Files.delete(old);
      }
    }
    return old;
  }

  /** On Windows, a folder will not move while a virus scanner has one of its files open. */
  static void moveAllOrNone(List<String> names, Path from, Path to) throws IOException {
    Deque<String> moved = new ArrayDeque<>();
    try {
      for (String name : names) {
        Files.move(from.resolve(name), to.resolve(name));
        moved.push(name);
      }
    } catch (FileSystemException e) {
      for (String name : moved) {
        Files.move(to.resolve(name), from.resolve(name));
      }
      throw new LibraryException(
          "Nothing was restored, because "
              + e.getFile()
              + " cannot be moved aside. Another program may have it open, or you may lack the"
              + " permission.",
          e);
    }
  }
}
