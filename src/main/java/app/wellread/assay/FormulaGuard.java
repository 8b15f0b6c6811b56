package app.wellread.assay;

import java.util.regex.Pattern;

/**
 * The apostrophe that keeps a spreadsheet from running a cell of a CSV file as a formula. A
 * spreadsheet that expects another separator starts a new cell in the middle of ours, whatever the
 * quotation marks say. So a formula is guarded behind such a separator, and behind a line end, too.
 */
@Internal
public final class FormulaGuard {
  /** A plain negative number in the middle of a text is no formula. */
  private static final String FORMULA =
      "(?=\"*[-=+@])(?![-+]?\\d{1,20}(?:[.,]\\d{1,20})?(?:$|[;,\\t\\r\\n]))";

  private static final String AT_THE_START = "^(?=[-=+@\\t\\r])|";
  private static final Pattern IN_COMMA_FILE =
      Pattern.compile(AT_THE_START + "(?<=[;\\t\\r\\n])" + FORMULA);
  private static final Pattern IN_SEMICOLON_FILE =
      Pattern.compile(AT_THE_START + "(?<=[;,\\t\\r\\n])" + FORMULA);
  private static final Pattern GUARD = Pattern.compile("(?<=^|[;,\\t\\r\\n])'(?=\"*[-=+@])");

  private FormulaGuard() {}

  /** {@code separator} is that of the file that is being written. */
  public static String add(String text, char separator) {
    boolean mayRun = text.chars().anyMatch(letter -> "-=+@\t\r".indexOf(letter) >= 0);
    return mayRun
        ? (separator == ',' ? IN_COMMA_FILE : IN_SEMICOLON_FILE).matcher(text).replaceAll("'")
        : text;
  }

  /** For text that may have come back from one of our files. */
  public static String remove(String text) {
    return text.indexOf('\'') < 0 ? text : GUARD.matcher(text).replaceAll("");
  }
}
