package app.wellread.export;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of the report workbook: its rows, and what keeps them readable on screen and on paper.
 */
final class ReportSheet {
  private static final int WIDEST = 60;
  private static final int PARAGRAPH_WIDTH = 150;
  private static final int POINTS_PER_LINE = 13;
  private static final int TALLEST_ROW = 409;
  private static final int TITLE_HEIGHT = 24;

  /**
   * Characters across a landscape page. A wider sheet goes on over more pages, and is not shrunk.
   */
  private static final int MOST_TO_FIT = 190;

  /** A sheet with more is made a second time when it is written, rather than held in memory. */
  private static final int MOST_CELLS_HELD = 320_000;

  private final String name;
  private final List<List<ReportCell>> rows = new ArrayList<>();

  /** The rows of a table that may be too large to hold. They come last. */
  private Supplier<Stream<List<ReportCell>>> body = Stream::empty;

  private final List<Integer> pageBreaks = new ArrayList<>();
  private int headingRow = -1;
  private int frozenColumns;
  private int fixedWidth;

  ReportSheet(String name, String title) {
    this.name = name;
    rows.add(List.of(ReportCell.of(ReportCell.Kind.TITLE, title)));
  }

  ReportSheet note(String text) {
    rows.add(List.of(ReportCell.of(ReportCell.Kind.NOTE, text)));
    return this;
  }

  /**
   * Starts the sheet's one table, which gets a filter. Its first columns stay in view and on each
   * page.
   */
  void table(List<ReportCell> headings, int columnsInView) {
    headingRow = rows.size();
    frozenColumns = columnsInView;
    rows.add(headings);
  }

  /** Starts one of several tables. */
  void section(String title, List<ReportCell> headings) {
    rows.add(List.of());
    rows.add(List.of(ReportCell.of(ReportCell.Kind.SECTION, title)));
    if (!headings.isEmpty()) {
      rows.add(headings);
    }
  }

  /** A heading that starts with {@code #} is that of a column of numbers. */
  static List<ReportCell> headings(String... texts) {
    return Arrays.stream(texts)
        .map(
            text ->
                ReportCell.of(
                    text.startsWith("#") ? ReportCell.Kind.NUMBER_HEADING : ReportCell.Kind.HEADING,
                    text.replaceFirst("^#", "")))
        .collect(toCollection(ArrayList::new));
  }

  void row(List<ReportCell> cells) {
    rows.add(cells);
  }

  /** One wide cell, so that it can be copied whole. */
  void paragraph(String text) {
    evenColumns(PARAGRAPH_WIDTH);
    rows.add(List.of(ReportCell.text(null), ReportCell.text(text)));
  }

  void endWith(Supplier<Stream<List<ReportCell>>> manyRows) {
    body = manyRows;
  }

  private Stream<List<ReportCell>> allRows() {
    return Stream.concat(rows.stream(), body.get());
  }

  void newPage() {
    pageBreaks.add(rows.size() - 1);
  }

  /** Gives every column but the first this width, in characters. */
  void evenColumns(int width) {
    fixedWidth = width;
  }

  /**
   * Goes through all rows once. It needs no workbook, so several sheets can be measured at a time.
   */
  Measured measure() {
    Measured measured = new Measured();
    allRows().forEach(measured::add);
    return measured;
  }

  private void addTo(StreamedWorkbook workbook, ReportStyles styles, Measured measured) {
    // The styles are written before the rows, so each must exist by then.
    measured.looks.forEach(styles::of);
    int[] widths = measured.widths();
    DeferredSXSSFSheet sheet = workbook.createSheet(name, measured.rowCount, widths.length);
    IntStream.range(0, widths.length).forEach(i -> sheet.setColumnWidth(i, 256 * widths[i]));
    sheet.setDisplayGridlines(false);
    if (headingRow >= 0) {
      sheet.createFreezePane(frozenColumns, headingRow + 1);
      sheet.setAutoFilter(
          new CellRangeAddress(headingRow, measured.rowCount - 1, 0, widths.length - 1));
      sheet.setRepeatingRows(new CellRangeAddress(headingRow, headingRow, -1, -1));
      sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, frozenColumns - 1));
    }
    pageBreaks.stream().limit(1000).forEach(sheet::setRowBreak);
    setUpPrinting(sheet, Arrays.stream(widths).sum());
    // An ID such as 007 is text on purpose, and Excel need not point that out.
    workbook
        .getXSSFWorkbook()
        .getSheet(name)
        .addIgnoredErrors(
            new CellRangeAddress(0, measured.rowCount, 0, widths.length),
            IgnoredErrorType.NUMBER_STORED_AS_TEXT);

    sheet.setRowGenerator(
        target ->
            (measured.held.isEmpty() ? allRows() : measured.held.stream())
                .forEach(
                    cells ->
                        write(
                            target.createRow(target.getLastRowNum() + 1), cells, styles, widths)));
  }

  private static void setUpPrinting(Sheet sheet, int width) {
    PrintSetup setup = sheet.getPrintSetup();
    setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
    setup.setLandscape(true);
    setup.setLeftToRight(true);
    sheet.setFitToPage(width <= MOST_TO_FIT);
    setup.setFitHeight((short) 0);
    setup.setScale((short) 75);
    sheet.setMargin(PageMargin.LEFT, 0.4);
    sheet.setMargin(PageMargin.RIGHT, 0.4);
    sheet.getFooter().setLeft("&A");
    sheet.getFooter().setRight("Page &P of &N");
  }

  /**
   * The finished sheet: how many rows it has, how wide its columns must be, and which looks it
   * needs.
   */
  final class Measured {
    private final Set<ReportCell> looks = new LinkedHashSet<>();

    /** Empty if there are too many to hold. */
    private final List<List<ReportCell>> held = new ArrayList<>();

    private int rowCount;
    private long cellCount;
    private int[] needed = new int[1];

    void addTo(StreamedWorkbook workbook, ReportStyles styles) {
      ReportSheet.this.addTo(workbook, styles, this);
    }

    private void add(List<ReportCell> row) {
      rowCount++;
      cellCount += row.size();
      if (cellCount <= MOST_CELLS_HELD) {
        held.add(row);
      } else {
        held.clear();
      }
      row.forEach(cell -> looks.add(cell.look()));
      widenFor(row);
    }

    /** Titles and notes run on over their neighbours, and so do not count. */
    private void widenFor(List<ReportCell> row) {
      if (row.size() > needed.length) {
        needed = Arrays.copyOf(needed, row.size());
      }
      for (int i = 0; row.size() > 1 && i < row.size(); i++) {
        boolean heading =
            row.get(i).kind() == ReportCell.Kind.HEADING
                || row.get(i).kind() == ReportCell.Kind.NUMBER_HEADING;
        needed[i] = Math.max(needed[i], row.get(i).width() + (heading ? 4 : 2));
      }
    }

    private int[] widths() {
      return IntStream.range(0, needed.length)
          .map(i -> fixedWidth > 0 && i > 0 ? fixedWidth : Math.max(5, Math.min(WIDEST, needed[i])))
          .toArray();
    }
  }

  /**
   * A spreadsheet grows a row to its wrapped text only when a person types in it, so the heights
   * are set here.
   */
  private static void write(Row row, List<ReportCell> cells, ReportStyles styles, int[] widths) {
    int lines = 1;
    for (int i = 0; i < cells.size(); i++) {
      set(row.createCell(i), cells.get(i).content(), styles.of(cells.get(i)));
      lines = Math.max(lines, cells.get(i).lines(widths[i]));
    }
    if (row.getRowNum() == 0) {
      row.setHeightInPoints(TITLE_HEIGHT);
    } else if (cells.size() > 1 && lines > 1) {
      row.setHeightInPoints(Math.min(TALLEST_ROW, 3 + lines * POINTS_PER_LINE));
    }
  }

  private static void set(Cell cell, @Nullable Object content, CellStyle style) {
    if (content != null && !(content instanceof Double)) {
      StreamedWorkbook.setText(cell, content.toString(), style);
      return;
    }
    cell.setCellStyle(style);
    if (content instanceof Double number) {
      cell.setCellValue(number);
    }
  }
}
