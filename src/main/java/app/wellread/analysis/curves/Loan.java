package app.wellread.analysis.curves;

import app.wellread.assay.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has become of an edit that takes an analyte's values from another plate's curve.
 *
 * @param curve the other plate's, without its calibrators; null where the edit has lapsed
 * @param problem why it has lapsed; else empty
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
