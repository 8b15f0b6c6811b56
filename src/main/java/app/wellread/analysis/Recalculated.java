package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;

/** One well's concentration from Wellread's own curve, beside the one that Q-View reported. */
public record Recalculated(
    WellGroup group,
    Well well,
    Analyte analyte,
    Reading intensity,
    Reading concentration,
    Reading reported,
    boolean curvePassed) {
  /** For every well but the calibrators, and every analyte that has a curve. */
  static List<Recalculated> of(Plate plate, List<StandardCurve> curves) {
    double saturation = plate.choices().thresholds().get(Threshold.SATURATION);
    List<Recalculated> all = new ArrayList<>();
    for (WellGroup group : plate.groups()) {
      for (ReportRow row : group.replicates(Measure.INTENSITY)) {
        for (StandardCurve curve : curves) {
          if (group.type() != WellType.STANDARD && curve.fit() != null && !row.wells().isEmpty()) {
            Well well = row.wells().get(0);
            Reading intensity = row.reading(curve.analyte());
            all.add(
                new Recalculated(
                    group,
                    well,
                    curve.analyte(),
                    intensity,
                    curve.read(intensity, group.dilutionFactor(), saturation),
                    group.reading(Measure.CONCENTRATION, well, curve.analyte()),
                    curve.outcome() == StandardCurve.Outcome.ACCEPTED));
          }
        }
      }
    }
    return all;
  }
}
