package app.wellread.analysis.edits;

import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.ReportRow;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads which spots Q-View has masked, from a row's cells and from its error codes. */
public final class Masks {
  /** Q-View's code for "spot n is masked". */
  private static final Pattern CODE = Pattern.compile("(?i)\\bMO ?(\\d{1,3})\\b[,;\\s]*");

  private Masks() {}

  public static boolean isMasked(@Nullable ReportRow row, Analyte spot) {
    return row != null
        && (row.reading(spot).flag() == Flag.MASKED
            || (!row.errorCodes().isEmpty()
                && CODE.matcher(row.errorCodes())
                    .results()
                    .anyMatch(code -> Integer.parseInt(code.group(1)) == spot.spot())));
  }

  /** The row's error codes, without those for masking. */
  public static String otherCodes(ReportRow row) {
    return row.errorCodes().isEmpty()
        ? ""
        : CODE.matcher(row.errorCodes()).replaceAll("").replaceAll("[,;\\s]+$", "");
  }
}
