package app.wellread.web.drop;

import app.wellread.analysis.edits.EditFiles;
import app.wellread.assay.Check;
import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.intake.EditsImport;
import app.wellread.read.files.Digest;
import app.wellread.web.resources.ServerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The edits file that the admin has named, such as the control ranges of the lab's lots. */
final class LabEdits {
  private static final Logger LOG = LoggerFactory.getLogger(LabEdits.class);

  private LabEdits() {}

  /** The file is read for each drop, so that a new lot needs no restart. */
  static Study apply(Study study, Predicate<Plate> isNew, ServerSettings settings) {
    Path file = settings.editsPath().orElse(null);
    if (file == null || study.plates().stream().noneMatch(isNew)) {
      return study;
    }
    try {
      EditFile edits = EditsImport.read(file, String.valueOf(file.getFileName()), null);
      InputFile origin = new InputFile(edits.fileName(), Digest.of(file));
      return study.map(
          plate ->
              isNew.test(plate)
                  ? EditFiles.applyWhatFits(
                      plate.with(plate.edits().withFindings(edits.findings())), edits, origin)
                  : plate);
    } catch (IOException e) {
      LOG.warn("The file of wellread.edits-file cannot be read.");
      Finding missing =
          Finding.warning(
              Check.EDIT,
              "The lab's edits file cannot be read, so its control ranges were not applied. Tell"
                  + " whoever looks after Wellread.");
      return study.map(
          plate ->
              isNew.test(plate) ? plate.with(plate.edits().withFindings(List.of(missing))) : plate);
    }
  }
}
