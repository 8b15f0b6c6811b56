package app.wellread.library;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileFilter;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;

/** Deletes the files that no study holds. */
record Sweep(Library library) {
  /** A younger file may still be on its way into a step. */
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  /**
   * Returns how many files would not go, as on Windows while a virus scanner has them open. The
   * next sweep tries them again.
   */
  int run(Instant now) throws IOException {
    Sql sql = library.sql();
    sql.run("DELETE FROM file WHERE sha256 NOT IN (SELECT sha256 FROM study_file)");
    // Files are placed within a transaction too, so none that is about to get its row goes here.
    int left =
        sql.writing(
            () -> {
              Set<String> held = Set.copyOf(sql.texts("SELECT sha256 FROM file"));
              return delete(
                  Library.FILES,
                  file -> file.getName().matches("[0-9a-f]{64}") && !held.contains(file.getName()));
            });
    // The log would otherwise keep copies of the pages that were erased.
    sql.emptyLog();
    return left
        + delete(
            Library.SCRATCH, file -> file.lastModified() < now.minus(LONGEST_WAIT).toEpochMilli());
  }

  private int delete(String part, FileFilter unwanted) {
    int left = 0;
    for (File file :
        requireNonNullElse(
            library.folder().resolve(part).toFile().listFiles(unwanted), new File[0])) {
      left += file.delete() || !file.exists() ? 0 : 1;
    }
    return left;
  }
}
