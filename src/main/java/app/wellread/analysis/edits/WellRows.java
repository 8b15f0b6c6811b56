package app.wellread.analysis.edits;

import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Well;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that give one well's readings. Either may be missing from the report. A spot that Q-View
 * masked in one of them is masked in both, so that no number can come from it.
 *
 * @param average the group's concentration, which speaks for a well that has none of its own
 */
public record WellRows(
    List<Well> wells,
    @Nullable ReportRow signal,
    @Nullable ReportRow concentration,
    @Nullable ReportRow average) {
  private static final Reading MASKED = Reading.flagged("Masked", Flag.MASKED);

  public Reading signal(Analyte analyte) {
    return unlessMasked(cell(signal, analyte), analyte);
  }

  public Reading concentration(Analyte analyte) {
    return unlessMasked(cell(concentration, analyte), analyte);
  }

  /** The concentration's cell as Q-View wrote it. */
  public Reading reported(Analyte analyte) {
    return cell(concentration, analyte);
  }

  public boolean isMasked(Analyte analyte) {
    return Masks.isMasked(signal, analyte)
        || Masks.isMasked(concentration, analyte)
        || (concentration == null && cell(average, analyte).flag() == Flag.MASKED);
  }

  private Reading unlessMasked(Reading cell, Analyte analyte) {
    return cell.flag() != Flag.MISSING && cell.flag() != Flag.MASKED && isMasked(analyte)
        ? MASKED
        : cell;
  }

  private static Reading cell(@Nullable ReportRow row, Analyte analyte) {
    return row == null ? Reading.ABSENT : row.reading(analyte);
  }
}
