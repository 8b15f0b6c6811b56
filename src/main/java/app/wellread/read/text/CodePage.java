package app.wellread.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparingLong;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The code pages that Windows and old Macs save text in, each with the byte patterns that are
 * typical of it.
 *
 * <p>General detectors need more text than a few sample names give.
 */
public enum CodePage {
  // One or two accented letters within a Latin word, or a sign such as the micro sign.
  WESTERN(
      "windows-1252",
      "Western European",
      "(?<=[A-Za-z])§{1,2}(?!¤)|(?<!¤)§{1,2}(?=[A-Za-z])|(?<!¤)[\\x80\\x84\\x85\\x91-\\x97\\x99\\xa0\\xa7\\xa9\\xae\\xb0-\\xb5\\xb7\\xba\\xbc-\\xbe\\xd7\\xe0](?!¤)"),
  CENTRAL(
      "windows-1250",
      "Central European",
      "(?<=[A-Za-z])¶{1,4}(?!¤)|(?<!¤)¶{1,4}(?=[A-Za-z])|(?<!¤)[\\xa0\\xb0\\xb1\\xb5](?!¤)"),
  // Whole words in lower case, with at most a capital in front.
  CYRILLIC(
      "windows-1251",
      "Cyrillic",
      "(?<![A-Za-z]|¤)[\\xa8\\xc0-\\xdf]?[\\xb3\\xb8\\xba\\xbf\\xe0-\\xff]*(?![A-Za-z]|¤)"),
  // Hangul syllables lie within the range of the common Chinese characters, so they are tried
  // first.
  KOREAN("x-windows-949", "Korean", "[\\xb0-\\xc8][\\xa1-\\xfe]"),
  CHINESE("GBK", "Simplified Chinese", "[\\xa1\\xa3\\xa6\\xb0-\\xd7][\\xa1-\\xfe]"),
  JAPANESE("windows-31j", "Japanese", "[\\x81-\\x83\\x88-\\x98][\\x40-\\xfc]"),
  TRADITIONAL_CHINESE("Big5", "Traditional Chinese", "[\\xa1\\xa4-\\xc6][\\x40-\\x7e\\xa1-\\xfe]"),
  GREEK("windows-1253", "Greek", "(?!)"),
  TURKISH("windows-1254", "Turkish", "(?!)"),
  MAC("x-MacRoman", "Mac, Western", "(?!)");

  /**
   * Czech letters that would be è, ì, ø or ù in the West, where no language has those beside these.
   */
  private static final Pattern CZECH = Pattern.compile("[\\xc8\\xd8\\xe8\\xec\\xf8\\xf9]");

  private static final Pattern BESIDE_CZECH =
      Pattern.compile("[\\x8a\\x8e\\x9a\\x9e\\xe1\\xed\\xfd]");

  /** Polish letters that would be signs in the West, such as ³ for ł, before another letter. */
  private static final Pattern POLISH =
      Pattern.compile("[\\x8c\\x8f\\x9f\\xa3\\xa5\\xaf\\xb3\\xb9][a-z]|[a-z][\\xb9\\xbf]");

  /**
   * The Greek letter that ends an analyte's name, as in TNFα or IL-1β. No Western word has a small
   * letter there.
   */
  private static final Pattern GREEK_ENDING =
      Pattern.compile("(?:[A-Z]{2}|\\d)-?[\\xe1-\\xe3](?![a-z\\x80-\\xff])");

  private static final Pattern TWO_OUTSIDE_ASCII = Pattern.compile("[\\x80-\\xff]{2}");

  /** A Mac's ä, é and ü, which would be the capitals Š, Ž and Ÿ in the middle of a Western word. */
  private static final Pattern MAC_LETTER =
      Pattern.compile("[a-z][\\x8a\\x8e\\x9f]|[A-Z][\\x8a\\x8e\\x9f][a-z]");

  /** The bytes of Windows' accented letters. A Mac has only rare signs there. */
  private static final Pattern WINDOWS_LETTER =
      Pattern.compile("[\\xa3\\xa5\\xaf\\xb3\\xb9\\xbf\\xe0-\\xff]");

  private final String charset;
  private final String title;
  private final Pattern typical;

  /**
   * In {@code typical}, § stands for an accented Western letter, ¶ for a Central European one, and
   * ¤ for any byte outside ASCII.
   */
  CodePage(String charset, String title, String typical) {
    this.charset = charset;
    this.title = title;
    this.typical =
        Pattern.compile(
            typical
                .replace("§", "[\\x8a\\x8c\\x8e\\x9a\\x9c\\x9e\\xb5\\xc0-\\xff]")
                .replace(
                    "¶",
                    "[\\x8a\\x8c-\\x8f\\x9a\\x9c-\\x9f\\xa3\\xa5\\xaa\\xaf\\xb3\\xb5\\xb9\\xba\\xbc\\xbe-\\xff]")
                .replace("¤", "[\\x80-\\xff]"));
  }

  public Charset charset() {
    return Charset.forName(charset);
  }

  public String title() {
    return title;
  }

  /** The first page that fits the most bytes. Each char of {@code bytes} is one byte. */
  static CodePage likeliest(String bytes) {
    List<CodePage> possible =
        Arrays.stream(values()).filter(page -> page == WESTERN || page.canRead(bytes)).toList();
    CodePage best = Collections.max(possible, comparingLong(page -> page.typicalBytes(bytes)));
    boolean central =
        POLISH.matcher(bytes).find()
            || (CZECH.matcher(bytes).find() && BESIDE_CZECH.matcher(bytes).find());
    boolean loneLetters = best == CYRILLIC && !TWO_OUTSIDE_ASCII.matcher(bytes).find();
    if (best != WESTERN && best != CENTRAL && !loneLetters) {
      return best;
    } else if (MAC_LETTER.matcher(bytes).find()
        && !WINDOWS_LETTER.matcher(bytes).find()
        && MAC.canRead(bytes)) {
      return MAC;
    } else if (GREEK_ENDING.matcher(bytes).find() && GREEK.canRead(bytes)) {
      return GREEK;
    }
    return central ? CENTRAL : best;
  }

  boolean fitsAll(String bytes) {
    return typicalBytes(bytes) == outsideAscii(bytes);
  }

  private long typicalBytes(String bytes) {
    return typical.matcher(bytes).results().mapToLong(found -> outsideAscii(found.group())).sum();
  }

  private static long outsideAscii(String bytes) {
    return bytes.chars().filter(c -> c > 127).count();
  }

  String read(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), charset());
  }

  private boolean canRead(String bytes) {
    return Charset.isSupported(charset) && read(bytes).indexOf('\uFFFD') < 0;
  }
}
