package app.wellread.web.session;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The steps that Undo and Redo go through. They hold the work on each plate, and never a plate. */
final class History {
  private static final int MOST_STEPS = 200;

  /** One action of the user's, with the work before and after it on each plate that it changed. */
  private record Step(String title, Map<String, Work> before, Map<String, Work> after) {}

  /** What an undo or a redo has done. */
  record Result(String title, Study study) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  void record(String title, List<Plate> before, Study after) {
    Step step = step(title, before, after);
    if (!step.before().isEmpty()) {
      undone.clear();
      done.push(step);
    }
    if (done.size() > MOST_STEPS) {
      done.removeLast();
    }
  }

  private static Step step(String title, List<Plate> before, Study after) {
    Step step = new Step(title, new HashMap<>(), new HashMap<>());
    for (Plate old : before) {
      Plate changed = after.plate(old.name()).orElse(old);
      if (!Work.of(changed).equals(Work.of(old))) {
        step.before().put(old.name(), Work.of(old));
        step.after().put(old.name(), Work.of(changed));
      }
    }
    return step;
  }

  /**
   * With no step left, as on a plate from a saved file, Undo removes the last edit of the plate
   * that is shown.
   */
  private Optional<Step> lastStep(Plate shown) {
    List<Edit> edits = shown.edits().list();
    if (!done.isEmpty() || edits.isEmpty()) {
      return Optional.ofNullable(done.peek());
    }
    int last = edits.size() - 1;
    return Optional.of(
        step(
            edits.get(last).describe(),
            List.of(shown.with(shown.edits().without(last))),
            Study.of(shown)));
  }

  Optional<String> undoTitle(Plate shown) {
    return lastStep(shown).map(Step::title);
  }

  Optional<String> redoTitle() {
    return Optional.ofNullable(undone.peek()).map(Step::title);
  }

  Optional<Result> undo(Study study, Plate shown) {
    return lastStep(shown)
        .map(
            step -> {
              done.poll();
              undone.push(step);
              return result(step, step.before(), study);
            });
  }

  Optional<Result> redo(Study study) {
    return Optional.ofNullable(undone.poll())
        .map(
            step -> {
              done.push(step);
              return result(step, step.after(), study);
            });
  }

  private static Result result(Step step, Map<String, Work> work, Study study) {
    String where =
        study.plates().size() > 1 ? " on " + Words.list(new TreeSet<>(work.keySet()), 3) : "";
    return new Result(
        step.title() + where,
        study.map(
            plate -> work.containsKey(plate.name()) ? work.get(plate.name()).on(plate) : plate));
  }

  /** Forgets every other plate, so that no step reaches a later plate of the same name. */
  void keepOnly(Set<String> plates) {
    for (Deque<Step> steps : List.of(done, undone)) {
      for (Step step : steps) {
        step.before().keySet().retainAll(plates);
        step.after().keySet().retainAll(plates);
      }
      steps.removeIf(step -> step.before().isEmpty());
    }
  }
}
