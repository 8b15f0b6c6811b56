package app.wellread.web.history;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The steps that Undo or Redo can take, the next one last. Their studies share every plate that
 * they did not change.
 */
record Steps(List<Step> list) {
  static final Steps NONE = new Steps(List.of());

  private static final int MOST_STEPS = 200;

  /** Each state of a plate takes some 10 kB beside its readings. */
  private static final int MOST_STATES = 1_000;

  /** {@code study} is where the step leads, and {@code states} how many of its plates differ. */
  record Step(String title, Study study, long states) {}

  Optional<Step> last() {
    return list.isEmpty() ? Optional.empty() : Optional.of(list.get(list.size() - 1));
  }

  Steps withoutLast() {
    return new Steps(List.copyOf(list.subList(0, list.size() - 1)));
  }

  /**
   * With a step that leads to {@code target} from {@code from}. The oldest go where there are too
   * many.
   */
  Steps plus(String title, Study target, Study from) {
    Set<Plate> shared = Set.copyOf(from.plates());
    List<Step> more = new ArrayList<>(list);
    more.add(
        new Step(
            title,
            target,
            target.plates().stream().filter(plate -> !shared.contains(plate)).count()));
    while (more.size() > MOST_STEPS
        || (more.size() > 1 && more.stream().mapToLong(Step::states).sum() > MOST_STATES)) {
      more.remove(0);
    }
    return new Steps(List.copyOf(more));
  }

  Steps retitled(String title) {
    return last()
        .map(
            step ->
                new Steps(
                    Stream.concat(
                            withoutLast().list.stream(),
                            Stream.of(new Step(title, step.study(), step.states())))
                        .toList()))
        .orElse(this);
  }

  /**
   * Without the plates of these IDs, and without the steps that then change nothing or leave
   * nothing open.
   */
  Steps without(Set<String> ids, Study open) {
    Deque<Step> kept = new ArrayDeque<>();
    Study from = open;
    for (int i = list.size() - 1; i >= 0; i--) {
      Step step = list.get(i);
      Study target =
          step.study()
              .with(
                  step.study().plates().stream()
                      .filter(plate -> !ids.contains(plate.id()))
                      .toList(),
                  step.study().reference());
      if (target.plates().isEmpty()) {
        break;
      }
      if (!StudyWork.areSame(from, target)) {
        kept.push(new Step(step.title(), target, step.states()));
      }
      from = target;
    }
    return new Steps(List.copyOf(kept));
  }
}
