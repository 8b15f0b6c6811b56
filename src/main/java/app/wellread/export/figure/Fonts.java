package app.wellread.export.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The fonts in the jar, so that a figure looks the same on every server, Greek letters included.
 */
final class Fonts {
  static final String REGULAR_FILE = "/fonts/ttf/DejaVuSans.ttf";
  static final String BOLD_FILE = "/fonts/ttf/DejaVuSans-Bold.ttf";
  static final Font REGULAR = load(REGULAR_FILE);
  static final Font BOLD = load(BOLD_FILE).deriveFont(Font.BOLD);
  static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  /** A stretch of text in one font. A fallback is a system font, for scripts that DejaVu lacks. */
  record Run(String text, Font font, boolean fallback) {
    double width() {
      return font.getStringBounds(text, METRICS).getWidth();
    }
  }

  private Fonts() {}

  static InputStream open(String file) {
    return requireNonNull(Fonts.class.getResourceAsStream(file));
  }

  private static Font load(String file) {
    try (InputStream in = open(file)) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(
          "Fonts cannot be loaded. On Linux, install fontconfig and one font.", e);
    }
  }

  static List<Run> runs(String text, Font font) {
    int[] points =
        text.codePoints()
            .map(c -> Character.isISOControl(c) || !Character.isDefined(c) ? ' ' : c)
            .toArray();
    List<Run> runs = new ArrayList<>();
    for (int start = 0, end = 0; start < points.length; start = end) {
      boolean own = font.canDisplay(points[start]);
      while (end < points.length && font.canDisplay(points[end]) == own) {
        end++;
      }
      runs.add(
          new Run(
              new String(points, start, end - start),
              own
                  ? font
                  : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D()),
              !own));
    }
    return runs;
  }
}
