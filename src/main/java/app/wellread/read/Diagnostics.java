package app.wellread.read;

import static java.util.stream.Collectors.groupingBy;

import app.wellread.assay.Companions;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Study;
import app.wellread.assay.Version;
import app.wellread.h2.Database;
import app.wellread.h2.FileHeader;
import app.wellread.h2.H2Exception;
import app.wellread.h2.TableSchema;
import app.wellread.read.files.FileKind;
import app.wellread.read.files.FileReader;
import app.wellread.read.files.Member;
import app.wellread.read.files.Members;
import app.wellread.read.files.ScratchFiles;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.project.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Describes a file's structure for a bug report. Nothing that a user typed or an instrument
 * measured may appear, so free text passes only where it is made of known words.
 */
final class Diagnostics {
  private static final Pattern USUAL_NAME =
      Pattern.compile(
          "project\\.info|Q-View Project\\.(h2|mv|data|lobs|trace)\\.db"
              + "|\\d{1,9}\\.t\\d{1,9}\\.lob\\.db");
  private static final Pattern WORD = Pattern.compile("(?i)\\(replicate \\d{1,2}\\)|[^\\s()%]+");
  private static final Set<String> LABEL_WORDS =
      Set.of(
          "pixel",
          "intensity",
          "reduced",
          "concentration",
          "average",
          "std",
          "dev",
          "cv",
          "coefficient",
          "of",
          "variation",
          "theoretical",
          "backfit",
          "percent",
          "upper",
          "lower",
          "limit",
          "quantification",
          "detection",
          "assay",
          "control",
          "range",
          "high",
          "low",
          "regression",
          "model",
          "standard",
          "deviation",
          "recovery",
          "raw",
          "negative",
          "subtracted",
          "mean",
          "median");
  private static final int MAX_LINES = 200;

  private final StringBuilder out = new StringBuilder();

  private Diagnostics() {}

  static String of(Path file) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.line(
        "Wellread "
            + Version.NUMBER
            + " diagnostics. Structure only: no cell value and no sample, project, user or file"
            + " name.");
    try {
      diagnostics.describe(file);
    } catch (ReadException e) {
      diagnostics.line("Reading stopped: " + e.kind() + ", at: " + e.where());
    } catch (IOException e) {
      diagnostics.line("Reading stopped: " + e.getClass().getSimpleName());
    }
    return diagnostics.out.toString();
  }

  static String of(Plate plate) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.describe(plate);
    return diagnostics.out.toString();
  }

  private void line(String text) {
    out.append(text).append('\n');
  }

  private void describe(Path file) throws IOException {
    if (Files.isDirectory(file) || FileKind.of(file) == FileKind.ZIP) {
      describeMany(file);
      return;
    }
    line("Size: " + Files.size(file) + " bytes");
    FileKind kind = FileKind.of(file);
    line("Kind: " + kind);
    if (kind == FileKind.PROJECT) {
      try (ProjectFile project = ProjectFile.open(file)) {
        describe(project.container());
        project.problem().ifPresent(problem -> line("Database problem: " + problem));
        Database database = project.database();
        if (database != null) {
          describe(database);
        }
      }
    }
    Contents contents = BatchReader.contents(FileReader.read(file, "file", null));
    if (contents instanceof Contents.Plates plates) {
      plates.study().plates().stream().limit(MAX_LINES).forEach(this::describe);
    } else if (contents instanceof Contents.Layout layout) {
      line(
          "Template: "
              + layout.template().geometry()
              + ", "
              + layout.template().assignments().size()
              + " wells assigned");
      describe(layout.template().findings());
    }
    line("Reading finished.");
  }

  private void describeMany(Path folder) throws IOException {
    PlateAssembler assembler = new PlateAssembler();
    List<ReadException> failures = new ArrayList<>();
    Study study = Study.EMPTY;
    try (ScratchFiles scratch = new ScratchFiles()) {
      for (Member member : Members.of(folder, "folder", null, scratch).files()) {
        InputFile input = new InputFile(member.path(), "");
        try (ScratchFiles unpacked = new ScratchFiles()) {
          Contents contents =
              BatchReader.contents(FileReader.read(member, unpacked, null).content());
          if (contents instanceof Contents.Plates found) {
            study = assembler.add(study, found, input);
          } else if (contents instanceof Contents.Layout layout) {
            assembler.add(new LooseTemplate(layout.template(), input));
          }
        } catch (ReadException e) {
          if (member.isMissed(e)) {
            failures.add(e);
          }
        }
      }
    }
    study = assembler.finish(study);
    line("A folder or a zip, with " + Numbers.count(study.plates().size(), "plate"));
    failures.stream()
        .limit(MAX_LINES)
        .forEach(cause -> line("Reading stopped: " + cause.kind() + ", at: " + cause.where()));
    study.plates().stream().limit(MAX_LINES).forEach(this::describe);
    line("Reading finished.");
  }

  private void describe(Container container) {
    line(
        "Container: header "
            + (container.isTrusted() ? "adds up" : "does not add up")
            + ", "
            + container.missingBytes()
            + " bytes missing");
    container.layout().manifest().stream()
        .limit(MAX_LINES)
        .forEach(
            entry ->
                line(
                    "  entry "
                        + (USUAL_NAME.matcher(entry.name()).matches()
                            ? entry.name()
                            : "(name withheld)")
                        + (entry.size() == null ? "" : ", " + entry.size() + " bytes")));
    container.layout().segments().stream()
        .limit(MAX_LINES)
        .forEach(
            segment -> line("  segment at " + segment.offset() + ", " + segment.size() + " bytes"));
  }

  private void describe(Database database) throws IOException {
    FileHeader header = database.header();
    line(
        "H2: build "
            + database.build().orElse("not recorded")
            + ", format version "
            + header.writeVersion()
            + "/"
            + header.readVersion()
            + ", pages of "
            + header.pageSize()
            + " bytes, "
            + (header.closedCleanly() ? "closed cleanly" : "saved while open"));
    for (TableSchema table : database.tables()) {
      AtomicLong rows = new AtomicLong();
      String stop = "";
      try {
        database.scan(
            table,
            row -> {
              row.whole();
              rows.incrementAndGet();
            });
      } catch (H2Exception e) {
        stop = ", then stopped: " + e.reason();
      }
      line(
          "  table "
              + table.name()
              + " ("
              + String.join(", ", table.columns())
              + "): "
              + rows
              + " rows"
              + stop);
    }
  }

  private void describe(Plate plate) {
    Report report = plate.report();
    line(
        "Plate: read by "
            + plate.source().method().id()
            + ", "
            + plate.source().reports().size()
            + " reports, "
            + report.analytes().size()
            + " analyte columns, "
            + report.groups().size()
            + " groups");
    report.groups().stream()
        .flatMap(group -> group.rows().stream())
        .collect(
            groupingBy(
                row -> masked(row.label().text()), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .limit(MAX_LINES)
        .forEach(
            label -> line("  statistic " + label.getKey() + ": " + label.getValue() + " rows"));
    Companions companions = plate.companions();
    line(
        "  companion files: "
            + companions.exports().size()
            + ", values compared: "
            + companions.compared()
            + ", differing: "
            + companions.differing());
    describe(plate.readingFindings());
  }

  private void describe(List<Finding> findings) {
    findings.stream()
        .collect(groupingBy(Finding::check, TreeMap::new, Collectors.counting()))
        .forEach((check, count) -> line("  finding " + check.id() + ": " + count));
  }

  /** A slipped row can put a sample's name in the Statistic column. */
  private static String masked(String label) {
    return WORD.matcher(label)
        .replaceAll(
            word ->
                word.group().startsWith("(")
                        || LABEL_WORDS.contains(word.group().toLowerCase(Locale.ROOT))
                    ? "$0"
                    : "*");
  }
}
