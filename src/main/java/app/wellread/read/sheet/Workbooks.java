package app.wellread.read.sheet;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Limits;
import app.wellread.read.ReadException;
import app.wellread.read.text.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the sheets of .xlsx and .xls files. No formula is evaluated: its saved value is taken. */
public final class Workbooks {
  /** For the parts that POI holds as a tree, such as the styles. */
  private static final int MAX_PART_BYTES = 4 << 20;

  private final List<Worksheet> sheets = new ArrayList<>();
  private final SheetNumbers numbers = new SheetNumbers();
  private long cells;
  private long merges;

  static {
    // POI takes a well-packed part or many parts for an attack. The real bytes are counted here
    // instead.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(100_000);
  }

  private Workbooks() {}

  public static List<Worksheet> read(Path file, boolean zipped) throws IOException {
    if (Files.size(file) > Limits.WORKBOOK_BYTES) {
      throw ReadException.tooLarge("workbook", Files.size(file), Limits.WORKBOOK_BYTES);
    }
    Workbooks workbook = new Workbooks();
    try {
      if (zipped) {
        checkExpansion(file);
        workbook.readXlsx(file);
      } else {
        workbook.readXls(file);
      }
    } catch (ReadException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw protectedWorkbook();
    } catch (OldExcelFormatException e) {
      throw new ReadException(
          ReadException.Kind.UNSUPPORTED,
          "workbook",
          "This workbook is from Excel 95 or earlier. Save it as .xlsx.");
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      // POI signals damage with many kinds of unchecked exception.
      throw e.getCause() instanceof ReadException limit
          ? limit
          : ReadException.damaged(
                  "This workbook is damaged.",
                  "Open it in Excel and save it again, or export the report again from Q-View.")
              .because(e);
    }
    return workbook.sheets;
  }

  private static ReadException protectedWorkbook() {
    return new ReadException(
        ReadException.Kind.UNSUPPORTED,
        "encrypted workbook",
        "This workbook is protected by a password. Save a copy without one.");
  }

  /** Counts the bytes that really come out, as the sizes that a zip declares can be false. */
  private static void checkExpansion(Path file) throws IOException {
    long left = Limits.WORKBOOK_EXPANDED_BYTES;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean tree =
            entry.getName().matches("(?i).*(styles|\\.rels|content_types|theme|workbook).*");
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > left) {
              throw ReadException.overLimit(
                  "the expanded workbook", Limits.WORKBOOK_EXPANDED_BYTES);
            } else if (tree && size > MAX_PART_BYTES) {
              throw ReadException.overLimit("the workbook's formatting", MAX_PART_BYTES);
            }
          }
        }
        left -= size;
      }
    }
  }

  private void readXlsx(Path file)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    OPCPackage opc = OPCPackage.open(file.toFile(), PackageAccess.READ);
    try {
      if (opc.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT).size() > 0) {
        throw new ReadException(
            ReadException.Kind.UNSUPPORTED,
            "strict workbook",
            "This workbook is saved as Strict Open XML. In Excel, save it as “Excel Workbook"
                + " (.xlsx)”.");
      }
      XSSFReader reader = new XSSFReader(opc);
      WorkbookSettings settings = new WorkbookSettings();
      parse(reader.getWorkbookData(), settings);
      numbers.countDatesFrom1904(settings.datesFrom1904);
      ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(opc, false);
      StylesTable styles = requireNonNullElse(reader.getStylesTable(), new StylesTable());
      XSSFReader.SheetIterator parts = reader.getSheetIterator();
      while (parts.hasNext()) {
        try (InputStream in = parts.next()) {
          Worksheet sheet =
              start(parts.getSheetName(), settings.hiddenSheets.contains(parts.getSheetName()));
          if (!sheet.isHidden()) {
            parse(
                in,
                new XlsxSheet(
                    styles,
                    strings,
                    numbers,
                    (row, column, text) -> put(sheet, row, column, text),
                    range -> merge(sheet, range)));
          }
        }
      }
    } finally {
      opc.revert();
    }
  }

  private static void parse(InputStream part, DefaultHandler handler)
      throws IOException, SAXException, ParserConfigurationException {
    try (part) {
      XMLReader xml = XMLHelper.newXMLReader();
      xml.setContentHandler(handler);
      xml.parse(new InputSource(part));
    }
  }

  private void readXls(Path file) throws IOException {
    try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
      if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw protectedWorkbook();
      } else if (Stream.of("Workbook", "Book")
          .noneMatch(container.getRoot()::hasEntryCaseInsensitive)) {
        throw ReadException.wrongKind(
            "an Office document, not a workbook", ReadException.DROP_INSTEAD);
      }
      HSSFWorkbook workbook = new HSSFWorkbook(container);
      numbers.countDatesFrom1904(workbook.getInternalWorkbook().isUsing1904DateWindowing());
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        Worksheet target =
            start(
                workbook.getSheetName(i),
                workbook.getSheetVisibility(i) != SheetVisibility.VISIBLE);
        if (!target.isHidden()) {
          copy(workbook.getSheetAt(i), target);
        }
      }
    }
  }

  /** Beyond as many ranges as there may be cells, the rest can only be empty ones. */
  private void merge(Worksheet sheet, CellRangeAddress range) {
    if (++merges <= Limits.CELLS) {
      sheet.merge(
          new Worksheet.Merge(
              range.getFirstRow(),
              range.getLastRow(),
              range.getFirstColumn(),
              range.getLastColumn()));
    }
  }

  private void copy(Sheet sheet, Worksheet target) throws ReadException {
    sheet.getMergedRegions().forEach(range -> merge(target, range));
    for (Row row : sheet) {
      for (Cell cell : row) {
        put(target, row.getRowNum(), cell.getColumnIndex(), text(cell));
      }
    }
  }

  private String text(Cell cell) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          numbers.formatRawCellContents(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  private Worksheet start(String name, boolean hidden) {
    Worksheet sheet = new Worksheet(name, hidden);
    sheets.add(sheet);
    return sheet;
  }

  private void put(Worksheet sheet, int row, int column, String text) throws ReadException {
    cells += sheet.put(row, column, text, numbers.wasNumber());
    Grid.checkSize(sheet.rowCount(), cells);
  }
}
