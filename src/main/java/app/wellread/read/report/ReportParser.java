package app.wellread.read.report;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Limits;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.Report;
import app.wellread.assay.ReportRow;
import app.wellread.assay.ReportRow.Label;
import app.wellread.assay.Statistic;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.read.ReadException;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses the text of one report, whether it was stored in a project, exported or salvaged. */
public final class ReportParser {
  private static final Pattern WELL_SEPARATOR = Pattern.compile("\\s*[,;]\\s*|(?<=\\d)\\s+");

  private final Grid grid;
  private final ReportHeader header;
  private final Findings findings = new Findings();
  private final CellReader cells;
  private final Panel panel;
  private final Grouping grouping;

  private final int usualWidth;

  private final Map<String, Label> labels = new HashMap<>();
  private final Map<String, List<Well>> wellLists = new HashMap<>();

  /** The name that heads the rows being read, until a group has taken it. */
  private String block = "";

  private ReportParser(Grid grid, ReportHeader found) throws ReadException {
    this.grid = grid;
    if (found.analytes().size() > Limits.ANALYTES) {
      throw ReadException.tooMany("analytes", Limits.ANALYTES);
    }
    List<Grid.Line> body = found.body(grid);
    Grid.checkSize(body.size(), (long) body.size() * found.analytes().size());
    header = found.withoutAddedColumns(grid, findings);
    usualWidth =
        Grid.usualWidth(
            Stream.concat(
                Stream.of(found.line()),
                body.stream().filter(row -> !row.cell(found.statistic()).isEmpty())));
    cells = new CellReader(header, body, grid.delimiter(), findings);
    panel = new Panel(header, cells, findings);
    grouping = new Grouping(cells, findings);
  }

  /** Parses a report or, failing that, a grid of intensities. */
  public static Report parse(String text) throws ReadException {
    Grid grid = Grid.parse(text);
    InputLayout layout = InputLayout.of(grid);
    if (layout == InputLayout.INTENSITY_GRID) {
      return IntensityGrid.parse(grid);
    } else if (layout != InputLayout.REPORT) {
      throw ReadException.damaged(
          "The report lacks the header row “Well Group, Statistic, Well”.",
          "Export the report again from Q-View.");
    }
    ReportHeader header = ReportHeader.first(grid).orElseThrow();
    List<Grid.Line> body = header.body(grid);
    ReportParser inOrder = new ReportParser(grid, header);
    Report report = inOrder.read(body);
    if (!SortedSheet.looksSorted(header, body, inOrder.grouping.orphans())) {
      return report;
    }
    ReportParser byWells = new ReportParser(grid, header);
    return byWells.read(SortedSheet.regroup(header, body, byWells.findings));
  }

  private Report read(List<Grid.Line> body) throws ReadException {
    for (Grid.Line line : body) {
      if (ReportHeader.of(line).isPresent()) {
        throw ReadException.damaged(
            "A second, different report starts on line " + line.number() + ".",
            "Save each report in a file of its own.");
      }
      read(line);
    }
    List<WellGroup> groups = Conflicts.resolve(grouping.groups(), panel.columns(), findings);
    if (groups.isEmpty()) {
      findings.add(
          Finding.error(
              Check.NO_REPORT,
              "The report has a header but no wells. Assign the wells in Q-View and generate it"
                  + " again."));
    }
    List<Analyte> analytes = panel.analytes();
    Labels.notUnderstood(groups, analytes).ifPresent(findings::add);
    return new Report(PreambleParser.read(grid, header), analytes, groups, findings.list());
  }

  private void read(Grid.Line line) throws ReadException {
    String label = line.cell(header.statistic());
    if (!line.cell(header.group()).isEmpty()) {
      block = line.cell(header.group());
      grouping.endGroup();
    }
    boolean noValues = header.analytes().stream().allMatch(column -> line.cell(column).isEmpty());
    boolean limits = block.equalsIgnoreCase("Lot") || block.equalsIgnoreCase("Assay");
    if (!Text.isBlank(line.cell(header.well()))) {
      // A well's row under the limits has lost its name.
      block = limits ? line.cell(header.group()) : block;
      addToGroup(line);
    } else if (label.isEmpty() && noValues) {
      // A heading, a footer or a remark.
    } else if (Text.key(label).equals(Labels.MODEL)) {
      panel.addModels(line);
    } else if (limits && Labels.limit(label).isPresent()) {
      if (linesUp(line)) {
        panel.addLimits(line, block.equalsIgnoreCase("Lot"), Labels.limit(label).get());
      }
    } else if (!limits && (grouping.inGroup() || label(label).measure() != Measure.OTHER)) {
      addToGroup(line);
    } else {
      findings.add(
          Finding.note(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " names no well and no known statistic. It is kept in the report text only."));
    }
  }

  private Label label(String text) {
    return labels.computeIfAbsent(text, Labels::parse);
  }

  private void addToGroup(Grid.Line line) throws ReadException {
    Label label = label(line.cell(header.statistic()));
    String wellCell = line.cell(header.well());
    List<Well> wells = wellLists.computeIfAbsent(wellCell, ReportParser::wells);
    boolean linesUp = linesUp(line);
    boolean percent = label.statistic() == Statistic.CV || label.measure() == Measure.OTHER;
    List<Reading> readings = new ArrayList<>();
    for (Analyte analyte : panel.columns()) {
      String cell = panel.cell(line, analyte);
      readings.add(
          linesUp
              ? cells.read(cell, percent, line.number())
              : Reading.flagged(cell, Flag.UNREADABLE));
    }
    String codes = line.cell(header.errorCodes());
    ReportRow row = new ReportRow(label, wells, Text.isBlank(codes) ? "" : codes, readings);
    String sample = grouping.add(block, row, line.number());
    block = "";
    if (wells.isEmpty() && (!Text.isBlank(wellCell) || label.statistic() == Statistic.REPLICATE)) {
      String message =
          Text.quote(wellCell)
              + " on line "
              + line.number()
              + " is not a well from A1 to P24, so this row is not on the plate map.";
      findings.add(Finding.warning(Check.UNREADABLE, message).at(sample, wells));
    }
    if (label.text().isEmpty()) {
      String message =
          "Line " + line.number() + " names no statistic, so it is in the measurements table only.";
      findings.add(Finding.warning(Check.MALFORMED_ROW, message).at(sample, wells));
    }
    for (Analyte analyte : panel.columns()) {
      if (linesUp && row.reading(analyte).flag() == Flag.UNREADABLE) {
        findings.add(unreadable(row, analyte, line.number()).at(sample, wells));
      }
    }
  }

  private static Finding unreadable(ReportRow row, Analyte analyte, int line) {
    String raw = row.reading(analyte).raw();
    String advice = Text.isError(raw) ? Text.RECALCULATE : "Look up the value in Q-View.";
    String message =
        Text.quote(raw) + " on line " + line + " is not a number. The text is kept. " + advice;
    Finding finding = Finding.warning(Check.UNREADABLE, message).about(analyte.name());
    return row.label().measure() == Measure.OTHER ? finding.as(Finding.Severity.NOTE) : finding;
  }

  /**
   * Whether the line's cells can be trusted to stand under their own headings; if not, says why.
   */
  private boolean linesUp(Grid.Line line) {
    Consumer<Finding> tell =
        finding -> findings.add(finding.at(null, wells(line.cell(header.well()))));
    int needed = header.line().cells().size();
    boolean beside = line.cells().size() > needed;
    boolean last = line.equals(grid.lines().get(grid.lines().size() - 1));
    if (beside && line.width() > header.line().width()) {
      tell.accept(
          Finding.error(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " has more cells than the header, so its values cannot be matched to analytes"
                  + " and are left empty. Look for a stray separator in it."));
      return false;
    } else if (line.width() < Math.max(needed, usualWidth) && last && grid.unterminated()) {
      tell.accept(
          Finding.error(
              Check.DAMAGED,
              "The report breaks off in line "
                  + line.number()
                  + ". That line's values are left empty, and any after it are lost. Export the"
                  + " report again."));
      return false;
    } else if (!beside && line.width() > Math.max(header.line().width(), usualWidth)) {
      tell.accept(
          Finding.warning(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " has more separators than the others. Check that its values stand under the"
                  + " right analytes."));
    } else if (line.width() < needed) {
      tell.accept(
          Finding.warning(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " has fewer cells than the header. Check that its values stand under the right"
                  + " analytes."));
    } else if (IntStream.range(0, line.cells().size())
        .anyMatch(i -> header.line().cell(i).isEmpty() && !line.cell(i).isEmpty())) {
      tell.accept(
          Finding.warning(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " has a cell under no heading. It was not read; check that"
                  + " the row has not slipped."));
    }
    return true;
  }

  /** Empty unless every item of the list is a well. */
  public static List<Well> wells(String list) {
    if (list.length() > 4000) {
      return List.of();
    }
    List<Optional<Well>> items = WELL_SEPARATOR.splitAsStream(list).map(Well::parse).toList();
    return items.stream().allMatch(Optional::isPresent)
        ? items.stream().map(Optional::orElseThrow).distinct().toList()
        : List.of();
  }
}
