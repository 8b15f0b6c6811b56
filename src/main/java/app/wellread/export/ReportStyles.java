package app.wellread.export;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * The workbook's style for each look of a cell. Excel allows only so many, so each is made once.
 */
final class ReportStyles {
  private final XSSFWorkbook workbook;
  private final Map<ReportCell, CellStyle> styles = new HashMap<>();
  private final Map<ReportCell.Kind, Font> fonts = new EnumMap<>(ReportCell.Kind.class);

  ReportStyles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  CellStyle of(ReportCell cell) {
    return styles.computeIfAbsent(cell.look(), this::create);
  }

  private CellStyle create(ReportCell look) {
    XSSFCellStyle style = workbook.createCellStyle();
    ReportCell.Kind kind = look.kind();
    style.setFont(fonts.computeIfAbsent(kind, this::font));
    style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
    style.setVerticalAlignment(
        kind == ReportCell.Kind.WELL ? VerticalAlignment.CENTER : VerticalAlignment.TOP);
    style.setAlignment(
        switch (kind) {
          case NUMBER_HEADING, NUMBER, COMPUTED, MARKED, STRUCK -> HorizontalAlignment.RIGHT;
          case WELL -> HorizontalAlignment.CENTER;
          default -> HorizontalAlignment.LEFT;
        });
    if (kind != ReportCell.Kind.TITLE
        && kind != ReportCell.Kind.NOTE
        && kind != ReportCell.Kind.SECTION) {
      style.setWrapText(true);
      style.setIndention((short) (style.getAlignment() == HorizontalAlignment.LEFT ? 1 : 0));
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour("C9CFD6"));
    }
    boolean heading = kind == ReportCell.Kind.HEADING || kind == ReportCell.Kind.NUMBER_HEADING;
    if (heading || !look.fill().isEmpty()) {
      style.setFillForegroundColor(colour(heading ? "E9ECF0" : look.fill()));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    return style;
  }

  private Font font(ReportCell.Kind kind) {
    Font font = workbook.createFont();
    font.setFontHeightInPoints(
        (short)
            (kind == ReportCell.Kind.TITLE
                ? 14
                : kind == ReportCell.Kind.SECTION ? 12 : kind == ReportCell.Kind.NOTE ? 9 : 10));
    font.setItalic(kind == ReportCell.Kind.COMPUTED);
    font.setStrikeout(kind == ReportCell.Kind.STRUCK);
    font.setBold(
        switch (kind) {
          case TITLE, SECTION, HEADING, NUMBER_HEADING, STRONG, MARKED -> true;
          default -> false;
        });
    return font;
  }

  private static XSSFColor colour(String hex) {
    return new XSSFColor(HexFormat.of().parseHex(hex));
  }
}
