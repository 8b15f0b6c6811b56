package app.wellread.web.view;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.assay.Edit;
import app.wellread.assay.Study;
import app.wellread.table.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a review has come. The open steps are worked out anew after each change, and this follows
 * them by their keys. Only the page's own thread uses it.
 */
public final class ReviewTrail {
  /**
   * Something that the user did on a step.
   *
   * @param decision the entry of the undo history that it made; null for a skip
   * @param doubts how many the step had before
   */
  private record Move(String key, @Nullable Object decision, int doubts) {
    boolean isSkip() {
      return decision == null;
    }
  }

  private final String plateId;
  private final Set<Edit> editsAtStart;
  private final List<Move> moves = new ArrayList<>();
  private Map<String, Integer> doubtsByStep = Map.of();
  private String shown;
  private StepFocus focus = new StepFocus();
  private String lastReason = "";

  /**
   * Starts a review.
   *
   * @param plateId the one plate to review; empty for the whole study
   * @param first the key of the step to begin with; empty for the worst
   */
  public ReviewTrail(Study study, String plateId, String first) {
    this.plateId = plateId;
    shown = first;
    editsAtStart = study.allEdits().collect(toSet());
  }

  /** The plates under review. Once its one plate has been closed, that is all of them. */
  public List<PlateAnalysis> plates(StudyAnalysis study) {
    List<PlateAnalysis> own =
        study.plates().stream().filter(plate -> plate.plate().id().equals(plateId)).toList();
    return own.isEmpty() ? study.inRunOrder() : own;
  }

  /**
   * The step to show: one that Undo has opened again, else the present one while it is open, else
   * the next. A decision for only some analytes leaves its step open, with fewer doubts.
   *
   * @param lastChange the newest entry of the undo history
   */
  public Optional<ReviewStep> follow(List<ReviewStep> open, Object lastChange) {
    int before = doubtsByStep.getOrDefault(shown, 0);
    doubtsByStep = open.stream().collect(toMap(ReviewStep::key, ReviewStep::size, Integer::sum));
    List<Move> undone =
        moves.stream()
            .filter(
                move ->
                    !move.isSkip()
                        && !lastChange.equals(move.decision())
                        && doubtsByStep.getOrDefault(move.key(), 0) >= move.doubts())
            .toList();
    moves.removeAll(undone);
    int now = doubtsByStep.getOrDefault(shown, 0);
    if (!undone.isEmpty()) {
      show(undone.get(0).key());
    } else if (now < before) {
      moves.add(new Move(shown, lastChange, before));
    }
    if (!doubtsByStep.containsKey(shown) || (undone.isEmpty() && now < before)) {
      show(
          doubtsByStep.containsKey(shown)
              ? shown
              : ahead(open).findFirst().map(ReviewStep::key).orElse(""));
    }
    return open.stream().filter(step -> step.key().equals(shown)).findFirst();
  }

  private void show(String key) {
    shown = key;
    focus = new StepFocus();
  }

  /** The steps that the user has left behind. */
  private Set<String> passed() {
    return moves.stream()
        .filter(move -> move.isSkip() || !doubtsByStep.containsKey(move.key()))
        .map(Move::key)
        .collect(toSet());
  }

  private Stream<ReviewStep> ahead(List<ReviewStep> open) {
    Set<String> passed = passed();
    return open.stream().filter(step -> !passed.contains(step.key()));
  }

  /** The place of the present step, from 1. */
  public int position() {
    return passed().size() + 1;
  }

  public int total(List<ReviewStep> open) {
    return passed().size() + (int) ahead(open).count();
  }

  public StepFocus focus() {
    return focus;
  }

  /**
   * The last reason that the user gave in their own words, to pick again; empty before the first.
   */
  public String lastReason() {
    return lastReason;
  }

  public void rememberReason(String reason) {
    lastReason = reason;
  }

  public void skip() {
    moves.add(new Move(shown, null, 0));
    show("");
  }

  /** Whether the last move was a skip, so that going back changes nothing. */
  public boolean followsASkip() {
    return !moves.isEmpty() && moves.get(moves.size() - 1).isSkip();
  }

  /** Whether Undo would take back the last decision of this review. */
  public boolean follows(Object lastChange) {
    return !moves.isEmpty() && lastChange.equals(moves.get(moves.size() - 1).decision());
  }

  public void unskip() {
    show(moves.remove(moves.size() - 1).key());
  }

  public void returnToSkipped() {
    moves.removeIf(Move::isSkip);
  }

  /** What has been decided on the page since the review began. */
  public List<Decision> made(StudyAnalysis study) {
    return Decision.of(study, study.inRunOrder()).stream()
        .filter(each -> each.first().source().isEmpty() && !editsAtStart.contains(each.first()))
        .toList();
  }

  /** Whether anything is left to decide on its plates. */
  public boolean hasStepsIn(StudyAnalysis study) {
    return Review.hasSteps(study, plates(study));
  }
}
