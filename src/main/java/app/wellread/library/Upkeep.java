package app.wellread.library;

import app.wellread.read.folder.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Backs a library up, and checks it. Neither makes a writer wait. */
final class Upkeep {
  private Upkeep() {}

  /** The copy's database gets its name last, so that a backup that broke off is no library. */
  static void backUp(Sql sql, Path folder, Path target) throws IOException {
    if (Files.exists(target) && !isEmptyFolder(target)) {
      throw new LibraryException(
          target + " is not an empty folder. A backup never replaces anything.");
    }
    Path files = Disk.privateFolder(target.resolve(Library.FILES));
    Path draft = target.resolve("unfinished.db");
    sql.run("VACUUM INTO ?", draft.toAbsolutePath().toString());
    try (Sql copy = new Sql(draft)) {
      for (String sha256 : copy.texts("SELECT sha256 FROM file")) {
        copy(folder.resolve(Library.FILES).resolve(sha256), files.resolve(sha256));
      }
    }
    Disk.place(draft, target.resolve(Schema.FILE));
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  private static void copy(Path file, Path target) throws IOException {
    Optional<String> damage = damage(file);
    if (damage.isPresent()) {
      throw new LibraryException(damage.get() + " No backup was made.");
    }
    Path draft = target.resolveSibling("unfinished");
    try {
      Disk.place(Files.copy(file, draft), target);
    } catch (IOException e) {
      throw new LibraryException("The backup cannot be written. Its disk may be full.", e);
    }
  }

  private static Optional<String> damage(Path file) throws IOException {
    String sha256 = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      return Optional.of("The file " + sha256 + " is missing.");
    }
    return Digest.of(file).equals(sha256)
        ? Optional.empty()
        : Optional.of("The file " + sha256 + " has been changed.");
  }

  static List<String> check(Library library, Sql sql, Path folder) throws IOException {
    List<String> found = new ArrayList<>();
    sql.texts("PRAGMA integrity_check").stream()
        .filter(line -> !line.equals("ok"))
        .forEach(line -> found.add("The database is damaged: " + line));
    sql.texts("PRAGMA foreign_key_check").stream()
        .distinct()
        .forEach(table -> found.add("The table " + table + " has rows that belong to nothing."));
    found.addAll(new Parts(sql).damage());
    for (String sha256 : sql.texts("SELECT sha256 FROM file")) {
      damage(folder.resolve(Library.FILES).resolve(sha256)).ifPresent(found::add);
    }
    for (KeptStudy study : library.list()) {
      try {
        library.read(study);
      } catch (IOException e) {
        found.add("The study " + study.id() + " does not open. " + e.getMessage());
      }
    }
    return found;
  }
}
