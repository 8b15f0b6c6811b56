package app.wellread.analysis.study;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value for a sample and analyte, chosen among its dilutions and plates.
 *
 * @param runs all of the sample's runs, least diluted first, each with its final status
 * @param chosen those that the value comes from
 * @param reason how it was chosen
 * @param doubt why it has its status; empty where that is OK
 * @param rerun why the sample should be run again, if it should
 */
public record BestDilution(
    String sampleId,
    List<SampleRun> runs,
    List<SampleRun> chosen,
    Reading value,
    Status status,
    String reason,
    String doubt,
    @Nullable String rerun) {
  public Analyte analyte() {
    return chosen.get(0).analyte();
  }

  public double dilution() {
    return chosen.get(0).dilution();
  }

  public String plates() {
    return chosen.stream().map(run -> run.plate().name()).distinct().collect(joining(", "));
  }

  /** Whose number it is. A mean of several plates is Wellread's. */
  public Value.Origin origin() {
    if (chosen.stream().anyMatch(run -> run.value().origin() == Value.Origin.RECALCULATED)) {
      return Value.Origin.RECALCULATED;
    }
    return chosen.size() > 1 ? Value.Origin.MEAN : chosen.get(0).value().origin();
  }
}
