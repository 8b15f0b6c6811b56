package app.wellread.read;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Check;
import app.wellread.assay.Choices;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads report exports and templates, as text or as workbooks. */
final class ExportReader {
  private static final Pattern LINE_START = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

  /** A report's text, and what to add to the file's name if the file holds several. */
  private record Part(String suffix, String text) {}

  private ExportReader() {}

  static Contents readText(Path file, String fileName) throws IOException {
    long size = Files.size(file);
    if (size > Limits.REPORT_BYTES) {
      throw ReadException.tooLarge("text file", size, Limits.REPORT_BYTES);
    }
    String text = Text.decode(Files.readAllBytes(file));
    if (text.indexOf(0) >= 0) {
      throw ReadException.damaged(
          "This text has zero bytes in it, so part of it is lost.",
          "Export the file again from Q-View.");
    }
    Grid grid = Grid.parse(text);
    if (ReportHeader.first(grid).isPresent()) {
      return plates(fileName, split(text, grid, ""), List.of());
    } else if (!TemplateParser.recognises(grid)) {
      boolean table = !grid.lines().isEmpty() && grid.lines().get(0).cells().contains("sample_id");
      throw table
          ? ReadException.wrongKind(
              "a table that Wellread wrote, or one like it", FileKind.DROP_SAVED)
          : neither("a text file");
    } else if (size > Limits.TEMPLATE_BYTES) {
      throw ReadException.tooLarge("template", size, Limits.TEMPLATE_BYTES);
    }
    return new Contents.Layout(TemplateParser.parse(grid, fileName));
  }

  static Contents readWorkbook(Path file, String fileName, boolean zipped) throws IOException {
    List<Worksheet> sheets =
        Workbooks.read(file, zipped).stream().filter(sheet -> sheet.rowCount() > 0).toList();
    List<Part> reports = new ArrayList<>();
    List<Worksheet> others = new ArrayList<>();
    for (Worksheet sheet : sheets) {
      Optional<ReportHeader> header = ReportHeader.first(sheet.grid());
      if (header.isPresent()) {
        String text = sheet.reportText(header.get());
        reports.addAll(split(text, Grid.parse(text), sheet.name()));
      } else {
        others.add(sheet);
      }
    }
    if (!reports.isEmpty()) {
      return plates(fileName, reports, leftOut(others, "No report is on", Finding.Severity.NOTE));
    }
    Worksheet first =
        sheets.stream()
            .filter(sheet -> TemplateParser.recognises(sheet.grid()))
            .findFirst()
            .orElseThrow(
                () ->
                    sheets.stream().anyMatch(sheet -> sheet.name().equals("report_csv"))
                        ? ReadException.wrongKind(
                            "a workbook that Wellread wrote", FileKind.DROP_SAVED)
                        : neither("a workbook"));
    others.remove(first);
    Template template = TemplateParser.parse(first.grid(), fileName);
    List<Finding> findings = new ArrayList<>(template.findings());
    findings.addAll(
        leftOut(
            others,
            "The template was taken from sheet " + Text.quote(first.name()) + ", not from",
            Finding.Severity.WARNING));
    return new Contents.Layout(
        new Template(fileName, template.geometry(), template.assignments(), findings));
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
        FileKind.DROP_INSTEAD);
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
      return List.of(new Part(suffix, text));
    }
    List<String> lines = LINE_START.splitAsStream(text).toList();
    starts.add(lines.size());
    return IntStream.range(1, starts.size())
        .mapToObj(
            i ->
                new Part(
                    (suffix + " " + i).strip(),
                    String.join("", lines.subList(starts.get(i - 1), starts.get(i)))))
        .toList();
  }

  private static boolean isPreamble(Grid.Line line, ReportHeader header) {
    return line.number() > header.line().number()
        && line.cell(header.well()).isEmpty()
        && Preamble.field(line).isPresent();
  }

  private static Contents plates(String fileName, List<Part> reports, List<Finding> findings)
      throws ReadException {
    if (reports.size() > Limits.ARCHIVE_FILES) {
      throw ReadException.tooMany("reports", Limits.ARCHIVE_FILES);
    }
    Study study = Study.EMPTY;
    for (Part part : reports) {
      Source source = Source.export(fileName, List.of(Preamble.describe(part.text())), findings);
      String name =
          PlateReader.plateName(fileName) + (reports.size() > 1 ? " - " + part.suffix() : "");
      study = study.add(new Plate(name, source, 1, ReportParser.parse(part.text()), Choices.NONE));
      Grid.checkSize(0, study.cells());
    }
    return new Contents.Plates(study, false);
  }
}
