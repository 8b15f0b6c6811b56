package app.wellread.analysis.plate;

import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import java.util.List;
import java.util.Optional;

/**
 * A problem that a rule found, with the numbers that show it. Each kind of cause is a record that
 * builds its own message. Code must test the record's type or its topic, and never the message.
 */
public interface Cause {
  Topic topic();

  /** A sentence with the numbers. */
  String detail();

  default Check check() {
    return topic().check();
  }

  default Effect effect() {
    return topic().effect();
  }

  /** A few words that hold for every cause on the same line of the review list. */
  default String title() {
    return topic().title();
  }

  /** What to do about it; may be empty. */
  default String advice() {
    return topic().advice();
  }

  /** Whether it puts every value of its analyte in doubt, and not only those of its own wells. */
  default boolean marksWholeRun() {
    return effect() == Effect.FAIL;
  }

  /** Whether it takes other runs or plates to see it. */
  default boolean needsStudy() {
    return false;
  }

  /**
   * Whether the user decides on it once for the whole study, although it marks values on many
   * plates.
   */
  default boolean isOfStudy() {
    return false;
  }

  /** Whether it holds from one plate on, so that all those plates share one question. */
  default boolean isLasting() {
    return false;
  }

  /** Whether it has a row in the findings. A cause of the study has one, on one of its plates. */
  default boolean isListed() {
    return true;
  }

  /**
   * The edit that has settled it without being an acceptance on its plate, such as a decision for
   * the study.
   */
  default Optional<Edit> decision() {
    return Optional.empty();
  }

  /** Whether an acceptance that names these checks is given for this cause. */
  default boolean isAmong(List<Check> checks) {
    return checks.contains(check());
  }

  /**
   * A key that separates causes of one topic, such as the well that they are about. Two causes
   * share a line of the review list only if their subjects are equal.
   */
  default Object subject() {
    return topic();
  }

  /** The runs of one sample that disagree, where that is the cause. */
  default List<Value> compared() {
    return List.of();
  }
}
