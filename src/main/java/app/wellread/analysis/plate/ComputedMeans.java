package app.wellread.analysis.plate;

import app.wellread.analysis.curves.AnalyteRun;
import java.util.ArrayList;
import java.util.List;

/** Notes the values that are Wellread's mean, because Q-View gave none. */
final class ComputedMeans {
  private ComputedMeans() {}

  static List<Concern> of(PlateAnalysis plate) {
    List<Concern> notes = new ArrayList<>();
    for (AnalyteRun run : plate.runs()) {
      List<String> names =
          plate.values(run).stream()
              .filter(value -> value.origin() == Value.Origin.MEAN && !value.edited())
              .map(value -> value.group().name())
              .toList();
      if (!names.isEmpty()) {
        notes.add(Concern.of(new ValueCause.ComputedMeans(names)).about(run.analyte()));
      }
    }
    return notes;
  }
}
