package app.wellread.read.sheet;

import static java.util.Objects.requireNonNullElse;

import app.wellread.read.ReadException;
import app.wellread.read.text.Text;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** POI's reader of one sheet, made to tell of the cells that it would garble or pass over. */
final class XlsxSheet extends XSSFSheetXMLHandler {
  /** Receives each cell's text. Rows and columns count from 0. */
  interface Cells {
    void put(int row, int column, String text) throws ReadException;
  }

  private final Collector collector;
  private final Consumer<CellRangeAddress> merges;
  private final StringBuilder stored = new StringBuilder();
  private String type = "";
  private boolean formula;
  private boolean inValue;

  XlsxSheet(
      StylesTable styles,
      SharedStrings strings,
      SheetNumbers numbers,
      Cells cells,
      Consumer<CellRangeAddress> merges) {
    this(styles, strings, numbers, new Collector(cells), merges);
  }

  private XlsxSheet(
      StylesTable styles,
      SharedStrings strings,
      SheetNumbers numbers,
      Collector collector,
      Consumer<CellRangeAddress> merges) {
    super(styles, strings, collector, numbers, false);
    this.collector = collector;
    this.merges = merges;
  }

  @Override
  public void startElement(
      String namespace, String name, String qualifiedName, Attributes attributes)
      throws SAXException {
    if (name.equals("c")) {
      String reference = attributes.getValue("r");
      collector.column =
          reference == null ? collector.column + 1 : new CellReference(reference).getCol();
      type = requireNonNullElse(attributes.getValue("t"), "n");
      formula = false;
      stored.setLength(0);
    } else if (name.equals("mergeCell")) {
      merges.accept(CellRangeAddress.valueOf(attributes.getValue("ref")));
    }
    formula |= name.equals("f");
    inValue = name.equals("v");
    if (!(inValue && isTakenAsStored())) {
      super.startElement(namespace, name, qualifiedName, attributes);
    }
  }

  /** Errors, and dates in ISO form. */
  private boolean isTakenAsStored() {
    return type.equals("e") || type.equals("d");
  }

  @Override
  public void characters(char[] chars, int start, int length) throws SAXException {
    if (inValue) {
      stored.append(chars, start, length);
    }
    super.characters(chars, start, length);
  }

  @Override
  public void endElement(String namespace, String name, String qualifiedName) throws SAXException {
    inValue = false;
    if (!(name.equals("v") && isTakenAsStored())) {
      super.endElement(namespace, name, qualifiedName);
    }
    if (name.equals("c")
        && formula
        && stored.isEmpty()
        && !type.equals("str")
        && !type.equals("inlineStr")) {
      collector.cell(null, Text.NO_RESULT, null);
    } else if (name.equals("c") && isTakenAsStored()) {
      collector.cell(null, stored.toString().replaceFirst("T00:00:00(\\.0+)?Z?$", ""), null);
    }
  }

  private static final class Collector implements SheetContentsHandler {
    private final Cells cells;
    private int row;
    private int column;

    Collector(Cells cells) {
      this.cells = cells;
    }

    @Override
    public void startRow(int number) {
      row = number;
      column = -1;
    }

    @Override
    public void endRow(int number) {}

    @Override
    public void cell(
        @Nullable String reference, @Nullable String text, @Nullable XSSFComment comment) {
      try {
        cells.put(row, column, requireNonNullElse(text, ""));
      } catch (ReadException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
