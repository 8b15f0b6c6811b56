package app.wellread.read.report;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Check;
import app.wellread.assay.Choices;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import app.wellread.read.sheet.Workbooks;
import app.wellread.read.sheet.Worksheet;
import app.wellread.read.text.Decoded;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads report exports, grids of intensities and templates, as text or as workbooks. */
public final class ExportReader {
  private static final Pattern LINE_START = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

  /** A report's text, and what to add to the file's name if the file holds several. */
  private record Part(String suffix, String text, Source.Method method) {}

  private ExportReader() {}

  /** {@code encoding} is the user's choice for text that is not Unicode; null to guess it. */
  public static Contents readText(Path file, String fileName, @Nullable Charset encoding)
      throws IOException {
    Decoded decoded = decode(file, encoding);
    String text = decoded.text();
    long size = Files.size(file);
    // A table with other headings may have another delimiter, which Grid.parse would trip over.
    Grid grid = Grid.hasKnownHeading(text) ? Grid.parse(text) : Grid.parseTable(text);
    if (ReportHeader.first(grid).isPresent()) {
      return plates(fileName, split(text, grid, ""), decoded.findings());
    } else if (IntensityGrid.recognises(grid)) {
      return plates(fileName, List.of(new Part("", text, Source.Method.GRID)), decoded.findings());
    } else if (!TemplateParser.recognises(grid)) {
      boolean table = !grid.lines().isEmpty() && grid.lines().get(0).cells().contains("sample_id");
      throw table
          ? ReadException.wrongKind(
              "a table that Wellread wrote, or one like it", ReadException.DROP_SAVED)
          : neither("a text file");
    } else if (size > Limits.TEMPLATE_BYTES) {
      throw ReadException.tooLarge("template", size, Limits.TEMPLATE_BYTES);
    }
    return new Contents.Layout(
        TemplateParser.parse(grid, fileName).withFindings(decoded.findings()));
  }

  static Decoded decode(Path file, @Nullable Charset encoding) throws IOException {
    if (Files.size(file) > Limits.REPORT_BYTES) {
      throw ReadException.tooLarge("text file", Files.size(file), Limits.REPORT_BYTES);
    }
    Decoded decoded = Decoded.of(Files.readAllBytes(file), encoding);
    if (decoded.text().indexOf(0) >= 0) {
      throw ReadException.damaged(
          "This text has zero bytes in it, so part of it is lost.",
          "Export the file again from Q-View.");
    }
    return decoded;
  }

  public static Contents readWorkbook(Path file, String fileName, boolean zipped)
      throws IOException {
    List<Worksheet> all = Workbooks.read(file, zipped);
    List<Worksheet> hidden = all.stream().filter(Worksheet::isHidden).toList();
    List<Finding> findings =
        new ArrayList<>(leftOut(hidden, "The workbook hides", Finding.Severity.NOTE));
    List<Part> reports = new ArrayList<>();
    List<Worksheet> others = new ArrayList<>();
    for (Worksheet sheet : all.stream().filter(each -> each.rowCount() > 0).toList()) {
      Optional<ReportHeader> header = ReportHeader.first(sheet.grid());
      if (header.isPresent()) {
        // The sheet's numbers take the decimal mark that its cells of text use.
        List<Grid.Line> body = header.get().body(sheet.grid(number -> "0"));
        String text =
            sheet.text(new CellReader(header.get(), body, Grid.SHEET, new Findings()).mark());
        reports.addAll(split(text, Grid.parse(text), sheet.name()));
      } else if (IntensityGrid.recognises(sheet.grid())) {
        reports.add(new Part(sheet.name(), sheet.text('.'), Source.Method.GRID));
      } else {
        others.add(sheet);
      }
    }
    if (!reports.isEmpty()) {
      findings.addAll(leftOut(others, "No report is on", Finding.Severity.NOTE));
      return plates(fileName, reports, findings);
    } else if (UserTables.isOurs(others)) {
      throw ReadException.wrongKind("a workbook that Wellread wrote", ReadException.DROP_SAVED);
    }
    String what = hidden.isEmpty() ? "a workbook" : "a workbook, its hidden sheets apart,";
    Worksheet first =
        others.stream()
            .filter(sheet -> TemplateParser.recognises(sheet.grid()))
            .findFirst()
            .orElseThrow(() -> neither(what));
    others.remove(first);
    findings.addAll(
        leftOut(
            others,
            "The template was taken from sheet " + Text.quote(first.name()) + ", not from",
            Finding.Severity.WARNING));
    return new Contents.Layout(TemplateParser.parse(first.grid(), fileName).withFindings(findings));
  }

  private static List<Finding> leftOut(
      List<Worksheet> sheets, String why, Finding.Severity severity) {
    String names = sheets.stream().map(sheet -> Text.quote(sheet.name())).collect(joining(", "));
    return sheets.isEmpty()
        ? List.of()
        : List.of(
            Finding.note(Check.SHEETS, why + " " + names + ", which was not read.").as(severity));
  }

  private static ReadException neither(String what) {
    return ReadException.wrongKind(
        what
            + " with neither a report's header row (Well Group, Statistic, Well) nor a template's"
            + " Group Name section",
        ReadException.DROP_INSTEAD);
  }

  /** Reports pasted one under another are several plates. A header repeated on its own is not. */
  private static List<Part> split(String text, Grid grid, String suffix) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    ReportHeader previous = null;
    for (int i = 0; i < grid.lines().size(); i++) {
      Optional<ReportHeader> header = ReportHeader.of(grid.lines().get(i));
      if (header.isEmpty()) {
        continue;
      }
      int top = i;
      while (previous != null && isPreamble(grid.lines().get(top - 1), previous)) {
        top--;
      }
      if (previous != null
          && (top < i || !previous.line().cells().equals(header.get().line().cells()))) {
        starts.add(grid.lines().get(top).number() - 1);
      }
      previous = header.get();
    }
    if (starts.size() == 1) {
      return List.of(new Part(suffix, text, Source.Method.EXPORT));
    }
    List<String> lines = LINE_START.splitAsStream(text).toList();
    starts.add(lines.size());
    return IntStream.range(1, starts.size())
        .mapToObj(
            i ->
                new Part(
                    (suffix + " " + i).strip(),
                    String.join("", lines.subList(starts.get(i - 1), starts.get(i))),
                    Source.Method.EXPORT))
        .toList();
  }

  private static boolean isPreamble(Grid.Line line, ReportHeader header) {
    return line.number() > header.line().number()
        && line.cell(header.well()).isEmpty()
        && PreambleParser.field(line).isPresent();
  }

  private static Contents plates(String fileName, List<Part> reports, List<Finding> findings)
      throws ReadException {
    if (reports.size() > Limits.ARCHIVE_FILES) {
      throw ReadException.tooMany("reports", Limits.ARCHIVE_FILES);
    }
    // A report that was pasted twice is one plate.
    Map<Report, Part> distinct = new LinkedHashMap<>();
    long cells = 0;
    for (Part part : reports) {
      Report report = ReportParser.parse(part.text());
      cells += report.cells();
      Grid.checkSize(0, cells);
      distinct.putIfAbsent(report, part);
    }
    List<Finding> all = new ArrayList<>(findings);
    if (distinct.size() < reports.size()) {
      all.add(
          Finding.note(
              Check.SHEETS, "The file holds the same report more than once. It counts once."));
    }

    Study study = Study.EMPTY;
    for (Map.Entry<Report, Part> each : distinct.entrySet()) {
      Part part = each.getValue();
      Source source =
          new Source(
              fileName,
              part.method(),
              Source.now(),
              Source.Layout.NONE,
              List.of(PreambleParser.describe(part.text())),
              Map.of(),
              all);
      String name = Source.plateName(fileName) + (distinct.size() > 1 ? " - " + part.suffix() : "");
      study = study.add(new Plate(name, source, 1, each.getKey(), Choices.NONE));
    }
    return new Contents.Plates(study, false);
  }
}
