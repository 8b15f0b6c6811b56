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

/** Reads a text file or a workbook, by the {@link InputLayout} of its cells. */
public final class ExportReader {
  private static final Pattern LINE_START = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

  /** A report's text, and what to add to the file's name if the file holds several. */
  private record Part(String suffix, String text, Source.Method method) {}

  private ExportReader() {}

  /** {@code encoding} is the user's choice for text that is not Unicode; null to guess it. */
  public static FileContent readText(Path file, String fileName, @Nullable Charset encoding)
      throws IOException {
    Decoded decoded = decode(file, encoding);
    String text = decoded.text();

    // A table with other headings may have another delimiter, which Grid.parse would trip over.
    Grid grid = Grid.hasKnownHeading(text) ? Grid.parse(text) : Grid.parseTable(text);
    return switch (InputLayout.of(grid)) {
      case REPORT -> plates(fileName, split(text, grid, ""), decoded.findings());
      case INTENSITY_GRID ->
          plates(fileName, List.of(new Part("", text, Source.Method.GRID)), decoded.findings());
      case TEMPLATE -> {
        if (Files.size(file) > Limits.TEMPLATE_BYTES) {
          throw ReadException.tooLarge("template", Files.size(file), Limits.TEMPLATE_BYTES);
        }
        yield new FileContent.PlatePlan(
            TemplateParser.parse(grid, fileName).withFindings(decoded.findings()));
      }
      case EDITS, ANALYTE_SHEET, OTHER_TABLE ->
          new FileContent.Tables(
              UserTables.ofText(fileName, decoded), whyNoPlate(grid).in(fileName));
    };
  }

  private static ReadException whyNoPlate(Grid table) {
    return !table.lines().isEmpty() && table.lines().get(0).cells().contains("sample_id")
        ? ReadException.wrongKind(
            "a table that Wellread wrote, or one like it", ReadException.DROP_SAVED)
        : neither("a text file");
  }

  /** For a file that the user has said is one of their own tables, whatever else it looks like. */
  public static UserTables tablesInText(Path file, String fileName, @Nullable Charset encoding)
      throws IOException {
    return UserTables.ofText(fileName, decode(file, encoding));
  }

  /** The same for a workbook. */
  public static UserTables tablesInWorkbook(Path file, String fileName, boolean zipped)
      throws IOException {
    return UserTables.ofWorkbook(fileName, Workbooks.read(file, zipped));
  }

  private static Decoded decode(Path file, @Nullable Charset encoding) throws IOException {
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

  public static FileContent readWorkbook(Path file, String fileName, boolean zipped)
      throws IOException {
    List<Worksheet> all = Workbooks.read(file, zipped);
    List<Worksheet> hidden = all.stream().filter(Worksheet::isHidden).toList();
    List<Finding> findings =
        new ArrayList<>(leftOut(hidden, "The workbook hides", Finding.Severity.NOTE));
    List<Part> reports = new ArrayList<>();
    List<Worksheet> others = new ArrayList<>();
    List<Worksheet> templates = new ArrayList<>();
    for (Worksheet sheet : all.stream().filter(each -> each.rowCount() > 0).toList()) {
      switch (InputLayout.of(sheet.grid())) {
        case REPORT -> reports.addAll(reportsOn(sheet));
        case INTENSITY_GRID ->
            reports.add(new Part(sheet.name(), sheet.text('.'), Source.Method.GRID));
        case TEMPLATE -> {
          templates.add(sheet);
          others.add(sheet);
        }
        case EDITS, ANALYTE_SHEET, OTHER_TABLE -> others.add(sheet);
      }
    }
    if (!reports.isEmpty()) {
      findings.addAll(leftOut(others, "No report is on", Finding.Severity.NOTE));
      return plates(fileName, reports, findings);
    }
    UserTables tables = UserTables.ofWorkbook(fileName, all);
    if (tables.isOurWorkbook()) {
      return new FileContent.Tables(
          tables,
          ReadException.wrongKind("a workbook that Wellread wrote", ReadException.DROP_SAVED)
              .in(fileName));
    } else if (templates.isEmpty()) {
      return new FileContent.Tables(
          tables,
          neither(hidden.isEmpty() ? "a workbook" : "a workbook, its hidden sheets apart,")
              .in(fileName));
    }
    Worksheet first = templates.get(0);
    others.remove(first);
    findings.addAll(
        leftOut(
            others,
            "The template was taken from sheet " + Text.quote(first.name()) + ", not from",
            Finding.Severity.WARNING));
    return new FileContent.PlatePlan(
        TemplateParser.parse(first.grid(), fileName).withFindings(findings));
  }

  /** The sheet's numbers take the decimal mark that its cells of text use. */
  private static List<Part> reportsOn(Worksheet sheet) throws ReadException {
    ReportHeader header = ReportHeader.first(sheet.grid()).orElseThrow();
    List<Grid.Line> body = header.body(sheet.grid(number -> "0"));
    String text = sheet.text(new CellReader(header, body, Grid.SHEET, new Findings()).mark());
    return split(text, Grid.parse(text), sheet.name());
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

  private static FileContent plates(String fileName, List<Part> reports, List<Finding> findings)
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
    return new FileContent.Plates(study);
  }
}
