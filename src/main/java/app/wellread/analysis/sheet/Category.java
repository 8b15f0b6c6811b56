package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import java.util.List;

/**
 * One sample's category for one analyte.
 *
 * @param status {@code CHECK} if the value is still to check, or another one that decides the
 *     category; else {@code OK}
 * @param restsOn the analytes of those other values
 * @param line that of the row that surely fits; 0 if none does
 */
public record Category(String name, Status status, List<String> restsOn, int line) {
  /** Empty unless another analyte's value puts it in doubt. */
  public String remark() {
    return restsOn.isEmpty()
        ? ""
        : "It is “" + name + "” only by " + Words.list(restsOn, 3) + ", which is still to check.";
  }
}
