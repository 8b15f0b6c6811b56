package app.wellread.read.report;

import app.wellread.assay.Edit;
import app.wellread.read.text.MangledIds;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what Excel has made of a value that was typed into an edits file. */
final class ExcelSlips {
  private static final int MINUTES_A_DAY = 1440;

  /** Typed as 1:100, shown as a time, or saved as the fraction of a day that this is. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:0\\d|[02-9]|\\d\\d):[0-5]\\d|.*\\d:\\d\\d:\\d\\d.*|\\d{1,2}:\\d\\d ?[ap]m");

  private static final Pattern FRACTION = Pattern.compile("\\d{1,3}[.,](\\d{5,20})");

  /** Excel keeps a date in this form as it was typed, so it is more likely meant than made. */
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  private ExcelSlips() {}

  /**
   * What Excel took the value for: "a time", "a date" or "a number". Empty if it looks as typed.
   */
  static Optional<String> in(Edit.Action action, String value) {
    if (action == Edit.Action.SET_DILUTION
        && (TIME.matcher(value).matches() || isWholeMinutes(value))) {
      return Optional.of("a time");
    }
    boolean typed =
        action == Edit.Action.RENAME || action == Edit.Action.SET_DILUTION || action.isOfControl();
    if (typed && MangledIds.isDate(value) && !ISO_DATE.matcher(value).matches()) {
      return Optional.of("a date");
    }
    return Optional.of("a number")
        .filter(kind -> action == Edit.Action.RENAME && MangledIds.isRoundedNumber(value));
  }

  /** To the digits that it has. Nobody types so many decimals for a dilution. */
  private static boolean isWholeMinutes(String value) {
    Matcher fraction = FRACTION.matcher(value);
    if (!fraction.matches()) {
      return false;
    }
    double minutes = Double.parseDouble(value.replace(',', '.')) * MINUTES_A_DAY;
    double rounding = MINUTES_A_DAY * Math.pow(10, -Math.min(12, fraction.group(1).length()));
    return Math.abs(minutes - Math.rint(minutes)) <= rounding;
  }
}
