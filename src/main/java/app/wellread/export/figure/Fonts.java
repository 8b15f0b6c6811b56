package app.wellread.export.figure;

import static java.util.Objects.requireNonNull;

import app.wellread.export.ExportException;
import app.wellread.read.files.TemporaryFolder;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The fonts in the jar, so that a figure looks the same on every server, Greek letters included.
 */
public final class Fonts {
  public static final String LETTERS_MISSING =
      "No font on this computer has all the letters of these names, so some show as boxes. The"
          + " workbook has them whole.";

  static final String REGULAR_FILE = "/fonts/ttf/DejaVuSans.ttf";
  static final String BOLD_FILE = "/fonts/ttf/DejaVuSans-Bold.ttf";
  static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

  /** A stretch of text in one font. A fallback is a system font, for scripts that DejaVu lacks. */
  record Run(String text, Font font, boolean fallback) {
    double width() {
      return font.getStringBounds(text, METRICS).getWidth();
    }
  }

  private Fonts() {}

  /** Loads the fonts. Call it before anything is drawn or measured. */
  static void require() throws ExportException {
    try {
      for (String file : List.of(REGULAR_FILE, BOLD_FILE)) {
        if (!LOADED.containsKey(file)) {
          LOADED.put(file, load(file));
        }
      }
    } catch (IOException
        | FontFormatException
        | RuntimeException
        | LinkageError
        | InternalError e) {
      // Without fontconfig, Java's font system fails in any of these ways.
      if (e instanceof IOException && !TemporaryFolder.isUsable()) {
        throw ExportException.ofServer(
            "Figures and PDFs cannot be drawn. " + TemporaryFolder.advice(), e);
      }
      throw ExportException.ofServer(
          "Figures and PDFs cannot be drawn, because this computer has no fonts. On Linux, install"
              + " fontconfig and one font.",
          e);
    }
  }

  private static Font load(String file) throws IOException, FontFormatException {
    try (InputStream in = open(file)) {
      Font font = Font.createFont(Font.TRUETYPE_FONT, in);
      return file.equals(BOLD_FILE) ? font.deriveFont(Font.BOLD) : font;
    }
  }

  static Font regular() {
    return requireNonNull(LOADED.get(REGULAR_FILE));
  }

  static Font bold() {
    return requireNonNull(LOADED.get(BOLD_FILE));
  }

  static InputStream open(String file) {
    return requireNonNull(Fonts.class.getResourceAsStream(file));
  }

  static boolean canDraw(String text) {
    return runs(text, regular()).stream()
        .allMatch(run -> run.font().canDisplayUpTo(run.text()) < 0);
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
