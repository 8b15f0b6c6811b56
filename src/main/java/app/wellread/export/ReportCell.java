package app.wellread.export;

import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.sheet.Interval;
import app.wellread.analysis.sheet.SheetCell;
import app.wellread.assay.Numbers;
import app.wellread.table.Column;
import app.wellread.table.Label;
import app.wellread.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * One cell of the report workbook, and how it looks.
 *
 * @param content a String, a Double, or null for an empty cell
 * @param format Excel's number format, which carries a number's marks so that it stays a number
 * @param fill a colour such as {@code FDF0D0}, or empty
 */
record ReportCell(@Nullable Object content, Kind kind, String format, String fill) {
  private static final String TEXT = "@";
  private static final int MOST_DECIMALS = 8;

  /** The weight, alignment and borders of a cell. */
  enum Kind {
    TITLE,
    NOTE,
    SECTION,
    HEADING,
    NUMBER_HEADING,
    TEXT,
    STRONG,
    NUMBER,
    COMPUTED,
    MARKED,
    STRUCK,
    WELL
  }

  static ReportCell of(Kind kind, @Nullable String text) {
    return new ReportCell(text == null || text.isEmpty() ? null : text, kind, TEXT, "");
  }

  static ReportCell text(@Nullable String text) {
    return of(Kind.TEXT, text);
  }

  static ReportCell number(@Nullable Double number) {
    return new ReportCell(
        number, Kind.NUMBER, number == null ? TEXT : digits(Numbers.brief(number)), "");
  }

  static ReportCell heading(Column column) {
    return of(
        column.type().isNumeric() ? Kind.NUMBER_HEADING : Kind.HEADING,
        column.unit().isEmpty()
            ? column.heading()
            : column.heading() + "\n(" + column.unit() + ")");
  }

  /** Any cell of a {@link Table}, apart from a boolean. */
  static ReportCell ofAny(@Nullable Object content) {
    if (content instanceof Interval bounds) {
      return bounds.isExact() ? number(bounds.low()) : of(Kind.NUMBER, bounds.text());
    } else if (content instanceof Label label) {
      return of(label);
    } else if (content instanceof Number number) {
      return number(number.doubleValue());
    }
    return content instanceof Quantity value ? of(value) : text((String) content);
  }

  /** A cell of the sample sheet with the digits that it has there. A word such as NA stays text. */
  static ReportCell typedNumber(String text) {
    Double number = SheetCell.of(text).number();
    return number == null
        ? of(Kind.NUMBER, text)
        : new ReportCell(number, Kind.NUMBER, digits(text.replace(',', '.')), "");
  }

  /** A percentage, shown without decimals. */
  static ReportCell percent(@Nullable Double percent, String before, String after) {
    return new ReportCell(
        percent == null ? null : Numbers.round(percent, 4),
        Kind.NUMBER,
        quoted(before) + "0" + quoted("%" + after),
        "");
  }

  static ReportCell verdict(Verdict.Level level) {
    return of(level == Verdict.Level.PASS ? Kind.TEXT : Kind.STRONG, level.title())
        .filled(
            level == Verdict.Level.FAIL
                ? Status.FAILED
                : level == Verdict.Level.LOOK ? Status.CHECK : Status.OK);
  }

  /** Q-View's number shows the digits that it was written with, and one of ours four. */
  static ReportCell of(@Nullable Quantity value) {
    if (value == null) {
      return text(null);
    }
    Double number = value.reading().measured();
    String mark = value.status() == Status.OK ? "" : value.status().mark() + " ";
    Kind kind = kind(value);
    if (number == null) {
      return of(kind, Table.isMissing(value) ? null : value.markedText()).filled(value.status());
    }
    return new ReportCell(
            number, kind, quoted(mark) + digits(value.text()) + quoted(value.suffix()), "")
        .filled(value.status());
  }

  /** The mark is in the format, so that Excel's filters see the plain text. */
  static ReportCell of(Label label) {
    return new ReportCell(
            label.text(),
            Kind.TEXT,
            label.status() == Status.OK
                ? TEXT
                : "General;General;General;" + quoted(label.status().mark() + " ") + TEXT,
            "")
        .filled(label.status());
  }

  private static Kind kind(Quantity value) {
    return switch (value.status()) {
      case FAILED, CHECK -> Kind.MARKED;
      case REJECTED, EXCLUDED -> Kind.STRUCK;
      default -> value.computed() ? Kind.COMPUTED : Kind.NUMBER;
    };
  }

  private static String digits(String shown) {
    if (shown.contains("E")) {
      return "0.00E+00";
    }
    int decimals =
        shown.contains(".")
            ? (int) shown.substring(shown.indexOf('.')).chars().filter(Character::isDigit).count()
            : 0;
    return decimals == 0 ? "0" : "0." + "0".repeat(Math.min(decimals, MOST_DECIMALS));
  }

  private static String quoted(String text) {
    return text.isEmpty() ? "" : '"' + text + '"';
  }

  ReportCell filled(Status status) {
    return filled(
        switch (status) {
          case FAILED -> "F4C7C3";
          case CHECK -> "FDF0D0";
          case ACCEPTED -> "E0F3E8";
          case REJECTED, EXCLUDED -> "E9ECF0";
          case OK -> "";
        });
  }

  ReportCell filled(String colour) {
    return new ReportCell(content, kind, format, colour);
  }

  /** The same look without the content, which is what a style is kept under. */
  ReportCell look() {
    return new ReportCell(null, kind, format, fill);
  }

  /** About how many characters wide it is. */
  int width() {
    if (content instanceof Double number) {
      return format.replace("\"", "").length()
          + (int) Math.max(0, Math.min(15, Math.log10(Math.abs(number))));
    }
    return content == null
        ? 0
        : content.toString().lines().mapToInt(String::length).max().orElse(0);
  }

  /** About how many lines it takes in a column of this many characters. */
  int lines(int columnWidth) {
    if (!(content instanceof String text)
        || (text.length() <= columnWidth && text.indexOf('\n') < 0)) {
      return 1;
    }
    return text.lines().mapToInt(line -> 1 + (line.length() - 1) / columnWidth).sum();
  }
}
