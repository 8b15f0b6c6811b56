package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A file of a study that can be read again: an upload, or an original in the library. */
public record StoredFile(Path path, FileUse use) {
  /**
   * The project behind a plate, if it came from one that is still there. Of several, it is the one
   * that the plate was last read from.
   *
   * @param stored by their SHA-256
   */
  public static Optional<Path> projectOf(Plate plate, Map<String, StoredFile> stored) {
    Path project = null;
    for (InputFile input : plate.files()) {
      StoredFile file = stored.get(input.sha256());
      if (file != null
          && file.use() == FileUse.PROJECT
          && Files.exists(file.path())
          && (project == null || input.name().equals(plate.source().fileName()))) {
        project = file.path();
      }
    }
    return Optional.ofNullable(project);
  }
}
