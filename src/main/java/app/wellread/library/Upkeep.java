package app.wellread.library;

import app.wellread.read.files.Digest;
import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** Backs a library up, and checks it. Neither makes a writer wait. */
record Upkeep(Library library) {

  /** The copy's database gets its name last, so that a backup that broke off is no library. */
  void backUp(Path target) throws IOException {
    if (Files.exists(target) && !isEmptyFolder(target)) {
      throw new LibraryException(
          target + " is not an empty folder. A backup never replaces anything.");
    }
    Path files = Disk.privateFolder(target.resolve(Library.FILES));
    Path draft = target.resolve("unfinished.db");
    while (!copyAll(draft, files)) {
      Files.delete(draft);
      PathUtils.cleanDirectory(files);
    }
    Disk.place(draft, target.resolve(Schema.FILE));
  }

  /** False if a study was deleted for good meanwhile, and took its files along. */
  private boolean copyAll(Path database, Path files) throws IOException {
    library.sql().run("VACUUM INTO ?", database.toAbsolutePath().toString());
    try (Sql copy = new Sql(database)) {
      for (String sha256 : copy.texts("SELECT sha256 FROM file")) {
        try {
          copy(sha256, files);
        } catch (IOException e) {
          if (isHeld(sha256)) {
            throw e;
          }
          return false;
        }
      }
    }
    return true;
  }

  private boolean isHeld(String sha256) throws IOException {
    return library.sql().number("SELECT count(*) FROM file WHERE sha256 = ?", sha256) > 0;
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    return Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder);
  }

  private void copy(String sha256, Path files) throws IOException {
    Optional<String> damage = damage(sha256);
    if (damage.isPresent()) {
      throw new LibraryException(damage.get() + " No backup was made.");
    }
    try {
      Disk.place(
          Files.copy(library.file(sha256), files.resolve("unfinished")), files.resolve(sha256));
    } catch (IOException e) {
      throw new LibraryException("The backup cannot be written. Its disk may be full.", e);
    }
  }

  private Optional<String> damage(String sha256) {
    try {
      return Digest.of(library.file(sha256)).equals(sha256)
          ? Optional.empty()
          : Optional.of("The file " + sha256 + " has been changed.");
    } catch (IOException e) {
      return Optional.of(
          "The file "
              + sha256
              + (e instanceof NoSuchFileException ? " is missing." : " cannot be read."));
    }
  }

  /** What a running server deletes meanwhile is no damage. */
  List<String> check() throws IOException {
    Sql sql = library.sql();
    List<String> found = new ArrayList<>();
    sql.texts("PRAGMA integrity_check").stream()
        .filter(line -> !line.equals("ok"))
        .forEach(line -> found.add("The database is damaged: " + line));
    sql.texts("PRAGMA foreign_key_check").stream()
        .distinct()
        .forEach(table -> found.add("The table " + table + " has rows that belong to nothing."));
    found.addAll(new Parts(sql).damage());
    for (String sha256 : sql.texts("SELECT sha256 FROM file")) {
      Optional<String> damage = damage(sha256);
      if (damage.isPresent() && isHeld(sha256)) {
        found.add(damage.get());
      }
    }
    for (String id : sql.texts("SELECT id FROM study")) {
      try {
        SavedParts.study(new Parts(sql).of(id, Integer.MAX_VALUE));
      } catch (IOException e) {
        if (sql.number("SELECT count(*) FROM study WHERE id = ?", id) > 0) {
          found.add("The study " + id + " does not open. " + e.getMessage());
        }
      }
    }
    return found;
  }
}
