package app.wellread.read.saved;

import app.wellread.assay.Edit;
import app.wellread.assay.Well;
import java.util.List;

/** One edit, under the names of the {@code edits} table's columns. */
record SavedEdit(
    String lot,
    String action,
    List<String> wells,
    String sampleId,
    String analyte,
    String value,
    String reason,
    String by,
    String at) {
  static SavedEdit of(Edit edit) {
    return new SavedEdit(
        edit.lot(),
        edit.action().id(),
        edit.wells().stream().map(Well::label).toList(),
        edit.sampleId(),
        edit.analyte(),
        edit.value(),
        edit.reason(),
        edit.by(),
        edit.at());
  }

  Edit edit() {
    return new Edit(
        lot,
        SavedFile.named(Edit.Action.values(), action),
        wells.stream().map(SavedFile::well).toList(),
        sampleId,
        analyte,
        value,
        reason,
        by,
        at);
  }
}
