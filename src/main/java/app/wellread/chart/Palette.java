package app.wellread.chart;

import app.wellread.assay.WellType;
import java.util.HexFormat;
import java.util.List;

/**
 * The colours of every screen and figure: Okabe and Ito's set for categories, viridis for amounts.
 */
public final class Palette {
  public static final String NEUTRAL = "#7d8590";
  static final String BLUE = "#0072b2";
  public static final String ORANGE = "#e69f00";
  static final String GREEN = "#009e73";
  static final String RED = "#d55e00";
  private static final String SKY = "#56b4e9";
  static final String PINK = "#cc79a7";
  private static final List<String> SERIES = List.of(BLUE, ORANGE, GREEN, PINK, SKY, RED, NEUTRAL);

  public static final List<String> VIRIDIS =
      List.of(
          "#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30",
          "#fde725");

  private Palette() {}

  public static String colour(WellType type) {
    return switch (type) {
      case STANDARD -> ORANGE;
      case NEGATIVE -> PINK;
      case SAMPLE -> SKY;
      case CONTROL -> GREEN;
    };
  }

  /** A pale form of the type's colour for a cell behind text, as six hexadecimal digits. */
  public static String tint(WellType type) {
    return switch (type) {
      case STANDARD -> "FAECCC";
      case NEGATIVE -> "F5E4ED";
      case SAMPLE -> "DDF0FB";
      case CONTROL -> "CCECE3";
    };
  }

  static XyChart.Style marker(WellType type) {
    return switch (type) {
      case STANDARD -> XyChart.Style.SQUARE;
      case NEGATIVE -> XyChart.Style.DIAMOND;
      case SAMPLE -> XyChart.Style.CIRCLE;
      case CONTROL -> XyChart.Style.TRIANGLE;
    };
  }

  static String letter(WellType type) {
    return switch (type) {
      case STANDARD -> "Cal";
      case NEGATIVE -> "Neg";
      case SAMPLE -> "S";
      case CONTROL -> "QC";
    };
  }

  static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  /** The colour at a fraction of the way from the lowest amount to the highest. */
  public static String viridis(double fraction) {
    double at = Math.max(0, Math.min(1, fraction)) * (VIRIDIS.size() - 1);
    int below = Math.min((int) at, VIRIDIS.size() - 2);
    int from = rgb(VIRIDIS.get(below));
    int to = rgb(VIRIDIS.get(below + 1));
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int)
                  Math.round(
                      (from >> shift & 0xff) * (below + 1 - at)
                          + (to >> shift & 0xff) * (at - below))
              << shift;
    }
    return "#" + HexFormat.of().toHexDigits(mixed).substring(2);
  }

  /** Black or white, whichever has the greater contrast on the colour. */
  public static String ink(String colour) {
    int rgb = rgb(colour);
    double luminance =
        0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    return luminance > 0.179 ? "#000000" : "#ffffff";
  }

  private static double linear(int channel) {
    return Math.pow(((channel & 0xff) / 255.0 + 0.055) / 1.055, 2.4);
  }

  private static int rgb(String colour) {
    return Integer.parseInt(colour.substring(1), 16);
  }
}
