package app.wellread.analysis.plate;

import app.wellread.analysis.edits.AppliedEdit;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Tells when a correction of a group cannot reach the curve, so that nobody takes the curve for
 * mended.
 */
public final class CalibratorCorrections {
  private CalibratorCorrections() {}

  /**
   * Empty if the correction has its effect, or is not about a calibrator. {@code group} may be as
   * it is before the correction or after it.
   */
  public static Optional<String> whyWithoutEffect(
      PlateAnalysis plate, Group group, Instruction correction) {
    List<Analyte> analytes = plate.plate().analytes();
    if (plate.nominals().followDilutions(analytes)) {
      return Optional.empty();
    } else if (correction instanceof Instruction.SetDilution && group.type() == WellType.STANDARD) {
      return Optional.of(
          "A calibrator's concentration is the theoretical one in the report, whatever its"
              + " dilution.");
    }
    boolean newCalibrator =
        correction.equals(new Instruction.SetType(WellType.STANDARD))
            && !group.isNamedB0()
            && analytes.stream().allMatch(analyte -> plate.nominals().of(group, analyte) == null);
    return newCalibrator
        ? Optional.of(
            "The report gives this group no theoretical concentration, so it cannot be a point of"
                + " the curve.")
        : Optional.empty();
  }

  static List<Concern> of(PlateAnalysis plate) {
    List<Concern> found = new ArrayList<>();
    for (Edit.Action action : List.of(Edit.Action.SET_DILUTION, Edit.Action.SET_TYPE)) {
      for (AppliedEdit each : plate.edited().applied(action)) {
        plate.edited().groups(WellType.STANDARD).stream()
            .filter(group -> each.groups().contains(group.number()))
            .flatMap(group -> whyWithoutEffect(plate, group, each.edit().instruction()).stream())
            .findFirst()
            .ifPresent(
                why -> found.add(Concern.of(new FileCause.EditWithoutEffect(each.edit(), why))));
      }
    }
    return found;
  }
}
