package app.wellread.web.session;

import app.wellread.assay.Study;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Plates that were closed or removed a moment ago, and can still be brought back. */
public final class Removal {
  private final String sentence;
  private final Instant until;
  final Study plates;
  final boolean example;
  final boolean unsaved;

  /** The names of all the plates that were open, so that these return to their places. */
  final List<String> order;

  Removal(
      String sentence,
      Instant until,
      Study plates,
      boolean example,
      boolean unsaved,
      List<String> order) {
    this.unsaved = unsaved;
    this.sentence = sentence;
    this.until = until;
    this.plates = plates;
    this.example = example;
    this.order = order;
  }

  /** A sentence that names the plates that were closed or removed. */
  public String sentence() {
    return sentence;
  }

  public Duration timeLeft() {
    return Duration.between(Instant.now(), until);
  }
}
