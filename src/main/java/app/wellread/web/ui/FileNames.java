package app.wellread.web.ui;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;

/** What downloads are called. */
public final class FileNames {
  private FileNames() {}

  /** That of the Results table, which is also the name under which its filters are kept. */
  public static String ofResults(StudyAnalysis study) {
    return of(study) + " values by sample";
  }

  public static String ofFinalResults(StudyAnalysis study) {
    return of(study) + " final results";
  }

  /** The name that the downloads of these plates start with. */
  public static String of(StudyAnalysis study) {
    Plate first = study.plates().get(0).plate();
    return study.isJoined()
        ? "study of " + study.plates().size() + " plates"
        : first.name() + (first.showsOlderReport() ? " report " + first.reportNumber() : "");
  }
}
