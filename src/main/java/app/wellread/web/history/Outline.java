package app.wellread.web.history;

import app.wellread.assay.Plate;
import app.wellread.assay.PlateWork;
import app.wellread.assay.StudyWork;
import java.util.List;

/** What a page showed of a snapshot, to tell whether a click on it is still meant for the study. */
public final class Outline {
  private final StudyWork study;
  private final List<String> nextSteps;

  Outline(StudyWork study, String undoTitle, String redoTitle) {
    this.study = study;
    nextSteps = List.of(undoTitle, redoTitle);
  }

  /** Whether it has this plate in this state. */
  public boolean shows(Plate plate) {
    return study.plates().contains(PlateWork.of(plate));
  }

  public boolean shows(Snapshot snapshot) {
    Outline other = snapshot.outline();
    return study.equals(other.study) && nextSteps.equals(other.nextSteps);
  }
}
