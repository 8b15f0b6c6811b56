package app.wellread.web.session;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.web.history.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Plates that were closed or removed a moment ago, and can still be brought back. */
public final class Removal {
  private final String sentence;
  private final Instant until;

  /** The plates that left, with what of them was saved. */
  final Snapshot gone;

  final boolean unsaved;

  /** Whether they were all that was open. */
  final boolean whole;

  /** The names of all the plates that were open, so that these return to their places. */
  final List<String> order;

  Removal(String sentence, Instant until, Snapshot before, List<Plate> plates) {
    Study study = before.study();
    whole = plates.size() == study.plates().size();
    this.sentence = sentence;
    this.until = until;
    gone = before.only(whole ? study : new Study(plates, study.reference()));
    unsaved = whole ? before.isUnsaved() : plates.stream().anyMatch(before::isUnsaved);
    order = study.plates().stream().map(Plate::name).toList();
  }

  /** A sentence that names the plates that were closed or removed. */
  public String sentence() {
    return sentence;
  }

  public boolean isWhole() {
    return whole;
  }

  public Duration timeLeft() {
    return Duration.between(Instant.now(), until);
  }
}
