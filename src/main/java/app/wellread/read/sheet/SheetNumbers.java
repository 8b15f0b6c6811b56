package app.wellread.read.sheet;

import app.wellread.assay.Numbers;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's numeric cells as text without losing a digit to their display format. */
public final class SheetNumbers extends DataFormatter {
  /** Excel keeps 15 digits, so a longer ID has already lost its last ones. */
  private static final double LONGEST_EXACT = 1e15;

  private static final Pattern PLAIN = Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]\\d+)?");

  /** Text in quotes or behind a backslash is only shown, so a percent sign there scales nothing. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

  /**
   * Letters in front of the digits, a dash or a slash among them, or letters behind a leading zero.
   */
  private static final Pattern LIKE_AN_ID =
      Pattern.compile("\\p{L}[^.,]*\\d[^.,]*|\\d+([-/]\\d+)+|0\\d+[-_]?\\p{L}+");

  private boolean number;
  private boolean datesFrom1904;

  SheetNumbers() {
    super(Locale.US);
  }

  @Override
  public String formatRawCellContents(
      double value, int formatIndex, @Nullable String format, boolean ignored) {
    String shown =
        format == null
            ? ""
            : super.formatRawCellContents(value, formatIndex, format, datesFrom1904);
    if (format != null
        && DateUtil.isADateFormat(formatIndex, format)
        && DateUtil.isValidExcelDate(value)) {
      return shown;
    }
    if (isId(shown, value)) {
      return shown;
    }
    number = true;
    if (format != null
        && shown.contains("%")
        && LITERAL.matcher(format).replaceAll("").contains("%")) {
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

  /**
   * Whether the format makes a name of a whole number, as {@code "K-"0000} does. A unit behind the
   * number, as in {@code 5 y}, makes none.
   */
  private static boolean isId(String shown, double value) {
    return value >= 0
        && value < LONGEST_EXACT
        && value == Math.rint(value)
        && LIKE_AN_ID.matcher(shown).matches();
  }

  /** Workbooks from older Macs count their dates from 1904 and not from 1900. */
  void countDatesFrom1904(boolean from1904) {
    datesFrom1904 = from1904;
  }

  /** Whether the cell just read was a number. Asking resets it. */
  boolean wasNumber() {
    boolean was = number;
    number = false;
    return was;
  }
}
