package app.wellread.assay;

import java.util.regex.Pattern;

/** Reads a dilution as people type it. */
@Internal
public final class Dilutions {
  private static final Pattern WRAPPING =
      Pattern.compile("(?i)^1 ?(?:[:/]|in) ?(?=\\d)|^[x×] ?| ?(?:[x×]|-?fold)$");

  private Dilutions() {}

  /**
   * The text of the factor alone: 50 for {@code 1:50}, {@code 1/50}, {@code 50x} or {@code 50}, and
   * 1 for {@code neat}.
   */
  public static String factorIn(String typed) {
    String text = typed.strip();
    return text.matches("(?i)neat|undiluted") ? "1" : WRAPPING.matcher(text).replaceFirst("");
  }
}
