package app.wellread.web.state;

import app.wellread.assay.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The steps that Undo and Redo can take, the next one last. Their studies share every plate that
 * they did not change.
 */
public final class UndoHistory {
  static final UndoHistory NONE = new UndoHistory(List.of(), List.of());

  private static final int MOST_STEPS = 200;

  /** Each state of a plate takes some 10 kB beside its readings. */
  private static final int MOST_PLATE_STATES = 1_000;

  private record Entry(Step step, long plateStates) {}

  private final List<Entry> done;
  private final List<Entry> undone;

  private UndoHistory(List<Entry> done, List<Entry> undone) {
    this.done = done;
    this.undone = undone;
  }

  public Optional<Step> nextUndo() {
    return last(done).map(Entry::step);
  }

  public Optional<Step> nextRedo() {
    return last(undone).map(Entry::step);
  }

  /** The oldest steps go where there are too many. */
  UndoHistory plus(Step step) {
    List<Entry> kept = Lists.plus(done, new Entry(step, step.changedPlates()));
    while (kept.size() > MOST_STEPS
        || (kept.size() > 1
            && kept.stream().mapToLong(Entry::plateStates).sum() > MOST_PLATE_STATES)) {
      kept = List.copyOf(kept.subList(1, kept.size()));
    }
    return new UndoHistory(kept, List.of());
  }

  UndoHistory afterUndo() {
    return new UndoHistory(withoutLast(done), Lists.plus(undone, last(done).orElseThrow()));
  }

  UndoHistory afterRedo() {
    return new UndoHistory(Lists.plus(done, last(undone).orElseThrow()), withoutLast(undone));
  }

  Stream<Study> studies() {
    return Stream.concat(done.stream(), undone.stream()).flatMap(entry -> entry.step().studies());
  }

  private static Optional<Entry> last(List<Entry> entries) {
    return entries.isEmpty() ? Optional.empty() : Optional.of(entries.get(entries.size() - 1));
  }

  private static List<Entry> withoutLast(List<Entry> entries) {
    return List.copyOf(entries.subList(0, entries.size() - 1));
  }
}
