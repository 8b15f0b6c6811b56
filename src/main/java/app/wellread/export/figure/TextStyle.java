package app.wellread.export.figure;

import java.awt.Font;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A size, weight and colour of text, and how text measures in it. */
record TextStyle(Font font, String colour) {
  static final String INK = "#1f2328";
  static final String MUTED = "#59636e";

  /** Those that stand before a number, and stay on its line. */
  private static final String SIGNS = "<>!✕✓↻⊘";

  static TextStyle regular(double size) {
    return new TextStyle(Fonts.regular().deriveFont((float) size), INK);
  }

  static TextStyle bold(double size) {
    return new TextStyle(Fonts.bold().deriveFont((float) size), INK);
  }

  TextStyle in(String other) {
    return new TextStyle(font, other);
  }

  /** This style, made smaller if the text would not fit on one line. */
  TextStyle within(String text, double room) {
    double width = width(text);
    return width <= room
        ? this
        : new TextStyle(font.deriveFont((float) (size() * room / width)), colour);
  }

  double size() {
    return font.getSize2D();
  }

  double width(String text) {
    return Fonts.runs(text, font).stream().mapToDouble(Fonts.Run::width).sum();
  }

  double widest(Collection<String> texts) {
    return texts.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** The text, or as much of it as fits before an ellipsis. */
  String fit(String text, double room) {
    return fitting(text, room) == text.length()
        ? text
        : text.substring(0, fitting(text, room - width("…"))) + "…";
  }

  /** Lines broken at spaces, or inside a word that is too long for one. */
  List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String rest = text; !rest.isEmpty(); ) {
      int end = fitting(rest, room);
      int space = rest.lastIndexOf(' ', end);
      while (space > 0 && SIGNS.indexOf(rest.charAt(space - 1)) >= 0) {
        space = rest.lastIndexOf(' ', space - 1);
      }
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    return lines;
  }

  /** How many chars fit: at least one character, so that wrapping always gets on. */
  private int fitting(String text, double room) {
    if (text.length() < 400 && width(text) <= room + 0.01) {
      return text.length();
    }
    double used = 0;
    int end = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next));
      if (used > room && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }
}
