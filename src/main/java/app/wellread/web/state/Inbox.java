package app.wellread.web.state;

import java.util.List;
import java.util.stream.Stream;

/**
 * The files on their way into a tab's study.
 *
 * @param round grows when the study is closed, so that an upload that is still under way adds
 *     nothing
 * @param arriving the drop whose files are still being sent
 * @param complete the drop that is being read. It enters the study whole, in one step
 * @param waiting the templates, edits and analyte sheets that have no plate yet
 */
public record Inbox(int round, Drop arriving, Drop complete, List<Upload> waiting) {
  static final Inbox EMPTY = new Inbox(0, Drop.NONE, Drop.NONE, List.of());

  /** Whether a drop has begun and not ended. */
  public boolean isBusy() {
    return !arriving.isEmpty() || !complete.isEmpty();
  }

  Inbox emptied() {
    return new Inbox(round + 1, Drop.NONE, Drop.NONE, List.of());
  }

  Inbox withDrops(Drop newArriving, Drop newComplete) {
    return new Inbox(round, newArriving, newComplete, waiting);
  }

  Inbox withWaiting(List<Upload> other) {
    return new Inbox(round, arriving, complete, other);
  }

  Stream<Upload> uploads() {
    return Stream.of(arriving.files(), complete.files(), waiting).flatMap(List::stream);
  }
}
