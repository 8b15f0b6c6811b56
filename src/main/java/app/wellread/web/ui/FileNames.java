package app.wellread.web.ui;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.web.state.OpenStudy;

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
    if (study.plates().isEmpty()) {
      return "planned study";
    }
    return study.isJoined()
        ? "study of " + Numbers.count(study.plates().size(), "plate")
        : of(study.plates().get(0).plate());
  }

  public static String of(Plate plate) {
    return plate.name() + (plate.showsOlderReport() ? " report " + plate.reportNumber() : "");
  }

  /**
   * A kept study goes by its name and version, so that a signed file is never taken for a later,
   * unsigned one.
   */
  public static String of(OpenStudy study) {
    return study
        .kept()
        .map(
            link ->
                link.stored().kept().name()
                    + link.signed()
                        .map(signed -> " v" + signed.signature().version() + " signed")
                        .orElse(""))
        .orElseGet(() -> of(study.analysis()));
  }
}
