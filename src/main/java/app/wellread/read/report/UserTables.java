package app.wellread.read.report;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.SampleSheet;
import app.wellread.read.ReadException;
import app.wellread.read.sheet.Worksheet;
import app.wellread.read.text.Decoded;
import app.wellread.read.text.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that users keep themselves, their edits, sample sheets and analyte sheets, as
 * people save them.
 *
 * @param grids by the name of their worksheet, in order; a text file's has an empty name
 * @param isOurWorkbook whether Wellread wrote the file, of which only the edits are then read
 */
public record UserTables(
    String fileName, Map<String, Grid> grids, List<Finding> findings, boolean isOurWorkbook) {
  /** How far down a title may push the headings. */
  static final int TOP_LINES = 30;

  /** How many lines of a title may be as full as the table's own. */
  private static final int MOST_TITLES = 8;

  /** A label with a colon, or a date. */
  private static final Pattern NO_HEADING =
      Pattern.compile(".*:|\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}");

  /** Wellread's and qviewparsR's long tables have sample IDs too, but are no sample sheets. */
  private static final Set<String> OWN_HEADINGS = Set.of("well_group", "well_type", "analyte");

  static UserTables ofText(String fileName, Decoded decoded) throws ReadException {
    return new UserTables(
        fileName, Map.of("", Grid.parseTable(decoded.text())), decoded.findings(), false);
  }

  static UserTables ofWorkbook(String fileName, List<Worksheet> sheets) throws ReadException {
    boolean ours = isOurs(sheets);
    Map<String, Grid> grids = new LinkedHashMap<>();
    for (Worksheet sheet : sheets) {
      if (!ours || sheet.name().equals("edits")) {
        grids.put(sheet.name(), sheet.gridWithMergesFilled());
      }
    }
    return new UserTables(fileName, grids, List.of(), ours);
  }

  /** Whether Wellread wrote the workbook: that of every table, or the report. */
  private static boolean isOurs(List<Worksheet> sheets) {
    Set<String> names = sheets.stream().map(Worksheet::name).collect(toSet());
    return names.contains("report_csv")
        || names.containsAll(Set.of("Results", "Run again", "Record"));
  }

  /**
   * The layout of the file as a whole. If its tables have different layouts, this is the one that
   * {@link InputLayout} declares first.
   */
  public InputLayout layout() {
    return grids.values().stream()
        .map(InputLayout::of)
        .min(Comparator.naturalOrder())
        .orElse(InputLayout.OTHER_TABLE);
  }

  public Optional<EditFile> edits() throws ReadException {
    Grid grid = first(InputLayout.EDITS);
    return grid == null
        ? Optional.empty()
        : Optional.of(EditsParser.parse(grid, fileName, findings));
  }

  public Optional<AnalyteSheet> analytes() throws ReadException {
    Grid grid = first(InputLayout.ANALYTE_SHEET);
    return grid == null
        ? Optional.empty()
        : Optional.of(AnalyteSheetParser.parse(grid, fileName, findings));
  }

  private @Nullable Grid first(InputLayout layout) {
    return grids.values().stream()
        .filter(grid -> InputLayout.of(grid) == layout)
        .findFirst()
        .orElse(null);
  }

  /**
   * Every table in the file that could be a sample sheet. Which one is, and which column has the
   * IDs, can only be decided against a study's samples. If there are several tables, each one's
   * name includes that of its worksheet.
   */
  public List<SampleSheet> sampleSheets() throws ReadException {
    Map<String, Grid> tables = new LinkedHashMap<>(grids);
    tables
        .values()
        .removeIf(
            grid ->
                grid.lines().isEmpty()
                    || !Collections.disjoint(grid.lines().get(0).cells(), OWN_HEADINGS));
    List<SampleSheet> sheets = new ArrayList<>();
    for (Map.Entry<String, Grid> table : tables.entrySet()) {
      sheets.add(
          sampleSheet(
              tables.size() == 1 ? fileName : fileName + " (" + table.getKey() + ")",
              table.getValue().lines()));
    }
    return sheets;
  }

  /** Columns with nothing in them go. */
  private SampleSheet sampleSheet(String name, List<Grid.Line> lines) throws ReadException {
    List<Grid.Line> table = lines.subList(headerOf(lines), lines.size());
    int width = table.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    if ((long) width * table.size() > Limits.SAMPLE_SHEET_CELLS) {
      throw new ReadException(
          ReadException.Kind.TOO_LARGE,
          "sample sheet",
          "This table is over the limit of "
              + Limits.SAMPLE_SHEET_CELLS
              + " cells for a sample sheet. Keep the rows and columns that you need.");
    }
    List<Integer> used =
        IntStream.range(0, width)
            .filter(i -> table.stream().anyMatch(line -> !line.cell(i).isEmpty()))
            .boxed()
            .toList();
    List<List<String>> rows =
        table.stream().map(line -> used.stream().map(line::cell).toList()).toList();
    return new SampleSheet(
        name,
        rows.get(0),
        rows.subList(1, rows.size()),
        0,
        false,
        Set.of(),
        table.stream().skip(1).map(Grid.Line::number).toList());
  }

  /**
   * The first line that is nearly as full as any, unless that is a title with headings below it.
   */
  private static int headerOf(List<Grid.Line> lines) {
    List<Grid.Line> top = lines.subList(0, Math.min(lines.size(), TOP_LINES));
    long most = top.stream().mapToLong(UserTables::filled).max().orElseThrow();
    List<Grid.Line> full =
        top.stream()
            .filter(line -> filled(line) >= Math.min(most, Math.max(2, (most * 3 + 3) / 4)))
            .toList();
    List<Grid.Line> words =
        top.stream()
            .filter(
                line ->
                    filled(line) >= Math.min(most, 2)
                        && line.cells().stream()
                            .noneMatch(cell -> NO_HEADING.matcher(cell).matches()))
            .toList();
    Optional<Grid.Line> withId =
        words.stream()
            .filter(
                line ->
                    line.cells().stream()
                        .anyMatch(
                            cell ->
                                SampleSheet.Heading.of(cell) == SampleSheet.Heading.SAMPLE_ID
                                    || cell.equalsIgnoreCase("id")))
            .max(comparingLong(UserTables::filled));
    Optional<Grid.Line> belowTitle =
        full.stream()
            .dropWhile(
                line ->
                    line.cells().stream()
                        .anyMatch(cell -> cell.endsWith(":") || cell.contains(": ")))
            .findFirst();
    return lines.indexOf(
        withId.filter(line -> isAboveData(line, full)).or(() -> belowTitle).orElse(full.get(0)));
  }

  /** Far down a table, the word Sample is more likely a cell of a column of types. */
  private static boolean isAboveData(Grid.Line line, List<Grid.Line> full) {
    long repeats =
        full.stream()
            .filter(other -> other.number() > line.number())
            .filter(
                other ->
                    other.cells().stream()
                        .anyMatch(
                            cell -> cell.equalsIgnoreCase("sample") && line.cells().contains(cell)))
            .count();
    return repeats == 0
        && full.stream().filter(other -> other.number() < line.number()).count() <= MOST_TITLES;
  }

  /** A heading that is merged over several columns counts once. */
  private static long filled(Grid.Line line) {
    return IntStream.range(0, line.cells().size())
        .filter(i -> !line.cell(i).isEmpty() && (i == 0 || !line.cell(i).equals(line.cell(i - 1))))
        .count();
  }
}
