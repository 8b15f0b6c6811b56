package app.wellread.analysis.plate;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.edits.EditedPlate;
import java.util.ArrayList;
import java.util.List;

/** Holds each control against its range, also where an edit has since set it aside. */
final class ControlRanges {
  private ControlRanges() {}

  static List<Concern> of(PlateAnalysis plate) {
    EditedPlate edited = plate.edited();
    List<ControlResult> controls =
        plate.controlValues().stream()
            .filter(
                value -> value.status() != Status.REJECTED || edited.isRejected(value.analyte()))
            .map(value -> ControlResult.of(edited, value, false))
            .toList();
    List<Concern> found = new ArrayList<>();
    controls.forEach(control -> control.concern().ifPresent(found::add));
    for (FormerControl former : plate.formerControls()) {
      ControlResult then = ControlResult.of(edited, former.value(), false);
      if (then.isOut()
          && controls.stream().noneMatch(now -> now.isOut() && former.became(now.value()))) {
        found.add(former.concern(new ControlCause.OutOfRange(then)));
      }
    }
    return found;
  }
}
