package app.wellread.analysis.plate;

import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;

/**
 * A control as it was before the user excluded or rejected it, or changed its type, name or
 * dilution. It is still checked, so that editing a failed control does not turn the verdict into
 * Pass.
 *
 * @param group the group as it is now
 * @param value what it read, under its old name
 */
public record FormerControl(Group group, Value value) {
  static List<FormerControl> of(EditedPlate plate, List<AnalyteRun> runs) {
    List<FormerControl> all = new ArrayList<>();
    for (Group group : plate.groupsThatWere(WellType.CONTROL)) {
      Group former = group.asFormerControl();
      boolean changed =
          group.type() != WellType.CONTROL
              || !group.sampleKey().equals(former.sampleKey())
              || group.dilutionFactor() != former.dilutionFactor();
      runs.stream()
          .filter(run -> changed || isSetAside(plate, group, run.analyte()))
          .forEach(
              run ->
                  all.add(new FormerControl(group, Values.of(plate.withEveryWell(), former, run))));
    }
    return all;
  }

  private static boolean isSetAside(EditedPlate plate, Group group, Analyte analyte) {
    return plate.isRejected(group, analyte)
        || !plate.edits(Edit.Action.EXCLUDE, group, analyte).isEmpty();
  }

  /** Whether {@code now} is the present value of the same control and analyte. */
  public boolean became(Value now) {
    return group.equals(now.group()) && value.analyte().spot() == now.analyte().spot();
  }

  /**
   * The concern for a fault that the control had before it was edited. It lowers the verdict to
   * Check, whatever effect the fault itself would have had.
   */
  public Concern concern(Cause fault) {
    return Concern.of(new ControlCause.SetAside(fault)).in(group).about(value.analyte());
  }
}
