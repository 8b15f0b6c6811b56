package app.wellread.library;

import app.wellread.export.Content;
import app.wellread.export.Format;
import app.wellread.read.files.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** Who signed a version off, and the files that were frozen then. */
public record Signature(
    int version,
    String by,
    Instant at,
    String release,
    Path workbook,
    Path report,
    Path resultsFile) {
  static Signature read(Library library, String study, int version) throws IOException {
    return library
        .sql()
        .list(
            "SELECT signed_by, signed_at, release, workbook, report, results FROM signature WHERE"
                + " study = ? AND version = ?",
            row ->
                new Signature(
                    version,
                    row.getString(1),
                    Instant.parse(row.getString(2)),
                    row.getString(3),
                    library.file(row.getString(4)),
                    library.file(row.getString(5)),
                    library.file(row.getString(6))),
            study,
            version)
        .stream()
        .findFirst()
        .orElseThrow(() -> LibraryException.damaged(study));
  }

  /** The frozen file of this format; empty if there is none, and so it must be made anew. */
  public Optional<Content> file(Format format) throws IOException {
    return switch (format) {
      case REPORT -> Optional.of(out -> Files.copy(verified(workbook), out));
      case PDF -> Optional.of(out -> Files.copy(verified(report), out));
      case STUDY_PDF ->
          Optional.ofNullable(results().studyReport())
              .map(sha256 -> out -> Files.copy(verified(resultsFile.resolveSibling(sha256)), out));
      default -> Optional.empty();
    };
  }

  public SignedResults results() throws IOException {
    return SignedResults.read(verified(resultsFile));
  }

  private static Path verified(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Digest.of(file).equals(String.valueOf(file.getFileName()))) {
      throw new LibraryException(
          "A signed file is missing or has been changed. Restore the library from a backup.");
    }
    return file;
  }
}
