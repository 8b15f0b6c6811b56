package app.wellread.library;

import app.wellread.read.files.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * Puts a backup in the place of a library. Copying it there by hand is not safe: a crashed server
 * leaves a log beside its database, and SQLite would play that log into the backup's.
 *
 * @param setAside the folder that now holds the old library; null if there was none
 * @param lacking a sentence on each file that the backup lacked from the start
 */
public record Restore(@Nullable Path setAside, List<String> lacking) {
  /** The database comes first, so that a restore that is killed leaves no half of a library. */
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
    List<String> damage = new LibraryCheck(source).except(Backup.lostFilesOf(source.folder()));
    if (!damage.isEmpty()) {
      throw new LibraryException(
          "Nothing was restored, because the backup is damaged. "
              + damage.get(0)
              + " The command library check lists all of the damage.");
    }
  }

  /** The folder itself may be a mount point, so all moves stay inside it. */
  private static Restore replace(Library source, Path folder) throws IOException {
    Path copy = Files.createTempDirectory(folder, "restoring-");
    try {
      List<String> lacking = source.backUp(copy);
      Path old = replacesSomething(folder) ? setAside(folder) : null;
      Files.move(copy.resolve(Library.FILES), folder.resolve(Library.FILES));
      Disk.place(copy.resolve(Schema.FILE), folder.resolve(Schema.FILE));
      return new Restore(old, lacking);
    } finally {
      PathUtils.deleteDirectory(copy);
    }
  }

  private static Path setAside(Path folder) throws IOException {
    Path old =
        Files.createTempDirectory(
            folder, "replaced-" + LocalDate.now(ZoneId.systemDefault()) + "-");
    PrivateFiles.restrict(old);
    for (String part : PARTS) {
      if (Files.exists(folder.resolve(part))) {
        Files.move(folder.resolve(part), old.resolve(part));
      }
    }
    return old;
  }
}
