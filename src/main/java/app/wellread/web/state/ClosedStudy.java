package app.wellread.web.state;

import java.time.Instant;
import java.util.List;

/**
 * A study that was closed a moment ago, and can still be brought back. It counts against the caps
 * until then.
 *
 * @param id tells this closing from any other
 */
public record ClosedStudy(String id, OpenStudy study, Instant until) {
  /** A sentence that names what was closed. */
  public String sentence() {
    List<String> plates = study.plateNames();
    if (study.isExample()) {
      return "Closed the example.";
    } else if (plates.isEmpty()) {
      return "Closed the list.";
    }
    return "Closed "
        + (plates.size() == 1 ? plates.get(0) : "the study of " + plates.size() + " plates")
        + ".";
  }
}
