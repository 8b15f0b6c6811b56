package app.wellread.library;

import app.wellread.read.files.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;

/** Copies a library into an empty folder. It only reads the library, and makes no writer wait. */
record Backup(Library library, Path target) {
  /** Lists the subjects of the damage that a backup had from the start. */
  private static final String KNOWN_DAMAGE = "known-damage.txt";

  /**
   * Returns the damage that the copy has taken over. After a failure, nothing of the copy is left.
   */
  List<Damage> make() throws IOException {
    boolean existed = Files.exists(target);
    if (existed && !(Files.isDirectory(target) && PathUtils.isEmptyDirectory(target))) {
      throw new LibraryException(
          target + " is not an empty folder. A backup never replaces anything.");
    }
    boolean whole = false;
    try {
      List<Damage> damage = write();
      whole = true;
      return damage;
    } catch (LibraryException e) {
      throw e;
    } catch (IOException e) {
      throw cannotWrite(e);
    } finally {
      if (!whole && Files.isDirectory(target)) {
        PathUtils.cleanDirectory(target);
        if (!existed) {
          Files.delete(target);
        }
      }
    }
  }

  static Set<String> knownDamageOf(Path backup) throws IOException {
    return Files.exists(backup.resolve(KNOWN_DAMAGE))
        ? Set.copyOf(Files.readAllLines(backup.resolve(KNOWN_DAMAGE)))
        : Set.of();
  }

  private LibraryException cannotWrite(Throwable cause) {
    return new LibraryException(
        "Nothing can be written to "
            + target
            + ". Its disk may be full or read-only, or you may lack the permission.",
        cause);
  }

  /** The copy's database gets its name last, so that a backup that was killed is no library. */
  private List<Damage> write() throws IOException {
    PrivateFiles.restrict(PrivateFiles.createFolder(target));
    Path draft = target.resolve("unfinished.db");
    List<String> lost;
    do {
      PathUtils.cleanDirectory(target);
      copyDatabase(draft);
      lost = copyFiles(draft);
      // A study that was deleted for good meanwhile has taken its files along.
    } while (!areAllHeld(lost));
    List<Damage> damage = new ArrayList<>();
    try (Sql copy = Sql.forReading(draft)) {
      damage.addAll(new DatabaseCheck(copy).run());
    }
    for (String sha256 : lost) {
      damage.add(new FileDamage(library).describe(sha256));
    }
    if (!damage.isEmpty()) {
      List<String> subjects = damage.stream().map(Damage::subject).distinct().toList();
      Disk.flush(Files.write(target.resolve(KNOWN_DAMAGE), subjects));
    }
    Disk.place(draft, target.resolve(Schema.FILE));
    return damage;
  }

  private void copyDatabase(Path draft) throws IOException {
    PrivateFiles.restrict(Files.createFile(draft));
    try {
      library.sql().run("VACUUM INTO ?", draft.toAbsolutePath().toString());
    } catch (LibraryException e) {
      throw e.isOfDisk() ? cannotWrite(e) : e;
    }
  }

  /** Returns the hashes of the files that are not sound, and so were not copied. */
  private List<String> copyFiles(Path database) throws IOException {
    Path files = PrivateFiles.createFolder(target.resolve(Library.FILES));
    List<String> lost = new ArrayList<>();
    try (Sql copy = Sql.forReading(database)) {
      for (String sha256 : copy.texts("SELECT sha256 FROM file")) {
        if (!copy(library.file(sha256), files)) {
          lost.add(sha256);
        }
      }
    }
    return lost;
  }

  private static boolean copy(Path file, Path folder) throws IOException {
    if (!FileDamage.isSound(file)) {
      return false;
    }
    Path draft = folder.resolve("unfinished");
    try (InputStream in = Files.newInputStream(file)) {
      Files.copy(in, draft);
    } catch (NoSuchFileException deletedMeanwhile) {
      return false;
    }
    PrivateFiles.restrict(draft);
    Disk.place(draft, folder.resolve(String.valueOf(file.getFileName())));
    return true;
  }

  private boolean areAllHeld(List<String> hashes) throws IOException {
    for (String sha256 : hashes) {
      if (!library.holds(sha256)) {
        return false;
      }
    }
    return true;
  }
}
