package app.wellread.read.text;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Well;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises sample IDs that a spreadsheet has turned into something else. */
public final class MangledIds {
  private static final String MONTH =
      "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])";
  private static final Pattern NUMBER =
      Pattern.compile("\\d(?:[.,]\\d+)?E[+-]\\d{2,3}|\\d[.,]\\d+E\\d{1,3}");
  private static final Pattern DATE =
      Pattern.compile(
          "(?iu)(?:\\d{1,2}(?:-|\\. ?)"
              + MONTH
              + "(?:[- ]\\d{2,4})?|"
              + MONTH
              + "[- ]\\d{2}|\\d{1,2}([./])\\d{1,2}\\1(?:19|20)?\\d{2}"
              + "|(?:19|20)\\d{2}-[01]\\d-[0-3]\\d)(?: 0?0:00(?::00)?)?");

  private MangledIds() {}

  public static boolean isDate(String text) {
    return DATE.matcher(text).matches();
  }

  public static boolean isRoundedNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  public static void check(String id, List<Well> wells, String where, Findings findings) {
    boolean number = isRoundedNumber(id);
    if (number || isDate(id)) {
      findings.add(
          Finding.warning(
                  Check.MANGLED_ID,
                  "This ID in the "
                      + where
                      + " looks as if Excel turned it into "
                      + (number ? "a rounded number" : "a date")
                      + ". It is kept as written; look up the true ID in the Q-View project.")
              .at(id, wells));
    }
  }
}
