package app.wellread.web.session;

import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;

/** How many plates a study counts as against the caps. */
final class Weights {
  /** About what one plate of 18 analytes takes in memory, as readings and as text. */
  private static final int CELLS_PER_PLATE = 10_000;

  private static final int CHARS_PER_PLATE = 1_000_000;

  private Weights() {}

  static long of(Study study) {
    SampleSheet sheet = study.finalOptions().samples();
    long sheetCells = sheet == null ? 0 : (long) sheet.rows().size() * sheet.headings().size();
    return sheetCells / CELLS_PER_PLATE + study.plates().stream().mapToLong(Weights::of).sum();
  }

  private static long of(Plate plate) {
    long chars =
        plate.source().reports().stream().mapToLong(report -> report.text().length()).sum()
            + plate.companions().exports().stream()
                .mapToLong(export -> export.text().length())
                .sum();
    return 1 + plate.report().cells() / CELLS_PER_PLATE + chars / CHARS_PER_PLATE;
  }
}
