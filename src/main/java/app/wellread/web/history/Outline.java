package app.wellread.web.history;

import app.wellread.assay.Plate;
import java.util.List;

/** What a page showed of a snapshot, to tell whether a click on it is still meant for the study. */
public final class Outline {
  private final StudyState study;
  private final List<String> nextSteps;

  Outline(StudyState study, String undoTitle, String redoTitle) {
    this.study = study;
    nextSteps = List.of(undoTitle, redoTitle);
  }

  /** Whether it has this plate in this state. */
  public boolean shows(Plate plate) {
    return study.plates().contains(Work.of(plate));
  }

  public boolean shows(Snapshot snapshot) {
    Outline other = snapshot.outline();
    return study.equals(other.study) && nextSteps.equals(other.nextSteps);
  }
}
