package app.wellread.assay;

import java.util.List;

/**
 * The rows of an {@code edits} table, before they are given to plates.
 *
 * @param findings one for each row that is not an edit
 */
@Internal
public record EditFile(String fileName, List<Row> rows, List<Finding> findings) {
  /** The table's columns, in order. Their ids are its headings. */
  public enum Field implements Named {
    PLATE,
    LOT,
    ACTION,
    WELLS,
    SAMPLE_ID,
    ANALYTE,
    VALUE,
    REASON,
    BY,
    AT,
    CHECKS,
    PLATE_ID
  }

  /** A row with neither {@code plate} nor {@code plateId} is for every plate. */
  public record Row(int line, String plate, String plateId, Edit edit) {}

  public EditFile {
    rows = List.copyOf(rows);
    findings = List.copyOf(findings);
  }
}
