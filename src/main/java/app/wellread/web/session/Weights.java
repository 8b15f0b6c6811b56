package app.wellread.web.session;

import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.read.folder.LooseTemplate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** How many plates something counts as against the caps. */
final class Weights {
  /** About what one plate of 18 analytes takes in memory, as readings and as text. */
  private static final int CELLS_PER_PLATE = 10_000;

  private static final int CHARS_PER_PLATE = 1_000_000;

  /** What an edit or a template's well takes beside its text, in characters. */
  private static final int OVERHEAD = 200;

  private Weights() {}

  /** A report or a sample sheet that several of the studies share counts once. */
  static long of(Stream<Study> studies, List<LooseTemplate> waiting) {
    IdentityHashMap<Object, Long> parts = new IdentityHashMap<>();
    studies.forEach(
        study -> {
          study
              .plates()
              .forEach(
                  plate ->
                      parts.computeIfAbsent(
                          plate.hasReport() ? plate.report() : plate.source(), same -> of(plate)));
          SampleSheet sheet = study.finalOptions().samples();
          if (sheet != null && !sheet.rows().isEmpty()) {
            parts.computeIfAbsent(sheet.rows().get(0), same -> of(sheet));
          }
        });
    return parts.values().stream().mapToLong(Long::longValue).sum()
        + waiting.stream().mapToLong(each -> chars(each.template())).sum() / CHARS_PER_PLATE;
  }

  private static long of(SampleSheet sheet) {
    return sheet.cells() / CELLS_PER_PLATE
        + sheet.rows().stream().flatMap(List::stream).mapToLong(String::length).sum()
            / CHARS_PER_PLATE;
  }

  private static long of(Plate plate) {
    Template template = plate.choices().template();
    long chars =
        plate.source().reports().stream().mapToLong(report -> report.text().length()).sum()
            + plate.companions().exports().stream()
                .mapToLong(export -> export.text().length())
                .sum()
            + plate.edits().list().stream().mapToLong(Weights::chars).sum()
            + plate.edits().findings().stream()
                .mapToLong(found -> OVERHEAD + found.message().length())
                .sum()
            + (template == null ? 0 : chars(template));
    return 1 + plate.report().cells() / CELLS_PER_PLATE + chars / CHARS_PER_PLATE;
  }

  private static long chars(Edit edit) {
    return OVERHEAD
        + Stream.of(
                edit.lot(),
                edit.sampleId(),
                edit.analyte(),
                edit.value(),
                edit.reason(),
                edit.by(),
                edit.at())
            .mapToLong(String::length)
            .sum();
  }

  private static long chars(Template template) {
    return template.assignments().values().stream()
        .mapToLong(well -> OVERHEAD + well.toString().length())
        .sum();
  }
}
