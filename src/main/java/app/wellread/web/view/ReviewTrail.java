package app.wellread.web.view;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How far a review has come. The open steps are worked out anew after each change, and this follows
 * them by their keys.
 */
public final class ReviewTrail {
  /** A step that the user has left. {@code undoTitle} is what Undo calls its decision. */
  private record Visit(String key, boolean isSkipped, String undoTitle) {}

  private final String plateId;
  private final Map<String, Set<Edit>> editsAtStart = new HashMap<>();
  private final List<Visit> visits = new ArrayList<>();
  private String shown;
  private StepFocus focus = new StepFocus();

  /**
   * Starts a review.
   *
   * @param plateId the one plate to review; empty for the whole study
   * @param first the key of the step to begin with; empty for the worst
   */
  public ReviewTrail(Study study, String plateId, String first) {
    this.plateId = plateId;
    shown = first;
    study.plates().forEach(plate -> editsAtStart.put(plate.id(), Set.copyOf(plate.edits().list())));
  }

  /** The plates under review. Once its one plate has been closed, that is all of them. */
  public List<PlateAnalysis> plates(StudyAnalysis study) {
    List<PlateAnalysis> own =
        study.plates().stream().filter(plate -> plate.plate().id().equals(plateId)).toList();
    return own.isEmpty() ? study.inRunOrder() : own;
  }

  /**
   * The step to show: one that Undo has opened again, else the present one while it is open, else
   * the next.
   *
   * @param lastStep the title of the user's last step
   */
  public Optional<ReviewStep> follow(List<ReviewStep> open, String lastStep) {
    Set<String> keys = open.stream().map(ReviewStep::key).collect(toSet());
    List<Visit> reopened =
        visits.stream().filter(visit -> !visit.isSkipped() && keys.contains(visit.key())).toList();
    visits.removeAll(reopened);
    if (!reopened.isEmpty()) {
      show(reopened.get(reopened.size() - 1).key());
    } else if (!shown.isEmpty() && !keys.contains(shown)) {
      visits.add(new Visit(shown, false, lastStep));
      show("");
    }
    if (shown.isEmpty()) {
      ahead(open).findFirst().ifPresent(step -> show(step.key()));
    }
    return open.stream().filter(step -> step.key().equals(shown)).findFirst();
  }

  private void show(String key) {
    shown = key;
    focus = new StepFocus();
  }

  private Stream<ReviewStep> ahead(List<ReviewStep> open) {
    Set<String> left = visits.stream().map(Visit::key).collect(toSet());
    return open.stream().filter(step -> !left.contains(step.key()));
  }

  /** The place of the present step, from 1. */
  public int position() {
    return visits.size() + 1;
  }

  public int total(List<ReviewStep> open) {
    return visits.size() + (int) ahead(open).count();
  }

  public StepFocus focus() {
    return focus;
  }

  public void skip() {
    visits.add(new Visit(shown, true, ""));
    show("");
  }

  /** Whether the step before was skipped, so that going back changes nothing. */
  public boolean followsASkip() {
    return !visits.isEmpty() && visits.get(visits.size() - 1).isSkipped();
  }

  /** Whether Undo would take back the decision on the step before. */
  public boolean follows(String lastStep) {
    return !visits.isEmpty()
        && !lastStep.isEmpty()
        && visits.get(visits.size() - 1).undoTitle().equals(lastStep);
  }

  public void unskip() {
    show(visits.remove(visits.size() - 1).key());
  }

  public void returnToSkipped() {
    visits.removeIf(Visit::isSkipped);
  }

  /** The edits that the plate has gained since the review began. */
  public List<Edit> made(Plate plate) {
    Set<Edit> before = editsAtStart.get(plate.id());
    return before == null
        ? List.of()
        : plate.edits().list().stream().filter(edit -> !before.contains(edit)).toList();
  }
}
