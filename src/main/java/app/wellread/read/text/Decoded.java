package app.wellread.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file.
 *
 * @param findings one where the encoding is a guess, and else none
 */
public record Decoded(String text, List<Finding> findings) {
  private static final Pattern OUTSIDE_ASCII = Pattern.compile("[\\x80-\\xff]+");

  /**
   * What reads alike in Western and Central European text, but is a common letter in Greek or on a
   * Mac.
   */
  private static final Pattern OTHER_PAGES =
      Pattern.compile("[\\x8a\\x8e\\x9a\\x9e\\xe1\\xe2]|(?<=[A-Za-z])[\\x80-\\x9f](?=[a-z])");

  private static final String UTF_8_MARK = "ï»¿";

  /** A byte-order mark decides, then valid UTF-8, then the user's choice, and last a guess. */
  public static Decoded of(byte[] file, @Nullable Charset chosen) {
    String bytes = new String(file, ISO_8859_1);
    Optional<Charset> wide = wideEncoding(bytes.substring(0, Math.min(bytes.length(), 64)));
    if (wide.isPresent()) {
      return certain(new String(file, wide.get()));
    } else if (isUtf8(bytes)) {
      return certain(new String(file, UTF_8));
    } else if (chosen != null) {
      String text = new String(file, chosen);
      int lost = text.indexOf('\uFFFD');
      return lost < 0
          ? certain(text)
          : guessed(
              text, lost, "Some bytes mean nothing in " + chosen.name(), Finding.Severity.WARNING);
    }
    return mixed(bytes).orElseGet(() -> byCodePage(bytes));
  }

  private static Optional<Charset> wideEncoding(String start) {
    long evenZeros = zeros(start, 0);
    long oddZeros = zeros(start, 1);
    if (start.startsWith("ÿþ\0\0") || start.startsWith("\0\0þÿ")) {
      return Optional.of(Charset.forName("UTF-32"));
    } else if (start.startsWith("ÿþ") || (evenZeros == 0 && oddZeros > start.length() / 4)) {
      return Optional.of(UTF_16LE);
    }
    return start.startsWith("þÿ") || (oddZeros == 0 && evenZeros > start.length() / 4)
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  private static long zeros(String text, int parity) {
    return IntStream.range(0, text.length())
        .filter(i -> i % 2 == parity && text.charAt(i) == 0)
        .count();
  }

  private static boolean isUtf8(String bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes.getBytes(ISO_8859_1));
    return !UTF_8.newDecoder().decode(in, CharBuffer.allocate(bytes.length()), true).isError();
  }

  /** UTF-8 with stray bytes in it, as where a line was pasted in from an older file. */
  private static Optional<Decoded> mixed(String bytes) {
    long sound = OUTSIDE_ASCII.matcher(bytes).results().filter(run -> isUtf8(run.group())).count();
    long strays = OUTSIDE_ASCII.matcher(bytes).results().count() - sound;
    String rest = OUTSIDE_ASCII.matcher(bytes).replaceAll(run -> isUtf8(run.group()) ? "x" : "$0");
    if (sound == 0
        || (sound <= strays && !CodePage.WESTERN.fitsAll(rest) && !bytes.startsWith(UTF_8_MARK))) {
      return Optional.empty();
    }
    CodePage page = CodePage.likeliest(rest);
    UnaryOperator<String> decode =
        part ->
            OUTSIDE_ASCII
                .matcher(part)
                .replaceAll(
                    run ->
                        Matcher.quoteReplacement(
                            isUtf8(run.group())
                                ? new String(run.group().getBytes(ISO_8859_1), UTF_8)
                                : page.read(run.group())));
    int first =
        OUTSIDE_ASCII
            .matcher(bytes)
            .results()
            .filter(run -> !isUtf8(run.group()))
            .findFirst()
            .orElseThrow()
            .start();
    return Optional.of(
        guessed(
            decode.apply(bytes),
            decode.apply(bytes.substring(0, first)).length(),
            "This file is UTF-8 but for a few bytes, which were taken as " + page.title(),
            severity(page, rest)));
  }

  private static Decoded byCodePage(String bytes) {
    CodePage page = CodePage.likeliest(bytes);
    String text = page.read(bytes);
    Finding.Severity severity = severity(page, bytes);
    // German umlauts and the micro sign read the same either way, so nothing is in doubt.
    int doubt =
        Arrays.mismatch(
            text.toCharArray(),
            (severity == Finding.Severity.NOTE
                    ? CodePage.CENTRAL.read(bytes)
                    : bytes.replaceAll("[\\x80-\\xff]", "?"))
                .toCharArray());
    Matcher other = OTHER_PAGES.matcher(bytes);
    if (doubt < 0 && other.find()) {
      doubt = other.start();
    }
    return doubt < 0
        ? certain(text)
        : guessed(
            text,
            doubt,
            "This file does not name its code page, and " + page.title() + " is a guess",
            severity);
  }

  /** Q-View itself writes Western text, so that guess needs no action where all of it fits. */
  private static Finding.Severity severity(CodePage page, String bytes) {
    return page == CodePage.WESTERN && page.fitsAll(bytes)
        ? Finding.Severity.NOTE
        : Finding.Severity.WARNING;
  }

  private static Decoded certain(String text) {
    return new Decoded(trimmed(text), List.of());
  }

  /** The finding shows the cell in which the char at {@code doubt} stands. */
  private static Decoded guessed(String text, int doubt, String how, Finding.Severity severity) {
    int start = doubt;
    int end = doubt;
    while (start > 0 && ",;\t\r\n\"".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    while (end < text.length() && ",;\t\r\n\"".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String message =
        how
            + ". One name reads "
            + Text.quote(text.substring(start, end))
            + ". If that is wrong, choose the encoding on the page or with --encoding.";
    return new Decoded(trimmed(text), List.of(Finding.note(Check.ENCODING, message).as(severity)));
  }

  private static String trimmed(String text) {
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
}
