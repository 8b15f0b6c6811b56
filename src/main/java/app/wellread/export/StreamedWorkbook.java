package app.wellread.export;

import app.wellread.assay.Version;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlCursor;

/**
 * A workbook whose rows are written as they are made: nothing is held in memory or in a temporary
 * file.
 */
final class StreamedWorkbook extends DeferredSXSSFWorkbook {
  private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

  /** What XML cannot hold, and an underscore that Excel would read as the start of an escape. */
  private static final Pattern TO_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x{fffe}\\x{ffff}]|_(?=x\\p{XDigit}{4}_)");

  StreamedWorkbook() {
    getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Wellread " + Version.NUMBER);
    addDefaultStyle();
  }

  /**
   * POI names no style, and other programs then warn of that. Its small schema jar has no class for
   * one.
   */
  private void addDefaultStyle() {
    try (XmlCursor styles = getXSSFWorkbook().getStylesSource().getCTStylesheet().newCursor()) {
      styles.toEndToken();
      styles.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
      styles.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
      styles.insertAttributeWithValue("name", "Normal");
      styles.insertAttributeWithValue("xfId", "0");
      styles.insertAttributeWithValue("builtinId", "0");
    }
  }

  /**
   * The size stands before the rows, and a program that reads them as a stream reads no further.
   */
  DeferredSXSSFSheet createSheet(String name, int rows, int columns) {
    DeferredSXSSFSheet sheet = createSheet(name);
    getXSSFWorkbook()
        .getSheetAt(getNumberOfSheets() - 1)
        .setDimensionOverride(new CellRangeAddress(0, rows - 1, 0, Math.max(0, columns - 1)));
    return sheet;
  }

  /** Text stays text, whatever it looks like and whatever characters it has. */
  static void setText(Cell cell, String value, CellStyle style) {
    String escaped =
        !mayNeedEscapes(value)
            ? value
            : TO_ESCAPE
                .matcher(value)
                .replaceAll(found -> String.format("_x%04X_", (int) found.group().charAt(0)));
    String cut = " … (cut: the CSV has the whole text)";
    cell.setCellValue(
        escaped.length() > LONGEST_TEXT
            ? escaped.substring(0, LONGEST_TEXT - cut.length()) + cut
            : escaped);
    cell.setCellStyle(style);
  }

  /** Far quicker than the pattern, which few cells need. */
  private static boolean mayNeedEscapes(String value) {
    for (int i = 0; i < value.length(); i++) {
      char letter = value.charAt(i);
      if (letter < ' ' || letter == '_' || letter >= 0xfffe) {
        return true;
      }
    }
    return false;
  }

  void writeTo(OutputStream out) throws IOException {
    writeAvoidingTempFiles(CloseShieldOutputStream.wrap(out));
  }

  /** Most of the time goes into compression, which the fastest level halves. */
  @Override
  protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
    ZipArchiveOutputStream zip = new Zip(out);
    zip.setUseZip64(Zip64Mode.AsNeeded);
    zip.setLevel(Deflater.BEST_SPEED);
    return zip;
  }

  /** The sheets have no temporary files to remove, and POI would try to flush the finished zip. */
  @Override
  public void close() throws IOException {
    getXSSFWorkbook().close();
  }

  /**
   * POI finishes the zip even after a write has failed. The complaint about the open entry would
   * then hide that failure, such as a full disk.
   */
  private static final class Zip extends ZipArchiveOutputStream {
    private boolean entryIsOpen;

    Zip(OutputStream out) {
      super(out);
    }

    @Override
    public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
      entryIsOpen = true;
      super.putArchiveEntry(entry);
    }

    @Override
    public void closeArchiveEntry() throws IOException {
      super.closeArchiveEntry();
      entryIsOpen = false;
    }

    @Override
    public void finish() throws IOException {
      if (!entryIsOpen) {
        super.finish();
      }
    }
  }
}
