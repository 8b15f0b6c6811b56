package app.wellread.web.drop;

import java.util.List;

/** The simulated files behind "Try an example". */
public enum Example {
  PLATE("example.Q-View example-template.csv"),
  STUDY("example-study.zip");

  private final String files;

  Example(String files) {
    this.files = files;
  }

  List<String> files() {
    return List.of(files.split(" "));
  }
}
