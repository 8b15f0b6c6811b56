package app.wellread.library;

import app.wellread.analysis.common.Words;
import app.wellread.assay.InputFile;
import app.wellread.read.files.Digest;
import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells whether a library's files are as they were stored, and says whose a damaged one is. */
record FileDamage(Library library) {
  /** Each file is named by its SHA-256. */
  static boolean isSound(Path file) {
    try {
      return Digest.of(file).equals(String.valueOf(file.getFileName()));
    } catch (IOException e) {
      return false;
    }
  }

  /** For a file that is not sound: its name, its studies, and how to mend it. */
  Damage describe(String sha256) throws IOException {
    Sql sql = library.sql();
    List<String> studies =
        sql.texts(
            "SELECT '“' || name || '” (' || id || ')' FROM study JOIN study_file ON study = id"
                + " WHERE sha256 = ?",
            sha256);
    Optional<String> name = nameOf(sha256);
    Path file = library.file(sha256);
    String what =
        name.map(known -> "The file " + known).orElse("A file that was frozen at a sign-off")
            + " of "
            + Words.list(studies, 3);
    if (!Files.notExists(file) && !Files.isReadable(file)) {
      return new Damage(
          sha256, what + " cannot be read. Check your permission to read " + file + ".");
    }
    return new Damage(
        sha256,
        what
            + (Files.exists(file) ? " has been changed" : " is missing")
            + ". It belongs at "
            + file
            + ". "
            + (name.isPresent()
                ? "Adding that file to the study again mends it."
                : "Copy it from an earlier backup."));
  }

  /** Only an earlier step of its study may still name it. */
  private Optional<String> nameOf(String sha256) throws IOException {
    Sql sql = library.sql();
    for (Map.Entry<String, Integer> step :
        sql.list(
            "SELECT study, number FROM step JOIN study_file USING (study) WHERE sha256 = ? ORDER BY"
                + " number DESC",
            row -> Map.entry(row.getString(1), row.getInt(2)),
            sha256)) {
      Optional<String> name =
          filesAt(step.getKey(), step.getValue())
              .filter(file -> file.sha256().equals(sha256))
              .map(InputFile::path)
              .findFirst();
      if (name.isPresent()) {
        return name;
      }
    }
    return Optional.empty();
  }

  private Stream<InputFile> filesAt(String study, int step) {
    try {
      return SavedParts.study(new Parts(library.sql()).of(study, step)).files();
    } catch (IOException damagedToo) {
      return Stream.empty();
    }
  }
}
