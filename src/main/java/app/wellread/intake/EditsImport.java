package app.wellread.intake;

import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.edits.EditFiles;
import app.wellread.assay.Companions;
import app.wellread.assay.EditFile;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateId;
import app.wellread.assay.Preamble;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.read.ReadException;
import app.wellread.read.files.FileReader;
import app.wellread.read.report.ReportParser;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies an edits file to a study. */
public final class EditsImport {
  private EditsImport() {}

  /** Fails if the file is no table of edits. */
  public static EditFile read(Path file, String name, @Nullable Charset encoding)
      throws IOException {
    UserTables tables = FileReader.readTables(file, name, encoding);
    try {
      return tables
          .edits()
          .orElseThrow(
              () ->
                  new IOException(
                      name + ": This is not a table of edits, which has a column named action."));
    } catch (ReadException e) {
      throw e.in(name);
    }
  }

  /** {@code lostItsPlate} says that the plate of the file's folder did not open. */
  public static Study apply(Study study, EditFile edits, InputFile input, boolean lostItsPlate) {
    return EditFiles.apply(
        study, withCurrentIds(edits, study), input, lostItsPlate, new FinalNameEdits(study));
  }

  /**
   * Edits that were made on a plate's export, or on an older report of its project, have that
   * report's ID.
   */
  private static EditFile withCurrentIds(EditFile file, Study study) {
    Set<String> unknown =
        file.rows().stream()
            .map(EditFile.Row::plateId)
            .filter(id -> !id.isEmpty())
            .collect(toCollection(HashSet::new));
    Map<String, String> current = new HashMap<>();
    if (!unknown.isEmpty()) {
      study.plates().forEach(plate -> unknown.remove(plate.id()));
    }
    for (Plate plate : unknown.isEmpty() ? List.<Plate>of() : study.plates()) {
      for (String text : reportsOf(plate)) {
        idOf(text).filter(unknown::contains).ifPresent(id -> current.put(id, plate.id()));
      }
    }
    return new EditFile(
        file.fileName(),
        file.rows().stream()
            .map(
                row ->
                    new EditFile.Row(
                        row.line(),
                        row.plate(),
                        current.getOrDefault(row.plateId(), row.plateId()),
                        row.edit()))
            .toList(),
        file.findings());
  }

  private static Optional<String> idOf(String report) {
    try {
      return Optional.of(PlateId.of(ReportParser.parse(report)).text());
    } catch (ReadException e) {
      // No edit can have been made on a report that does not open.
      return Optional.empty();
    }
  }

  /** An older report of another image has other readings, so its edits are not this plate's. */
  private static List<String> reportsOf(Plate plate) {
    Optional<String> image = Preamble.IMAGE.of(plate);
    return Stream.concat(
            plate.source().reports().stream()
                .filter(report -> image.equals(Optional.ofNullable(report.image())))
                .map(Source.StoredReport::text),
            plate.companions().exports().stream().map(Companions.Export::text))
        .toList();
  }
}
