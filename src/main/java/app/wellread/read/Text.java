package app.wellread.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decodes and tidies text as people and spreadsheets save it. */
final class Text {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}_]+");

  private Text() {}

  /** By byte-order mark; else UTF-16 by its zero bytes, UTF-8 if it is valid, or Windows-1252. */
  static String decode(byte[] bytes) {
    String text = decodeAs(bytes);
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // Old tools pad a file with zeros or end it with Ctrl-Z.
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
      end--;
    }
    return text.substring(start, end);
  }

  private static String decodeAs(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
    long evenZeros = zeros(start, 0);
    long oddZeros = zeros(start, 1);
    if (start.startsWith("ÿþ\0\0") || start.startsWith("\0\0þÿ")) {
      return new String(bytes, Charset.forName("UTF-32"));
    } else if (start.startsWith("ÿþ") || (evenZeros == 0 && oddZeros > start.length() / 4)) {
      return new String(bytes, UTF_16LE);
    } else if (start.startsWith("þÿ") || (oddZeros == 0 && evenZeros > start.length() / 4)) {
      return new String(bytes, UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int mark = start.startsWith("ï»¿") ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
  }

  private static long zeros(String text, int parity) {
    return IntStream.range(0, text.length())
        .filter(i -> i % 2 == parity && text.charAt(i) == 0)
        .count();
  }

  /** Strips every kind of space, the no-break and zero-width ones too. */
  static String trim(String text) {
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
  static String key(String label) {
    return trim(SPACES.matcher(plainBrackets(label)).replaceAll(" ")).toLowerCase(Locale.ROOT);
  }

  /** East Asian keyboards type brackets and colons at full width. The text keeps its length. */
  static String plainBrackets(String text) {
    return text.replace('（', '(').replace('）', ')').replace('：', ':');
  }

  /** Whether the cell is empty or Q-View's mark for "does not apply". */
  static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equalsIgnoreCase("NA") || cell.equalsIgnoreCase("N/A");
  }

  /** A cell for a message, cut if it is long. */
  static String quote(String cell) {
    return "“" + (cell.length() > 60 ? cell.substring(0, 60) + "…" : cell) + "”";
  }
}
