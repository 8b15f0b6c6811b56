package app.wellread.web.state;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Edit;
import app.wellread.library.LotAdvice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the library says of some newly dropped plates of one lot.
 *
 * @param plates their IDs
 * @param keptPlates how many plates it rests on
 */
public record LotOffer(
    String lot,
    Set<String> plates,
    int keptPlates,
    String summary,
    boolean alarming,
    LotAdvice advice) {
  /** Those of its plates that are still open. */
  public List<PlateAnalysis> platesIn(StudyAnalysis study) {
    return study.plates().stream().filter(plate -> plates.contains(plate.plate().id())).toList();
  }

  /** The edits that taking it would make, under the names of their plates. */
  public Map<String, List<Edit>> edits(StudyAnalysis study) {
    Map<String, List<Edit>> edits = new LinkedHashMap<>();
    platesIn(study).forEach(plate -> edits.put(plate.plate().name(), advice.editsFor(plate)));
    edits.values().removeIf(List::isEmpty);
    return edits;
  }
}
