package app.wellread.read.saved;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Limits;
import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Version;
import app.wellread.assay.Well;
import app.wellread.read.ReadException;
import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Wellread file. Jackson reads and writes these records, with their names in snake case, so the
 * two directions cannot drift apart. A field that an earlier format lacks must be optional.
 */
record SavedFile(
    int formatVersion,
    List<SavedPlate> plates,
    List<String> referencePlates,
    String wellreadVersion,
    @MayLack @Nullable SavedFinal finalSheet,
    @MayLack @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String savedAt) {
  static final int NEWEST_VERSION = 4;

  /** Marks a field that may be null or missing. */
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonSetter(nulls = Nulls.SET)
  @interface MayLack {}

  static SavedFile of(Study study, Instant savedAt) {
    return of(study, study.plates(), savedAt.toString());
  }

  /** For a library, whose steps have their own times. */
  static SavedFile withoutPlates(Study study) {
    return of(study, List.of(), null);
  }

  private static SavedFile of(Study study, List<Plate> plates, @Nullable String savedAt) {
    return new SavedFile(
        NEWEST_VERSION,
        plates.stream().map(SavedPlate::of).toList(),
        study.reference().stream().sorted().toList(),
        Version.NUMBER,
        SavedFinal.of(study.finalOptions()),
        savedAt);
  }

  Study study() throws ReadException {
    List<Plate> opened = new ArrayList<>();
    long cells = 0;
    for (SavedPlate saved : plates) {
      opened.add(saved.plate());
      cells += opened.get(opened.size() - 1).report().cells();
      if (cells > Limits.SAVED_CELLS) {
        throw ReadException.tooMany("readings", Limits.SAVED_CELLS);
      }
    }
    return new Study(
        opened,
        Set.copyOf(referencePlates),
        finalSheet == null ? FinalOptions.STANDARD : finalSheet.options());
  }

  static <E extends Named> E named(E[] values, String id) {
    return Named.byId(values, id).orElseThrow(IllegalArgumentException::new);
  }

  static Well well(String label) {
    return Well.parse(label).orElseThrow(IllegalArgumentException::new);
  }
}
