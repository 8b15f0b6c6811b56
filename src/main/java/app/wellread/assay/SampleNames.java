package app.wellread.assay;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rules for comparing and tidying sample names. */
public final class SampleNames {
  private static final Pattern PREFIXED =
      Pattern.compile("(?:ICal \\d+|GLow|HHigh|N(?:FD)?\\d+)(?: \\(.*\\))?");

  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** A gap that parts no two digits, and has something on both sides. */
  private static final Pattern GAP = Pattern.compile("(?<=\\D)[ _-](?=.)|(?<=.)[ _-](?=\\D)");

  private static final Pattern TYPED_DILUTION =
      Pattern.compile(
          "(?i)(?<=[^ _-])[ _-]{1,20}\\(?(?:(neat)|1 ?[:/] ?(#)|(#) ?[x×]|[x×] ?(#))\\)?$"
              .replace("#", "\\d{1,15}(?:[.,]\\d{1,6})?"));

  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)(?:unknown|unk|sample|specimen)(?:[ _#-]{0,3}\\d{1,3})?");

  private SampleNames() {}

  /** Sorts {@code plate-2} before {@code plate-10}. */
  public static String sortKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
  }

  /**
   * Removes the stray first letter from names such as {@code ICal 1}, {@code GLow} and {@code
   * HHigh}. Tools that scrape a project as text leave that letter, which is the length byte that
   * the H2 database stores before a string. Other names are returned unchanged.
   */
  public static String stripPrefix(String name) {
    return PREFIXED.matcher(name).matches() ? name.substring(1) : name;
  }

  /** Equal for names that differ only in how accents or the micro sign are encoded. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replace('μ', 'µ');
  }

  /** Equal for names that differ only in their letter case, or in the length of their spaces. */
  @Internal
  public static String looseKey(String name) {
    // A guarded name of one of our templates can come back in a report.
    return SPACES
        .matcher(key(FormulaGuard.remove(name)))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /**
   * A key for matching the names of controls. It is like {@link #looseKey}, but is also equal for
   * {@code Control 1}, {@code Control1} and {@code Control_1}, because people type these names from
   * memory. A plate has few controls, so a false match is unlikely.
   */
  @Internal
  public static String controlKey(String name) {
    return GAP.matcher(looseKey(name)).replaceAll("");
  }

  /**
   * Removes a dilution from the end of a name, if it equals {@code dilution}. At a dilution of 50,
   * {@code P1 50x}, {@code P1 1:50} and {@code P1 1/50} all become {@code P1}.
   */
  @Internal
  public static String withoutDilution(String name, double dilution) {
    Matcher typed = TYPED_DILUTION.matcher(name);
    return typed.find() && factor(typed) == dilution ? name.substring(0, typed.start()) : name;
  }

  /**
   * The dilution that the end of a name gives. A small number behind an x, as in {@code S1 x2}, is
   * more likely a count.
   */
  @Internal
  public static Optional<Double> dilutionIn(String name) {
    Matcher typed = TYPED_DILUTION.matcher(name);
    return typed.find()
        ? Optional.of(factor(typed)).filter(factor -> factor >= (typed.group(4) == null ? 1 : 10))
        : Optional.empty();
  }

  private static double factor(Matcher typed) {
    String factor =
        Stream.of(typed.group(2), typed.group(3), typed.group(4))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("1");
    return Double.parseDouble(factor.replace(',', '.'));
  }

  /**
   * Whether it is a default name such as {@code Unknown 1}, which means another sample on each
   * plate.
   */
  @Internal
  public static boolean isPlaceholder(String name) {
    return PLACEHOLDER.matcher(name.strip()).matches();
  }

  /** A default name with its plate's name or ID, which tells it from the others. */
  @Internal
  public static String onPlate(String name, String plate) {
    return name + " (" + plate + ")";
  }
}
