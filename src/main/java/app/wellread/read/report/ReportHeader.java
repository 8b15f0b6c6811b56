package app.wellread.read.report;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header row of a report: which column holds what. */
public record ReportHeader(
    Grid.Line line,
    int group,
    int statistic,
    int well,
    @Nullable Integer errorCodes,
    List<Integer> analytes) {
  private static final Pattern ROW =
      Pattern.compile("(?i)well[ _]{0,9}group[^\\r\\n]{1,40}statistic");

  private static final Pattern NUMBER = Pattern.compile("[-<> ]*\\d[-+\\d.,eE]*");

  private static final Pattern ABOUT_THE_SAMPLE =
      Pattern.compile(
          "(?i)(?:age|dilution|dose|time|visit|volume|weight|height|bmi)"
              + " ?\\(.*|.*\\((?:y|yrs?|years?|months?|weeks?|days?|h|hours?|kg|cm)\\)");

  /** How far into a text its header is looked for. */
  static final int SEARCH_CHARS = 1 << 16;

  /** A quick test on a text that has not been split into cells. */
  public static boolean occursIn(String text) {
    return ROW.matcher(text).region(0, Math.min(text.length(), SEARCH_CHARS)).find();
  }

  public static Optional<ReportHeader> of(Grid.Line line) {
    if (line.cells().stream().noneMatch("Statistic"::equalsIgnoreCase)) {
      return Optional.empty();
    }
    List<String> keys = line.cells().stream().map(cell -> Text.key(cell).replace(" ", "")).toList();
    int group = keys.indexOf("wellgroup");
    int statistic = keys.indexOf("statistic");
    int well = Math.max(keys.indexOf("well"), keys.indexOf("wells"));
    int codes = Math.max(keys.indexOf("errorcodes"), keys.indexOf("errorcode"));
    // Our own long tables, and qviewparsR's, have these headings too, but hold analytes in rows.
    if (group < 0 || well < 0 || keys.contains("analyte")) {
      return Optional.empty();
    }
    List<Integer> analytes =
        IntStream.range(0, keys.size())
            .filter(
                i ->
                    !keys.get(i).isEmpty()
                        && i != group
                        && i != statistic
                        && i != well
                        && i != codes)
            .boxed()
            .toList();
    return Optional.of(
        new ReportHeader(line, group, statistic, well, codes < 0 ? null : codes, analytes));
  }

  static Optional<ReportHeader> first(Grid grid) {
    return grid.lines().stream().flatMap(line -> of(line).stream()).findFirst();
  }

  /** Without the columns that someone added, such as remarks or the patients' ages. */
  ReportHeader withoutAddedColumns(Grid grid, Findings findings) {
    List<Grid.Line> body = body(grid);
    boolean othersHaveUnits = analytes.stream().anyMatch(this::looksMeasured);
    Map<String, Boolean> isOfPanel = new HashMap<>();
    List<Grid.Line> panelRows =
        body.stream()
            .filter(
                row ->
                    isOfPanel.computeIfAbsent(
                        row.cell(statistic),
                        label ->
                            Text.key(label).equals(Labels.MODEL)
                                || Labels.limit(label).isPresent()))
            .toList();
    List<Integer> kept = new ArrayList<>();
    for (int column : analytes) {
      boolean inPanel = panelRows.stream().anyMatch(row -> !row.cell(column).isEmpty());
      boolean hasNumbers =
          body.stream().anyMatch(row -> NUMBER.matcher(row.cell(column)).matches());
      boolean reference = new Analyte(1, line.cell(column), "", Map.of(), null).isReference();
      if (looksMeasured(column) || (hasNumbers && (inPanel || reference || !othersHaveUnits))) {
        kept.add(column);
      } else {
        findings.add(
            Finding.note(
                Check.MALFORMED_ROW,
                "The column "
                    + Text.quote(line.cell(column))
                    + " does not look like one of Q-View's, so it is not an analyte. It is kept in"
                    + " the report text only."));
      }
    }
    return new ReportHeader(line, group, statistic, well, errorCodes, kept);
  }

  /** Whether the heading ends in a unit, and not in one of a person or a schedule. */
  private boolean looksMeasured(int column) {
    String heading = Text.plainBrackets(line.cell(column));
    return heading.endsWith(")") && !ABOUT_THE_SAMPLE.matcher(heading).matches();
  }

  /** The lines under this header, without the repeats of it that a paged printout has. */
  List<Grid.Line> body(Grid grid) {
    return grid.lines().stream()
        .filter(row -> row.number() > line.number() && !row.cells().equals(line.cells()))
        .toList();
  }
}
