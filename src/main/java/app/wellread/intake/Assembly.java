package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of a set of files.
 *
 * @param taken the files that went into the study, or wait for a plate
 * @param uses why each file may have to be read again, by its SHA-256
 * @param waiting the templates, edits and analyte sheets that have no plate yet. Give them again
 *     with the next files
 * @param warnings on the damaged projects that joined plates that were open
 */
public record Assembly(
    Study study,
    List<InputFile> taken,
    Map<String, FileUse> uses,
    List<InputFile> waiting,
    List<Question> questions,
    List<Failure> failures,
    List<String> warnings,
    List<String> remarks) {

  /** A file that could not be used. {@code file} is null unless its diagnostics could tell why. */
  public record Failure(IOException cause, @Nullable Path file) {}
}
