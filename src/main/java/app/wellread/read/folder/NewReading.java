package app.wellread.read.folder;

import app.wellread.assay.Companions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.read.ReadException;
import java.util.List;
import java.util.Optional;

/**
 * One of a plate's files, read again in another encoding. Its text takes the place of the earlier
 * reading, and the user's work on the plate stays.
 *
 * @param found the plates that the file now gives
 */
public record NewReading(InputFile file, List<Plate> found) {

  /** A plate that was not read from this file is given back as it is. */
  public Plate applyTo(Plate plate) throws ReadException {
    if (plate.files().stream().noneMatch(own -> own.sha256().equals(file.sha256()))) {
      return plate;
    }
    Source source = plate.source();
    Plate shown =
        source.reports().size() != 1
            ? plate
            : successor(plate, source.fileName(), plate.reportText())
                .map(
                    next ->
                        plate.showing(
                            Merger.withProject(next.source(), source),
                            next.reportNumber(),
                            next.report()))
                .orElse(plate);
    return CrossCheck.of(
        shown,
        plate.companions().exports().stream()
            .map(
                export ->
                    successor(plate, export.fileName(), export.text())
                        .map(next -> new Companions.Export(export.fileName(), next.reportText()))
                        .orElse(export))
            .toList());
  }

  /** The new reading of this text, if the text came from this file. */
  private Optional<Plate> successor(Plate plate, String fileName, String text) {
    if (!fileName.equals(file.name())) {
      return Optional.empty();
    }
    long namesakes =
        plate.files().stream()
            .filter(own -> own.name().equals(fileName))
            .map(InputFile::sha256)
            .distinct()
            .count();
    return found.stream()
        .filter(
            next ->
                (found.size() == 1 && namesakes == 1)
                    || digitsOf(next.reportText()).equals(digitsOf(text)))
        .findFirst();
  }

  /** What no choice of an encoding changes, and still tells two reports apart. */
  private static String digitsOf(String text) {
    return text.replaceAll("[^0-9,;.\\n]", "");
  }
}
