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

/** The text of a row's notes column. Analytes of which the same is to be said share a sentence. */
final class Notes {
  private final Map<String, List<String>> analytes = new LinkedHashMap<>();

  void add(Analyte analyte, Quantity value) {
    if (value.status() != Status.OK) {
      add(analyte, " (" + value.status().id() + "): " + value.reason());
    } else if (!value.reason().isEmpty()) {
      add(analyte, ": " + value.reason());
    }
    if (value instanceof Value own
        && own.computed()
        && !own.edited()
        && own.origin() != Value.Origin.RANGE
        && own.reading().value() != null) {
      add(analyte, ": " + own.origin().title() + ".");
    }
  }

  /** {@code remark} follows the names directly. */
  void add(Analyte analyte, String remark) {
    analytes.computeIfAbsent(remark, same -> new ArrayList<>()).add(analyte.name());
  }

  String text() {
    return analytes.entrySet().stream()
        .map(note -> String.join(", ", note.getValue()) + note.getKey())
        .collect(joining(" "));
  }
}
