package app.wellread.export;

import app.wellread.analysis.common.Quantity;
import app.wellread.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as a workbook for programs: a sheet for each, under its public names. */
public final class Xlsx {
  private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
  private static final int ROWS_MEASURED = 500;

  private final StreamedWorkbook workbook;
  private final int rowsPerSheet;
  private final CellStyle header;
  private final CellStyle text;
  private final CellStyle flagged;
  private final CellStyle computed;

  /** For a cell that is given no style, POI searches the sheet's columns for one, which is slow. */
  private final CellStyle plain;

  private Xlsx(StreamedWorkbook workbook, int rowsPerSheet) {
    this.workbook = workbook;
    this.rowsPerSheet = rowsPerSheet;
    header = style(font -> font.setBold(true));
    header.setBorderBottom(BorderStyle.THIN);
    text = workbook.createCellStyle();
    // Keeps 007 and =1+1 as text even when someone edits the cell.
    text.setDataFormat(workbook.createDataFormat().getFormat("@"));
    flagged = workbook.createCellStyle();
    flagged.cloneStyleFrom(text);
    flagged.setAlignment(HorizontalAlignment.RIGHT);
    computed = style(font -> font.setItalic(true));
    plain = workbook.getCellStyleAt(0);
  }

  public static void write(List<Table> tables, OutputStream out) throws IOException {
    write(tables, out, EXCEL.getMaxRows() - 1);
  }

  static void write(List<Table> tables, OutputStream out, int rowsPerSheet) throws IOException {
    try (StreamedWorkbook workbook = new StreamedWorkbook()) {
      tables.forEach(new Xlsx(workbook, rowsPerSheet)::add);
      workbook.writeTo(out);
    }
  }

  /** Adds one such sheet to another workbook. */
  static void addTo(StreamedWorkbook workbook, Table table) {
    new Xlsx(workbook, EXCEL.getMaxRows() - 1).add(table);
  }

  private CellStyle style(Consumer<Font> change) {
    Font font = workbook.createFont();
    change.accept(font);
    CellStyle style = workbook.createCellStyle();
    style.setFont(font);
    return style;
  }

  /** A table too long for one sheet goes on in {@code name (2)}. */
  private void add(Table table) {
    long count = table.rows().count();
    int[] widths = widths(table);
    for (long first = 0; first == 0 || first < count; first += rowsPerSheet) {
      int rows = (int) Math.min(rowsPerSheet, count - first);
      DeferredSXSSFSheet sheet =
          workbook.createSheet(
              WorkbookUtil.createSafeSheetName(
                  table.name() + (first == 0 ? "" : " (" + (first / rowsPerSheet + 1) + ")")),
              rows + 1,
              widths.length);
      sheet.createFreezePane(0, 1);
      sheet.setAutoFilter(new CellRangeAddress(0, rows, 0, Math.max(0, widths.length - 1)));
      for (int i = 0; i < widths.length; i++) {
        sheet.setColumnWidth(i, 256 * Math.min(80, widths[i] + 2));
      }
      long skipped = first;
      sheet.setRowGenerator(target -> fill(target, table, skipped));
    }
  }

  private static int[] widths(Table table) {
    // The filter's arrow covers the end of a heading.
    int[] widths =
        table.columns().stream().mapToInt(column -> column.name().length() + 3).toArray();
    table
        .rows()
        .limit(ROWS_MEASURED)
        .forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i)))));
    return widths;
  }

  private static int width(@Nullable Object cell) {
    return Math.min(Table.text(cell).length(), cell instanceof Number ? 14 : Integer.MAX_VALUE);
  }

  private void fill(Sheet sheet, Table table, long skipped) {
    Row top = sheet.createRow(0);
    for (int i = 0; i < table.columns().size(); i++) {
      StreamedWorkbook.setText(top.createCell(i), table.columns().get(i).name(), header);
    }
    int[] number = {0};
    table
        .rows()
        .skip(skipped)
        .limit(rowsPerSheet)
        .forEach(
            cells -> {
              Row row = sheet.createRow(++number[0]);
              for (int i = 0; i < cells.size(); i++) {
                Object cell = cells.get(i);
                if (cell != null && !Table.isMissing(cell)) {
                  set(row.createCell(i), cell);
                }
              }
            });
  }

  private void set(Cell cell, Object value) {
    cell.setCellStyle(plain);
    if (value instanceof Quantity result) {
      Double number = Table.number(result);
      if (number == null) {
        StreamedWorkbook.setText(cell, Table.text(result), flagged);
      } else {
        cell.setCellValue(number);
        cell.setCellStyle(result.computed() ? computed : plain);
      }
    } else if (value instanceof Boolean flag) {
      cell.setCellValue(flag);
    } else if (value instanceof Number number && fitsInACell(number)) {
      cell.setCellValue(
          number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue());
    } else {
      StreamedWorkbook.setText(cell, value.toString(), text);
    }
  }

  /**
   * Excel keeps 15 digits; a longer whole or decimal number from the database stays exact as text.
   */
  private static boolean fitsInACell(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Double.isFinite(number.doubleValue());
    }
    return number instanceof Integer || new BigDecimal(number.toString()).precision() <= 15;
  }
}
