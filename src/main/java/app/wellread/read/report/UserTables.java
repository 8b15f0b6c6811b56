package app.wellread.read.report;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.SampleSheet;
import app.wellread.read.ReadException;
import app.wellread.read.sheet.Workbooks;
import app.wellread.read.sheet.Worksheet;
import app.wellread.read.text.Decoded;
import app.wellread.read.text.Grid;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that users keep themselves, their edits and their sample sheets, as people save
 * them.
 */
public record UserTables(String fileName, List<Grid> grids, List<Finding> findings) {
  /** How far down a title may push the headings. */
  static final int TOP_LINES = 30;

  /** Wellread's and qviewparsR's long tables have sample IDs too, but are no sample sheets. */
  private static final Set<String> OWN_HEADINGS = Set.of("well_group", "well_type", "analyte");

  public static UserTables ofText(Path file, String fileName, @Nullable Charset encoding)
      throws IOException {
    Decoded decoded = ExportReader.decode(file, encoding);
    return new UserTables(fileName, List.of(Grid.parseTable(decoded.text())), decoded.findings());
  }

  public static UserTables ofWorkbook(Path file, String fileName, boolean zipped)
      throws IOException {
    List<Worksheet> sheets = Workbooks.read(file, zipped);
    boolean ours = isOurs(sheets);
    return new UserTables(
        fileName,
        sheets.stream()
            .filter(sheet -> !ours || sheet.name().equals("edits"))
            .map(Worksheet::grid)
            .toList(),
        List.of());
  }

  /** Whether Wellread wrote the workbook: that of every table, or the report. */
  static boolean isOurs(List<Worksheet> sheets) {
    Set<String> names = sheets.stream().map(Worksheet::name).collect(toSet());
    return names.contains("report_csv")
        || names.containsAll(Set.of("Results", "Run again", "Record"));
  }

  public Optional<EditFile> edits() throws ReadException {
    for (Grid grid : grids) {
      Optional<EditFile> found = EditsParser.parse(grid, fileName, findings);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Each table that could be one. Only the samples of a study can show which is, and by which
   * column.
   */
  public List<SampleSheet> sampleSheets() throws ReadException {
    List<SampleSheet> sheets = new ArrayList<>();
    for (Grid grid : grids) {
      if (!grid.lines().isEmpty()
          && Collections.disjoint(grid.lines().get(0).cells(), OWN_HEADINGS)) {
        sheets.add(sampleSheet(grid.lines()));
      }
    }
    return sheets;
  }

  /**
   * The headings are the first line that is nearly as full as any. Columns with nothing in them go.
   */
  private SampleSheet sampleSheet(List<Grid.Line> lines) throws ReadException {
    long most = lines.stream().limit(TOP_LINES).mapToLong(UserTables::filled).max().orElseThrow();
    List<Grid.Line> table =
        lines.stream()
            .dropWhile(line -> filled(line) < Math.min(most, Math.max(2, (most * 3 + 3) / 4)))
            .toList();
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
    return new SampleSheet(fileName, rows.get(0), rows.subList(1, rows.size()), 0);
  }

  private static long filled(Grid.Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
