package app.wellread.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Writes and reads workbooks for tests. */
public final class Spreadsheets {
  private Spreadsheets() {}

  /** As Excel would hold the rows: what looks like a plain number is one. */
  public static byte[] write(boolean xlsx, Map<String, List<List<String>>> sheets)
      throws IOException {
    try (Workbook workbook = WorkbookFactory.create(xlsx)) {
      sheets.forEach(
          (name, rows) -> {
            Sheet sheet = workbook.createSheet(name);
            for (int r = 0; r < rows.size(); r++) {
              Row row = sheet.createRow(r);
              for (int c = 0; c < rows.get(r).size(); c++) {
                String text = rows.get(r).get(c);
                if (text.matches("(0|[1-9]\\d{0,11})(\\.\\d+)?")) {
                  row.createCell(c).setCellValue(Double.parseDouble(text));
                } else if (!text.isEmpty()) {
                  row.createCell(c).setCellValue(text);
                }
              }
            }
          });
      return Fixtures.bytes(workbook::write);
    }
  }

  /** Each sheet's cells as String, Double, Boolean or null. A formula fails the test. */
  public static Map<String, List<List<Object>>> read(byte[] bytes) throws IOException {
    return read(bytes, Spreadsheets::value);
  }

  /** Each sheet's cells as Excel shows them, with the marks that their formats add. */
  public static Map<String, List<List<String>>> asShown(byte[] bytes) throws IOException {
    return read(bytes, Spreadsheets::shown);
  }

  private static String shown(Cell cell) {
    Object value = value(cell);
    return value == null
        ? ""
        : CellFormat.getInstance(Locale.US, cell.getCellStyle().getDataFormatString())
            .apply(value)
            .text;
  }

  private static <T> Map<String, List<List<T>>> read(byte[] bytes, Function<Cell, T> content)
      throws IOException {
    Map<String, List<List<T>>> sheets = new LinkedHashMap<>();
    try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
      for (Sheet sheet : workbook) {
        List<List<T>> rows = new ArrayList<>();
        int width =
            StreamSupport.stream(sheet.spliterator(), false)
                .mapToInt(Row::getLastCellNum)
                .max()
                .orElse(0);
        sheet.forEach(
            row ->
                rows.add(
                    IntStream.range(0, width)
                        .mapToObj(i -> content.apply(row.getCell(i)))
                        .toList()));
        sheets.put(sheet.getSheetName(), rows);
      }
    }
    return sheets;
  }

  private static Object value(Cell cell) {
    return switch (cell == null ? CellType.BLANK : cell.getCellType()) {
      case STRING -> cell.getStringCellValue();
      case NUMERIC -> cell.getNumericCellValue();
      case BOOLEAN -> cell.getBooleanCellValue();
      case BLANK -> null;
      default ->
          throw new AssertionError("Cell " + cell.getAddress() + " is a " + cell.getCellType());
    };
  }
}
