package app.wellread.assay;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a well group, with a reading for each analyte in spot order. */
public record ReportRow(Label label, List<Well> wells, String errorCodes, List<Reading> readings) {
  /** The Statistic column: its text, in Q-View's spelling if it is a known one, and its meaning. */
  public record Label(
      String text, Measure measure, Statistic statistic, @Nullable Integer replicate) {
    @Internal
    public static Label intensity(int replicate) {
      return new Label(
          "Pixel Intensity (Replicate " + replicate + ")",
          Measure.INTENSITY,
          Statistic.REPLICATE,
          replicate);
    }
  }

  public ReportRow {
    wells = List.copyOf(wells);
    readings = List.copyOf(readings);
  }

  public Reading reading(Analyte analyte) {
    return readings.get(analyte.spot() - 1);
  }

  /** Whether this is one well's own reading, not a summary of several. */
  public boolean isSingleWell() {
    return label.statistic() == Statistic.REPLICATE
        || (label.statistic() == Statistic.REDUCED && wells.size() <= 1);
  }
}
