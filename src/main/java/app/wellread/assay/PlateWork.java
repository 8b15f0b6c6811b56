package app.wellread.assay;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of the user's work on a plate, for telling whether two states of the plate differ. It
 * holds hashes in place of the readings.
 */
@Internal
public record PlateWork(
    String name,
    String id,
    @Nullable Integer reportNumber,
    int reportHash,
    List<Finding> sourceFindings,
    List<Integer> exportHashes,
    Choices choices,
    List<Edit> edits) {
  public static PlateWork of(Plate plate) {
    return new PlateWork(
        plate.name(),
        plate.id(),
        plate.reportNumber(),
        plate.reportText().hashCode(),
        plate.source().findings(),
        plate.companions().exports().stream().map(export -> export.text().hashCode()).toList(),
        plate.choices(),
        plate.edits().list());
  }
}
