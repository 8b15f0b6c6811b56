package app.wellread.web.resources;

import app.wellread.analysis.StudyAnalysis;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What all the tabs that have one kept study open share: who is editing, the queue of its writes,
 * and its plates. Any thread may use it.
 */
public final class SharedStudy {
  private final EditLock editLock = new EditLock();
  private final WriteQueue queue = new WriteQueue();

  /** By the number of their step. Only the tabs keep them in memory. */
  private final Map<Integer, WeakReference<StudyAnalysis>> states = new HashMap<>();

  public EditLock editLock() {
    return editLock;
  }

  public WriteQueue queue() {
    return queue;
  }

  /** The study as it stood after this step, if a tab has that open. */
  public synchronized Optional<StudyAnalysis> stateAt(int step) {
    return Optional.ofNullable(states.get(step)).map(WeakReference::get);
  }

  /**
   * Offers the state after this step to other tabs. Returns the one that they share, which may have
   * come first.
   */
  public synchronized StudyAnalysis share(int step, StudyAnalysis state) {
    states.values().removeIf(reference -> reference.get() == null);
    StudyAnalysis shared = stateAt(step).orElse(state);
    states.put(step, new WeakReference<>(shared));
    return shared;
  }
}
