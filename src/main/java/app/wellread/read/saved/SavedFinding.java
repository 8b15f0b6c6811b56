package app.wellread.read.saved;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Well;
import app.wellread.read.saved.SavedFile.MayLack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding about a file, which cannot be found again without that file. */
record SavedFinding(
    String severity,
    String check,
    @MayLack @Nullable String sampleId,
    @MayLack @Nullable String analyte,
    String message,
    List<String> wells) {
  static List<SavedFinding> of(List<Finding> findings) {
    return findings.stream().map(SavedFinding::of).toList();
  }

  private static SavedFinding of(Finding found) {
    return new SavedFinding(
        found.severity().id(),
        found.check().id(),
        found.sampleId(),
        found.analyte(),
        found.message(),
        found.wells().stream().map(Well::label).toList());
  }

  static List<Finding> findings(List<SavedFinding> saved) {
    return saved.stream().map(SavedFinding::finding).toList();
  }

  private Finding finding() {
    return new Finding(
        SavedFile.named(Finding.Severity.values(), severity),
        SavedFile.named(Check.values(), check),
        sampleId,
        wells.stream().map(SavedFile::well).toList(),
        analyte,
        message);
  }
}
