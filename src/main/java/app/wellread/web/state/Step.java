package app.wellread.web.state;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.intake.StudyChange;
import java.util.Set;
import java.util.stream.Stream;

/** One change to the study, under the title that Undo and History give it. */
public record Step(String title, StudyChange change) {
  Stream<Study> studies() {
    return Stream.of(change.before(), change.after());
  }

  /** How many of its plates are in a state of their own. */
  long changedPlates() {
    Set<Plate> shared = Set.copyOf(change.after().plates());
    return change.before().plates().stream().filter(plate -> !shared.contains(plate)).count();
  }
}
