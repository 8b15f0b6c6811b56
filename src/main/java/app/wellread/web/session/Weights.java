package app.wellread.web.session;

import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.read.folder.LooseTemplate;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How many plates something counts as against the caps. */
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

  private Weights() {}

  /** What several of the studies share counts once. */
  static long of(Stream<Study> studies, List<LooseTemplate> waiting) {
    Weights weights = new Weights();
    studies.forEach(weights::add);
    waiting.forEach(each -> weights.add(each.template()));
    return weights.plates + Math.max(0, weights.chars) / CHARS_PER_PLATE;
  }

  private void add(Study study) {
    study.plates().stream().filter(seen::add).forEach(this::add);
    SampleSheet sheet = study.finalOptions().samples();
    // Another choice of the ID column keeps the rows.
    if (sheet != null && seen.add(sheet.headings())) {
      chars +=
          sheet.cells() * (CHARS_PER_PLATE / CELLS_PER_PLATE)
              + Stream.concat(Stream.of(sheet.headings()), sheet.rows().stream())
                  .flatMap(List::stream)
                  .mapToLong(String::length)
                  .sum();
    }
  }

  private void add(Plate plate) {
    if (seen.add(plate.hasReport() ? plate.report() : plate.source())) {
      plates += ofReadings(plate);
      chars -= CHARS_INCLUDED;
    }
    Optional.ofNullable(plate.choices().template()).ifPresent(this::add);
    chars += plate.edits().list().stream().filter(seen::add).mapToLong(Weights::chars).sum();
    chars +=
        plate.edits().findings().stream()
            .filter(seen::add)
            .mapToLong(found -> OVERHEAD + found.message().length())
            .sum();
  }

  private void add(Template template) {
    if (seen.add(template)) {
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
