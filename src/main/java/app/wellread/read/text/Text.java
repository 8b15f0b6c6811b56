package app.wellread.read.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Decodes and tidies text as people and spreadsheets save it. */
public final class Text {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}_]+");

  private static final Pattern ERROR = Pattern.compile("#(?:N/A|NV|[A-ZÄÖÜ/0]{3,12}[!?])");

  /** Stands for a formula that was saved without its result. */
  public static final String NO_RESULT = "#FORMULA!";

  public static final String RECALCULATE =
      "Open the workbook in Excel, recalculate it, mend any errors, and save it again.";

  private Text() {}

  /**
   * Whether the cell is a spreadsheet's error, such as {@code #N/A}, or a formula without a result.
   */
  public static boolean isError(String cell) {
    return cell.startsWith("#") && ERROR.matcher(cell).matches();
  }

  /** Strips every kind of space, the no-break and zero-width ones too. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** A label in the form in which labels are compared: lower case, with single spaces. */
  public static String key(String label) {
    return trim(SPACES.matcher(plainBrackets(label)).replaceAll(" ")).toLowerCase(Locale.ROOT);
  }

  /** East Asian keyboards type brackets and colons at full width. The text keeps its length. */
  public static String plainBrackets(String text) {
    return text.replace('（', '(').replace('）', ')').replace('：', ':');
  }

  /** Whether the cell is empty or Q-View's mark for "does not apply". */
  public static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equalsIgnoreCase("NA") || cell.equalsIgnoreCase("N/A");
  }

  /** A cell for a message, cut if it is long. */
  public static String quote(String cell) {
    return "“" + (cell.length() > 60 ? cell.substring(0, 60) + "…" : cell) + "”";
  }
}
