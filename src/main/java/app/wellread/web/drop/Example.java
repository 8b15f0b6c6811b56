package app.wellread.web.drop;

import java.util.List;

/** The simulated files behind "Try an example". */
public enum Example {
  PLATE("example.Q-View example-template.csv", ""),
  STUDY("example-study.zip", "Arm");

  private final String files;

  private final String groupBy;

  Example(String files, String groupBy) {
    this.groupBy = groupBy;
    this.files = files;
  }

  /** The column of its sample sheet that its summaries start with; may be empty. */
  String groupBy() {
    return groupBy;
  }

  List<String> files() {
    return List.of(files.split(" "));
  }
}
