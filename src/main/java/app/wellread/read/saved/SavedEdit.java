package app.wellread.read.saved;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.InstructionText;
import app.wellread.assay.Well;
import app.wellread.read.saved.SavedFile.MayLack;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    String at,
    @MayLack @Nullable List<String> checks,
    @MayLack @Nullable String source) {
  static SavedEdit of(Edit edit) {
    return new SavedEdit(
        edit.lot(),
        edit.action().id(),
        edit.wells().stream().map(Well::label).toList(),
        edit.sampleId(),
        edit.analyte(),
        InstructionText.of(edit.instruction()),
        edit.reason(),
        edit.by(),
        edit.at(),
        edit.checks().stream().map(Check::id).toList(),
        edit.source());
  }

  Edit edit() {
    return new Edit(
        lot,
        InstructionText.parse(SavedFile.named(Edit.Action.values(), action), value),
        wells.stream().map(SavedFile::well).toList(),
        sampleId,
        analyte,
        reason,
        by,
        at,
        requireNonNullElse(checks, List.<String>of()).stream()
            .map(id -> SavedFile.named(Check.values(), id))
            .toList(),
        requireNonNullElse(source, ""));
  }
}
