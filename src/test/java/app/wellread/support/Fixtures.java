package app.wellread.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Geometry;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.intake.Answers;
import app.wellread.intake.Assembly;
import app.wellread.intake.EditsImport;
import app.wellread.intake.LocalFiles;
import app.wellread.intake.Room;
import app.wellread.intake.StudyAssembler;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.files.FileReader;
import app.wellread.read.report.UserTables;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Short ways from text to plates, and from plates to rows that can be compared. */
public final class Fixtures {
  private Fixtures() {}

  public static Contents read(byte[] bytes, String name) throws IOException {
    Path file = Files.createTempFile("wellread-test", null);
    try {
      return PlateReader.read(Files.write(file, bytes), name);
    } finally {
      Files.delete(file);
    }
  }

  /** What a command makes of these files, folders and zips. */
  public static Assembly assemble(Path... paths) throws IOException {
    try (LocalFiles files = new LocalFiles(true, false, LocalFiles.Witness.NONE)) {
      return StudyAssembler.assemble(
          Study.EMPTY,
          files.list(List.of(paths), path -> path.getFileName().toString(), null),
          Answers.NONE,
          Room.UNLIMITED);
    }
  }

  public static Study study(Contents contents) {
    return ((Contents.Plates) contents).study();
  }

  public static Plate plate(byte[] bytes) throws IOException {
    return study(read(bytes, "plate.csv")).plates().get(0);
  }

  public static Plate plate(String report) throws IOException {
    return plate(report.getBytes(UTF_8));
  }

  public static Plate plate(Path file) throws IOException {
    return study(PlateReader.read(file, file.getFileName().toString())).plates().get(0);
  }

  /** A report of the given rows under a header with these analytes. */
  public static String report(String analytes, String... rows) {
    return "Well Group,Statistic,Well,Error Codes,"
        + analytes
        + "\n"
        + String.join("\n", rows)
        + "\n";
  }

  public static Template template(byte[] bytes) throws IOException {
    return ((Contents.Layout) read(bytes, "template.csv")).template();
  }

  public static Template template(String text) throws IOException {
    return template(text.getBytes(UTF_8));
  }

  public static StudyAnalysis analysis(Plate... plates) {
    return new StudyAnalysis(
        Arrays.stream(plates).reduce(Study.EMPTY, Study::add, (one, other) -> one));
  }

  public static List<String> rows(Plate plate, TableName table, String... columns) {
    return rows(analysis(plate), table, columns);
  }

  /** The chosen columns of each row, or all of them, joined by bars. */
  public static List<String> rows(StudyAnalysis study, TableName name, String... columns) {
    Table table = name.of(study);
    int[] chosen =
        columns.length == 0
            ? IntStream.range(0, table.columns().size()).toArray()
            : Arrays.stream(columns).mapToInt(table::indexOf).toArray();
    return table
        .rows()
        .map(
            row ->
                Arrays.stream(chosen).mapToObj(i -> Table.text(row.get(i))).collect(joining("|")))
        .toList();
  }

  public static List<String> checks(Plate plate) {
    return plate.readingFindings().stream().map(finding -> finding.check().id()).toList();
  }

  public static byte[] bytes(Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toByteArray();
  }

  public static byte[] zip(Map<String, byte[]> files) throws IOException {
    return bytes(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              zip.putNextEntry(new ZipEntry(file.getKey()));
              zip.write(file.getValue());
            }
          }
        });
  }

  public static Map<String, byte[]> unzip(byte[] zip) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  /** The judgement of a plate that is open on its own. */
  public static Judgement judge(Plate plate) {
    StudyAnalysis study = analysis(plate);
    return study.judge(study.plates().get(0));
  }

  /** The verdict of a plate that is open on its own, with its headline. */
  public static Verdict verdict(Plate plate) {
    StudyAnalysis study = analysis(plate);
    return study.verdict(study.plates().get(0));
  }

  /** The titles of the Overview's lines, without the notes. */
  public static List<String> causes(Plate plate) {
    return judge(plate).reviewItems().stream()
        .filter(cause -> !cause.isNote())
        .map(ReviewItem::title)
        .toList();
  }

  /** Those rows that start with a prefix, without it. */
  public static List<String> after(String prefix, List<String> rows) {
    return rows.stream()
        .filter(row -> row.startsWith(prefix))
        .map(row -> row.substring(prefix.length()))
        .toList();
  }

  public static UserTables tables(byte[] bytes, String name) throws IOException {
    Path file = Files.createTempFile("wellread-test", null);
    try {
      return FileReader.readTables(Files.write(file, bytes), name, null);
    } finally {
      Files.delete(file);
    }
  }

  public static Study withEdits(Study study, byte[] table) throws IOException {
    return EditsImport.apply(
        study,
        tables(table, "edits.csv").edits().orElseThrow(),
        new InputFile("edits.csv", ""),
        false);
  }

  /**
   * Each row gives action, wells, sample_id, analyte, value, reason and checks, parted by
   * semicolons.
   */
  public static Plate edited(Plate plate, String... rows) throws IOException {
    return withEdits(
            Study.of(plate),
            ("action;wells;sample_id;analyte;value;reason;checks\n" + String.join("\n", rows))
                .getBytes(UTF_8))
        .plates()
        .get(0);
  }

  /** The study as it comes back from its Wellread file. */
  public static Study reopened(Study study) throws IOException {
    return study(read(bytes(Format.JSON.of(new StudyAnalysis(study), Csv.FILE)), "saved.json"));
  }

  /**
   * The study with a sample sheet and an analyte sheet, whose rows follow their usual headings. A
   * slash parts the sample sheet's rows.
   */
  public static StudyAnalysis withSheets(StudyAnalysis study, String samples, String... analytes)
      throws IOException {
    AnalyteSheet sheet =
        tables(
                ("analyte;name;unit;categories;when;derive;compare\n" + String.join("\n", analytes))
                    .getBytes(UTF_8),
                "a.csv")
            .analytes()
            .orElseThrow();
    FinalOptions options = study.study().finalOptions().with(sheet);
    return study.with(
        samples.isEmpty()
            ? options
            : options.withSamples(
                tables(samples.replace('/', '\n').getBytes(UTF_8), "s.csv").sampleSheets().get(0),
                null));
  }

  /** A plate of single wells. Each row gives a sample and its cells. */
  public static Plate singles(String analytes, String... rows) throws IOException {
    List<Well> wells = new Geometry(8, 12).wells();
    return plate(
        report(
            analytes,
            IntStream.range(0, rows.length)
                .mapToObj(
                    i -> rows[i].replaceFirst(",", ",Reduced Concentration," + wells.get(i) + ",,"))
                .toArray(String[]::new)));
  }

  /** With single spaces, so that a sentence is found wherever its lines break. */
  public static String pdfText(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
    }
  }
}
