package app.wellread.analysis.review;

import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import java.util.Collections;
import java.util.List;

/** What one decision settles: the doubts about one sample, or one cause that many values share. */
public sealed interface ReviewStep permits SampleStep, CauseStep {
  /**
   * What a step is about, in the order in which they are asked: each answer removes later steps.
   */
  enum Stage {
    STUDY,
    PLATES,
    SAMPLES
  }

  Stage stage();

  /** The same for as long as the step is open, whatever else is edited. */
  String key();

  Effect effect();

  String title();

  /**
   * What was found, in a few words. It is the reason of a decision, unless the user gives another.
   */
  String fact();

  /** What to do about it; may be empty. */
  String advice();

  /** The plates that it is on. */
  List<Judgement> plates();

  List<Concern> concerns();

  /** How much is left to decide in it. Any decision on it makes this smaller. */
  default int size() {
    return concerns().size();
  }

  /** Whether this step is where the value's mark is settled. */
  default boolean settles(Value value) {
    return !Collections.disjoint(concerns(), value.standing().open())
        && plates().stream().anyMatch(judged -> judged.edited().groups().contains(value.group()));
  }
}
