package app.wellread.web.ui;

import java.util.regex.Pattern;

/** Groups the digits of numbers on screen. Files and the clipboard get them without. */
public final class Thousands {
  /** A space that never breaks, because a comma or a point is a decimal sign to some readers. */
  private static final String SEPARATOR = "\u00A0";

  private static final Pattern WHOLE_PART =
      Pattern.compile("(?<![\\p{L}\\d.:_-])-?\\d{4,18}(?![\\d\\p{L}])");
  private static final Pattern BEFORE_A_GROUP = Pattern.compile("(?<=\\d)(?=(?:\\d{3})+$)");

  private Thousands() {}

  /** For the text of a cell of numbers, with whatever signs it has. */
  public static String grouped(String text) {
    return WHOLE_PART
        .matcher(text)
        .replaceAll(whole -> BEFORE_A_GROUP.matcher(whole.group()).replaceAll(SEPARATOR));
  }
}
