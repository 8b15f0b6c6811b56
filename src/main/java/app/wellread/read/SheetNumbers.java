package app.wellread.read;

import app.wellread.assay.Numbers;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's numeric cells as text without losing a digit to their display format. */
final class SheetNumbers extends DataFormatter {
  /** Excel keeps 15 digits, so a longer ID has already lost its last ones. */
  private static final double LONGEST_EXACT = 1e15;

  private static final Pattern PLAIN = Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]\\d+)?");

  private boolean number;

  SheetNumbers() {
    super(Locale.US);
  }

  @Override
  public String formatRawCellContents(
      double value, int formatIndex, @Nullable String format, boolean since1904) {
    String shown =
        format == null ? "" : super.formatRawCellContents(value, formatIndex, format, since1904);
    if (format != null
        && DateUtil.isADateFormat(formatIndex, format)
        && DateUtil.isValidExcelDate(value)) {
      return shown;
    }
    number = true;
    if (shown.endsWith("%")) {
      return Numbers.exact(Numbers.round(value * 100, 15)) + "%";
    } else if (Math.abs(value) >= LONGEST_EXACT) {
      return new DecimalFormat("0.################E00", DecimalFormatSymbols.getInstance(Locale.US))
          .format(value)
          .replace("E", "E+");
    }
    // What the user sees, such as 007 or 0.10, where that is the whole number.
    boolean asSeen =
        !"General".equals(format)
            && PLAIN.matcher(shown).matches()
            && Double.parseDouble(shown) == value;
    return asSeen ? shown : Numbers.exact(value);
  }

  /** Whether the cell just read was a number. Asking resets it. */
  boolean wasNumber() {
    boolean was = number;
    number = false;
    return was;
  }
}
