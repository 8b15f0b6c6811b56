package app.wellread.analysis.curves;

import app.wellread.assay.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an edit that asks to read an analyte's values from another plate's curve.
 *
 * @param plate the name of the plate that lends its curve
 * @param curve that plate's curve, without its calibrators; null if it cannot be used, in which
 *     case the loan is said to have lapsed
 * @param problem why the curve cannot be used; empty if it can
 */
public record Loan(Edit edit, String plate, @Nullable StandardCurve curve, String problem) {
  public static Loan of(Edit edit, String plate, StandardCurve lent) {
    Recovery recovery = lent.recovery();
    return new Loan(
        edit,
        plate,
        new StandardCurve(
            lent.analyte(),
            lent.model(),
            lent.weighting(),
            lent.fit(),
            new Recovery(
                List.of(),
                recovery.levels(),
                recovery.levelsPassed(),
                recovery.range(),
                recovery.outcome(),
                recovery.reason())),
        "");
  }

  public static Loan lapsed(Edit edit, String plate, String problem) {
    return new Loan(edit, plate, null, problem);
  }
}
