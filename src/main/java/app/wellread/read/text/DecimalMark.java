package app.wellread.read.text;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.read.ReadException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The decimal mark of a file, decided once from all its numbers. Limits such as {@code < 0.31} are
 * decided among themselves, because a spreadsheet rewrites numbers for its locale but leaves text
 * alone.
 *
 * @param mixed whether some numbers prove the other mark; no separator is then taken for grouping
 */
public record DecimalMark(char mark, boolean mixed) {
  /** A number's text and where it stands. */
  public record Sample(String text, int line) {}

  private static final int MAX_LENGTH = 60;

  /** {@code 1,250} and {@code 1.250} are a thousand apart, depending on who wrote them. */
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern ZERO = Pattern.compile("[-0.]+(?:[eE].*)?");
  private static final Pattern POINT_NUMBER = number("\\.", ",");
  private static final Pattern COMMA_NUMBER = number(",", "\\.");

  private static Pattern number(String mark, String grouping) {
    return Pattern.compile(
        "[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:["
            + grouping
            + " '’\\u00a0\\u202f]\\d{3})+)(?:"
            + mark
            + "\\d*)?|"
            + mark
            + "\\d+)(?:[eE][-+]?\\d{1,3})?");
  }

  /** The mark that the numbers prove, if they prove one. */
  public static Optional<DecimalMark> proven(List<Sample> numbers) throws ReadException {
    List<Sample> points = new ArrayList<>();
    List<Sample> commas = new ArrayList<>();
    for (Sample number : numbers) {
      String text = number.text();
      int point = text.indexOf('.');
      if (point > 0 && point != text.length() - 4 && isPlain(text)) {
        points.add(number);
      } else if (text.length() <= MAX_LENGTH && (point >= 0 || text.indexOf(',') >= 0)) {
        boolean asPoint = POINT_NUMBER.matcher(text).matches();
        if (asPoint != COMMA_NUMBER.matcher(text).matches()) {
          (asPoint ? points : commas).add(number);
        }
      }
    }
    if (points.isEmpty() && commas.isEmpty()) {
      return Optional.empty();
    } else if (points.size() == commas.size()) {
      throw ambiguous(
          commas.get(0),
          "has a decimal comma, but "
              + Text.quote(points.get(0).text())
              + " on line "
              + points.get(0).line()
              + " has a decimal point, and neither is more common");
    }
    return Optional.of(
        new DecimalMark(
            points.size() > commas.size() ? '.' : ',', !points.isEmpty() && !commas.isEmpty()));
  }

  /**
   * The decimal mark that the numbers prove. If they prove none, it is a comma in a file delimited
   * by semicolons, and otherwise a point.
   *
   * @throws ReadException if a number such as {@code 1,250} could be read either way and the
   *     delimiter does not settle it, or if the numbers prove both marks equally often
   */
  public static DecimalMark decide(List<Sample> numbers, char delimiter, Findings findings)
      throws ReadException {
    Optional<DecimalMark> proven = proven(numbers);
    if (proven.isPresent()) {
      return proven.get();
    }
    char usual = delimiter == ';' ? ',' : '.';
    List<Sample> open =
        numbers.stream().filter(number -> EITHER.matcher(number.text()).matches()).toList();
    for (Sample number : open) {
      if (number.text().indexOf(usual) < 0
          || (delimiter != ';' && delimiter != ',' && delimiter != Grid.SHEET)) {
        throw ambiguous(
            number,
            "could be "
                + number.text().replace(',', '.')
                + " or "
                + number.text().replaceAll("[.,]", "")
                + ", and no other number in the file settles it");
      }
    }
    if (usual == ',' && !open.isEmpty()) {
      findings.add(
          Finding.warning(
              Check.DECIMAL_MARK,
              "No number proves the decimal mark. As the file uses semicolons, "
                  + Text.quote(open.get(0).text())
                  + " on line "
                  + open.get(0).line()
                  + " was read with a decimal comma. Check that this is right."));
    }
    return new DecimalMark(usual, false);
  }

  private static ReadException ambiguous(Sample number, String why) {
    return new ReadException(
        ReadException.Kind.AMBIGUOUS,
        "the decimal mark, line " + number.line(),
        "The decimal mark is ambiguous: "
            + Text.quote(number.text())
            + " on line "
            + number.line()
            + " "
            + why
            + ". Save the file as an Excel workbook on the computer that wrote it, or use Q-View's"
            + " own export.");
  }

  /** The number, or null if the text is not one under this mark. */
  public @Nullable Double parse(String text) {
    // Nearly every cell is plain, and a command spends much of its time on the pattern below.
    if (mark == '.' && isPlain(text)) {
      return Double.valueOf(text);
    }
    String signed = text.replace('−', '-');
    if (text.length() > MAX_LENGTH
        || !(mark == '.' ? POINT_NUMBER : COMMA_NUMBER).matcher(signed).matches()
        || (mixed && hasGrouping(signed))) {
      return null;
    }
    StringBuilder plain = new StringBuilder(signed.length());
    for (int i = 0; i < signed.length(); i++) {
      char c = signed.charAt(i);
      if (c == mark) {
        plain.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '-') {
        plain.append(c);
      }
    }
    double value = Double.parseDouble(plain.toString());
    // Beyond these no assay reads. One would overflow a sum of squares, and the other pass for
    // zero.
    boolean vanishing = Math.abs(value) < 1e-100 && !ZERO.matcher(plain).matches();
    return Math.abs(value) < 1e100 && !vanishing ? value + 0.0 : null;
  }

  /** Digits, with at most one point between them. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && (i != point || i == 0)) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_LENGTH;
  }

  private boolean hasGrouping(String text) {
    return text.indexOf(mark == '.' ? ',' : '.') >= 0;
  }

  /** Whether the text would be a thousand times smaller under the other mark. */
  public boolean restsOnGrouping(String text) {
    return hasGrouping(text) && EITHER.matcher(text).matches();
  }
}
