package app.wellread.intake;

import app.wellread.assay.Study;
import app.wellread.read.ReadException;
import java.util.List;

/**
 * What one step did to a study, as the study before and after it. It can be done again on top of
 * another state, such as a colleague's newer one. Only what the step changed is carried over, so
 * all else in that state stays.
 */
public record StudyChange(Study before, Study after) {
  /**
   * The merged study. {@code remarks} has a sentence for each conflict between the change and the
   * other state, which says how it was resolved.
   */
  public record Result(Study study, List<String> remarks) {}

  public Result onTopOf(Study other) throws ReadException {
    return other.equals(before) ? new Result(after, List.of()) : new Replay(this, other).run();
  }
}
