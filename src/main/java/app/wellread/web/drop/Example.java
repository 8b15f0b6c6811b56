package app.wellread.web.drop;

import app.wellread.assay.Grouping;
import java.util.List;

/** The simulated files behind "Try an example". */
public enum Example {
  PLATE,
  STUDY;

  /** The columns of its sample sheet that its summaries start with. */
  Grouping grouping() {
    return this == STUDY
        ? Grouping.NONE.by(List.of("Arm", "Visit")).following("Person", "Visit")
        : Grouping.NONE;
  }

  List<String> files() {
    return this == STUDY
        ? List.of("example-study.zip")
        : List.of("example.Q-View", "example-template.csv");
  }
}
