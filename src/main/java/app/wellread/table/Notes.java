package app.wellread.table;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The text of a row's notes column. What is to be said of several analytes is written once. */
final class Notes {
  private static final int MOST_NAMED = 3;

  /**
   * {@code status} is how it stands behind the names, as in " (check)"; empty for a value that is
   * OK.
   */
  private record Remark(String status, String text) {}

  private record Subject(List<String> analytes, String status) {}

  private final Map<Remark, List<String>> analytes = new LinkedHashMap<>();
  private final int panelSize;

  Notes(int panelSize) {
    this.panelSize = panelSize;
  }

  void add(Analyte analyte, Quantity value) {
    add(analyte, value, value.remarks());
  }

  /** With these remarks in place of the value's own. */
  void add(Analyte analyte, Quantity value, List<String> remarks) {
    String status = value.status() == Status.OK ? "" : " (" + value.status().id() + ")";

    if (remarks.isEmpty() && !status.isEmpty()) {
      add(analyte, new Remark(status, ""));
    }
    remarks.stream().distinct().forEach(text -> add(analyte, new Remark(status, text)));
    if (value instanceof Value own
        && own.computed()
        && !own.edited()
        && own.origin() != Value.Origin.RANGE
        && own.reading().value() != null) {
      add(analyte, own.origin().title() + ".");
    }
  }

  void add(Analyte analyte, Status status, String remark) {
    add(analyte, new Remark(" (" + status.id() + ")", remark));
  }

  void add(Analyte analyte, String remark) {
    add(analyte, new Remark("", remark));
  }

  private void add(Analyte analyte, Remark remark) {
    analytes.computeIfAbsent(remark, same -> new ArrayList<>()).add(analyte.name());
  }

  String text() {
    Map<Subject, List<String>> remarks = new LinkedHashMap<>();
    analytes.forEach(
        (remark, names) ->
            remarks
                .computeIfAbsent(new Subject(names, remark.status()), same -> new ArrayList<>())
                .add(remark.text()));
    return remarks.entrySet().stream()
        .map(note -> names(note.getKey()) + ": " + String.join(" ", note.getValue()))
        .collect(joining(" "));
  }

  /**
   * A status always stands behind its analytes' names, because a program has nothing else to find
   * it by.
   */
  private String names(Subject subject) {
    boolean all =
        subject.status().isEmpty()
            && panelSize > MOST_NAMED
            && subject.analytes().size() == panelSize;
    return all ? "Every analyte" : String.join(", ", subject.analytes()) + subject.status();
  }
}
