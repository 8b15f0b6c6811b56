package app.wellread.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.image.ImageSource;
import app.wellread.table.SignOff;
import java.io.Closeable;
import java.io.IOException;

/** A study's workbook, report and final results, made and waiting to be signed off. */
public record Frozen(
    Originals files, String workbook, String report, String results, SignOff signOff)
    implements Closeable {
  public static Frozen of(Library library, StudyAnalysis study, SignOff signOff, ImageSource images)
      throws IOException {
    Originals files = library.originals();
    try {
      return new Frozen(
          files,
          files.add(Format.REPORT.of(study, Csv.EXCEL, signOff, images)),
          files.add(Format.PDF.of(study, Csv.EXCEL, signOff, images)),
          files.add(SignedResults.of(study)::write),
          signOff);
    } catch (IOException | RuntimeException e) {
      files.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
