package app.wellread.web.history;

import app.wellread.assay.Choices;
import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What tells one state of a plate from another, without its readings. */
record Work(
    String name,
    String id,
    @Nullable Integer reportNumber,
    int reportHash,
    int exports,
    Choices choices,
    List<Edit> edits) {
  static Work of(Plate plate) {
    return new Work(
        plate.name(),
        plate.id(),
        plate.reportNumber(),
        plate.reportText().hashCode(),
        plate.companions().exports().size(),
        plate.choices(),
        plate.edits().list());
  }
}
