package app.wellread.assay;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Rules for comparing and tidying sample names. */
public final class SampleNames {
  private static final Pattern PREFIXED =
      Pattern.compile("(?:ICal \\d+|GLow|HHigh|N(?:FD)?\\d+)(?: \\(.*\\))?");

  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  private SampleNames() {}

  /** Sorts {@code plate-2} before {@code plate-10}. */
  public static String sortKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
  }

  /** Removes the letter that text scraping leaves before a name: it is H2's length byte. */
  public static String stripPrefix(String name) {
    return PREFIXED.matcher(name).matches() ? name.substring(1) : name;
  }

  /** Equal for names that differ only in how accents or the micro sign are encoded. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replace('μ', 'µ');
  }
}
