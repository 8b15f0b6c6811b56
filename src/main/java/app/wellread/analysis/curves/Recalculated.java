package app.wellread.analysis.curves;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.WellRows;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One well's concentration from Wellread's own curve, beside the one that Q-View reported. */
public record Recalculated(
    Group group,
    Well well,
    Analyte analyte,
    Reading intensity,
    Reading concentration,
    Reading reported,
    boolean curvePassed) {
  /** For every well but the calibrators, and every analyte that has a curve. */
  public static List<Recalculated> of(EditedPlate plate, List<StandardCurve> curves) {
    List<Recalculated> all = new ArrayList<>();
    for (Group group : plate.groups()) {
      for (WellRows rows : group.replicates()) {
        if (group.type() != WellType.STANDARD && rows.signal() != null && !rows.wells().isEmpty()) {
          curves.stream()
              .filter(curve -> curve.fit() != null)
              .forEach(curve -> all.add(of(plate, group, rows, curve)));
        }
      }
    }
    return all;
  }

  private static Recalculated of(
      EditedPlate plate, Group group, WellRows rows, StandardCurve curve) {
    Reading signal = rows.signal(curve.analyte());
    return new Recalculated(
        group,
        rows.wells().get(0),
        curve.analyte(),
        signal,
        curve.read(plate, group, signal),
        rows.reported(curve.analyte()),
        curve.recovery().isUsable());
  }

  /**
   * The curve's concentration over Q-View's, for each well of a sample that has a number by both.
   */
  public static Optional<Stats> ratios(EditedPlate plate, StandardCurve curve) {
    List<Double> ratios = new ArrayList<>();
    for (Recalculated well : of(plate, List.of(curve))) {
      Double ours = well.concentration().measured();
      Double theirs = well.reported().measured();
      if (well.group().type() == WellType.SAMPLE && ours != null && theirs != null && theirs > 0) {
        // Q-View's number holds the dilution that its report names.
        ratios.add(
            (ours / well.group().dilutionFactor()) / (theirs / well.group().reportedDilution()));
      }
    }
    return Stats.of(ratios);
  }
}
