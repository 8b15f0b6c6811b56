package app.wellread.web.ui;

import app.wellread.analysis.StudyAnalysis;

/** What downloads are called. */
public final class FileNames {
  private FileNames() {}

  /** Without an extension. */
  public static String of(StudyAnalysis study) {
    return study.isJoined()
        ? "study of " + study.plates().size() + " plates"
        : study.plates().get(0).plate().name();
  }
}
