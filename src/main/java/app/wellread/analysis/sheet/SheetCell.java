package app.wellread.analysis.sheet;

import static java.util.Comparator.comparing;

import app.wellread.assay.SampleNames;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the sample sheet, or a value that a condition asks for, by what it means and not by how
 * it is spelled.
 *
 * @param key equal for the spellings of one value, such as 1, 1.0 and 01; empty where the cell is
 *     missing
 * @param number null unless it is a plain number
 * @param yes null unless it can be read as yes or no
 */
public record SheetCell(String key, @Nullable Double number, @Nullable Boolean yes) {
  static final SheetCell NOTHING = new SheetCell("", null, null);

  private static final Set<String> MISSING =
      Set.of(
          "",
          "na",
          "n/a",
          "#n/a",
          "n.a.",
          "nan",
          "null",
          ".",
          "?",
          "unknown",
          "not known",
          "missing");
  private static final Set<String> YES = Set.of("yes", "y", "true", "ja", "oui", "sí", "wahr");
  private static final Set<String> NO = Set.of("no", "n", "false", "nein", "non", "falsch");
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})(e[-+]\\d{1,2})?");

  /** The comma may part thousands or decimals, so this stays text. */
  private static final Pattern UNCLEAR = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}");

  /** Numbers by their size, and then text as a person would list it. */
  static final Comparator<SheetCell> ORDER =
      comparing(SheetCell::isMissing)
          .thenComparing(SheetCell::number, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(cell -> SampleNames.sortKey(cell.key()))
          .thenComparing(SheetCell::key);

  public static SheetCell of(String text) {
    String key = SampleNames.looseKey(Normalizer.normalize(text, Normalizer.Form.NFKC));
    if (MISSING.contains(key)) {
      return NOTHING;
    } else if (YES.contains(key) || NO.contains(key)) {
      return new SheetCell(YES.contains(key) ? "yes" : "no", null, YES.contains(key));
    } else if (!NUMBER.matcher(key).matches() || UNCLEAR.matcher(key).matches()) {
      return text(key);
    }
    BigDecimal number =
        new BigDecimal(key.replace(',', '.').replace('−', '-')).stripTrailingZeros();
    String plain = number.toPlainString();
    return new SheetCell(
        plain,
        number.doubleValue(),
        (plain.equals("0") || plain.equals("1")) ? plain.equals("1") : null);
  }

  /** Text that means only itself, as a category's name does. */
  static SheetCell text(String key) {
    return new SheetCell(key, null, null);
  }

  static SheetCell of(double number) {
    return new SheetCell(Double.toString(number), number, null);
  }

  public boolean isMissing() {
    return key.isEmpty();
  }

  /** For a column that is coded 1 and 2, where either may be the yes. */
  SheetCell withoutYesOrNo() {
    return number == null ? this : new SheetCell(key, number, null);
  }

  /** Not known where one is a yes or a no, and the other a code that could be either. */
  Truth isSameAs(SheetCell other) {
    if (number != null && other.number != null) {
      return Truth.of(
          number.equals(other.number) && (Math.abs(number) < 1e15 || key.equals(other.key)));
    } else if (yes != null && other.yes != null) {
      return Truth.of(yes.equals(other.yes));
    }
    boolean codeAgainstWord =
        (isYesOrNoWord() && other.number != null) || (other.isYesOrNoWord() && number != null);
    return codeAgainstWord ? Truth.UNKNOWN : Truth.of(key.equals(other.key));
  }

  private boolean isYesOrNoWord() {
    return yes != null && number == null;
  }
}
