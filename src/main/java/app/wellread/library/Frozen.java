package app.wellread.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.image.ImageSource;
import app.wellread.table.SignOff;
import java.io.Closeable;
import java.io.IOException;

/** A study's workbook, reports and final results, made and waiting to be signed off. */
public record Frozen(
    Originals files,
    String workbook,
    String report,
    String studyReport,
    String results,
    SignOff signOff)
    implements Closeable {
  public static Frozen of(Library library, StudyAnalysis study, SignOff signOff, ImageSource images)
      throws IOException {
    Originals files = library.originals();
    try {
      String studyReport = files.add(Format.STUDY_PDF.of(study, Csv.EXCEL, signOff, images));
      return new Frozen(
          files,
          files.add(Format.REPORT.of(study, Csv.EXCEL, signOff, images)),
          files.add(Format.PDF.of(study, Csv.EXCEL, signOff, images)),
          studyReport,
          files.add(SignedResults.of(study).withStudyReport(studyReport)::write),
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
