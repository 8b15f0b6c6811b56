package app.wellread.web.resources;

import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many plates some studies count as against the caps. What several of them share counts once.
 */
final class Weights {
  /** About what one plate of 18 analytes takes in memory, as readings and as text. */
  private static final int CELLS_PER_PLATE = 10_000;

  private static final int CHARS_PER_PLATE = 1_000_000;

  /** What an edit or a template's well takes beside its text, in characters. */
  private static final int OVERHEAD = 200;

  /** A plate's own weight covers a template and some edits. */
  private static final int CHARS_INCLUDED = 100_000;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private long plates;
  private long chars;

  private final @Nullable Weights base;

  private Weights(@Nullable Weights base, Stream<Study> studies) {
    this.base = base;
    plates = base == null ? 0 : base.plates;
    chars = base == null ? 0 : base.chars;
    studies.forEach(this::add);
  }

  static Weights of(Stream<Study> studies) {
    return new Weights(null, studies);
  }

  /** With more studies. It leaves this one as it is, and does not count its studies again. */
  Weights plus(Stream<Study> studies) {
    return new Weights(this, studies);
  }

  long plates() {
    return plates + Math.max(0, chars) / CHARS_PER_PLATE;
  }

  private boolean isNew(Object part) {
    return (base == null || !base.seen.contains(part)) && seen.add(part);
  }

  private void add(Study study) {
    study.plates().stream().filter(this::isNew).forEach(this::add);
    chars +=
        study.finalOptions().edits().stream().filter(this::isNew).mapToLong(Weights::chars).sum();
    SampleSheet sheet = study.finalOptions().samples();
    // Another choice of the ID column keeps the rows.
    if (sheet != null && isNew(sheet.headings())) {
      chars +=
          sheet.cells() * (CHARS_PER_PLATE / CELLS_PER_PLATE)
              + Stream.concat(Stream.of(sheet.headings()), sheet.rows().stream())
                  .flatMap(List::stream)
                  .mapToLong(String::length)
                  .sum();
    }
  }

  private void add(Plate plate) {
    if (isNew(plate.hasReport() ? plate.report() : plate.source())) {
      plates += ofReadings(plate);
      chars -= CHARS_INCLUDED;
    }
    Optional.ofNullable(plate.choices().template()).ifPresent(this::add);
    chars += plate.edits().list().stream().filter(this::isNew).mapToLong(Weights::chars).sum();
    chars +=
        plate.edits().findings().stream()
            .filter(this::isNew)
            .mapToLong(found -> OVERHEAD + found.message().length())
            .sum();
  }

  private void add(Template template) {
    if (isNew(template)) {
      chars +=
          template.assignments().values().stream()
              .mapToLong(well -> OVERHEAD + well.toString().length())
              .sum();
    }
  }

  private static long ofReadings(Plate plate) {
    long text =
        plate.source().reports().stream().mapToLong(report -> report.text().length()).sum()
            + plate.companions().exports().stream()
                .mapToLong(export -> export.text().length())
                .sum();
    return 1 + plate.report().cells() / CELLS_PER_PLATE + text / CHARS_PER_PLATE;
  }

  private static long chars(Edit edit) {
    return OVERHEAD
        + Stream.of(
                edit.lot(),
                edit.sampleId(),
                edit.analyte(),
                edit.instruction().toString(),
                edit.reason(),
                edit.by(),
                edit.at())
            .mapToLong(String::length)
            .sum();
  }
}
