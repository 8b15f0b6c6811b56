package app.wellread.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Deletes the files that no study holds. */
record Sweep(Library library) {
  /** A younger file may still be on its way into a step. */
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  void run(Instant now) throws IOException {
    Sql sql = library.sql();
    sql.run("DELETE FROM file WHERE sha256 NOT IN (SELECT sha256 FROM study_file)");
    // Files are placed within a transaction too, so none that is about to get its row goes here.
    sql.writing(
        () -> {
          Set<String> held = Set.copyOf(sql.texts("SELECT sha256 FROM file"));
          for (Path file : filesIn(Library.FILES)) {
            String name = String.valueOf(file.getFileName());
            if (name.matches("[0-9a-f]{64}") && !held.contains(name)) {
              Files.delete(file);
            }
          }
          return held;
        });
    for (Path file : filesIn(Library.SCRATCH)) {
      if (file.toFile().lastModified() < now.minus(LONGEST_WAIT).toEpochMilli()) {
        Files.deleteIfExists(file);
      }
    }
    // The log would otherwise keep copies of the pages that were erased.
    sql.emptyLog();
  }

  private List<Path> filesIn(String part) throws IOException {
    try (Stream<Path> files = Files.list(library.folder().resolve(part))) {
      return files.toList();
    }
  }
}
