package app.wellread.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Choices;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.chart.Figure;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.intake.EditsImport;
import app.wellread.read.files.FileReader;
import app.wellread.read.report.UserTables;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Jazzer's target, for the reader named by the property {@code reader}. An input may be refused
 * with a {@link ReadException}; whatever is accepted must give every table and chart.
 */
public final class Fuzz {
  private static final int PAGE = 2048;
  private static final Path FILE = scratch();

  private Fuzz() {}

  private static Path scratch() {
    try {
      Path file = Files.createTempFile("wellread-fuzz", null);
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    run(System.getProperty("reader"), input);
  }

  static void run(String reader, byte[] input) throws IOException {
    Files.write(FILE, reader.equals("pages") ? withChecksums(input) : input);
    try {
      if (reader.equals("pages") || reader.equals("container")) {
        browse();
      }
      StudyAnalysis study = reader.equals("table") ? withTables() : asRead();
      for (Table table : TableName.all(study)) {
        table
            .rows()
            .flatMap(List::stream)
            .forEach(
                cell ->
                    assertThat(!(cell instanceof Double number) || Double.isFinite(number))
                        .as(table.name())
                        .isTrue());
      }
      for (Figure.Name figure : Figure.Name.values()) {
        if (figure.isOfStudy()) {
          figure.of(study, study.finalSheet().analytes());
        } else {
          study.plates().stream().map(study::judge).forEach(figure::of);
        }
      }
      study.finalSheet().problems();
    } catch (ReadException e) {
      assertThat(e.kind()).isNotEqualTo(ReadException.Kind.INACCESSIBLE);
    }
  }

  private static StudyAnalysis asRead() throws IOException {
    Contents contents = PlateReader.read(FILE, "fuzz");
    return contents instanceof Contents.Layout layout
        ? Fixtures.analysis(
            Fixtures.plate(Fixtures.report("X (u)", "S,Pixel Intensity,A1,,1"))
                .with(Choices.NONE.withTemplate(layout.template())))
        : new StudyAnalysis(Fixtures.study(contents));
  }

  /** A small plate, with the input as its edits, its sample sheet and its analyte sheet. */
  private static StudyAnalysis withTables() throws IOException {
    UserTables tables = FileReader.readTables(FILE, "fuzz", null);
    InputFile file = new InputFile("fuzz", "");
    Study plain = Study.of(MadeUpPlate.clean().group("S", "9", "81").group("QC", "3").plate());
    StudyAnalysis study =
        new StudyAnalysis(
            tables
                .edits()
                .map(edits -> EditsImport.apply(plain, edits, file, false))
                .orElse(plain));
    return study.with(
        FinalOptions.STANDARD
            .with(tables.analytes().orElse(AnalyteSheet.NONE))
            .withSamples(
                SampleJoin.bestOf(tables.sampleSheets(), study.roster()).orElse(null), file));
  }

  private static void browse() throws IOException {
    try (ProjectFile project = PlateReader.open(FILE)) {
      for (String table : project.tableNames()) {
        project.table(table);
      }
      for (Attachment attachment : project.attachments().attachments()) {
        project.copy(attachment, OutputStream.nullOutputStream());
      }
    }
  }

  /** Mends the checksums of a bare database, so that mutations reach the code behind them. */
  static byte[] withChecksums(byte[] input) {
    byte[] bytes = input.clone();
    for (int id = 1, at = PAGE; at + PAGE <= bytes.length; id++, at += PAGE) {
      if (id <= 2) {
        CRC32 crc = new CRC32();
        crc.update(bytes, at + 4, PAGE - 4);
        ByteBuffer.wrap(bytes).putInt(at, (int) crc.getValue());
        continue;
      }
      int sum = 255;
      int sums = 255;
      for (int sampled : new int[] {0, 6, PAGE / 2 - 1, PAGE / 2, PAGE - 2, PAGE - 1}) {
        sum += bytes[at + sampled] & 255;
        sums += sum;
      }
      bytes[at + 1] = (byte) (((sum & 255) + (sum >> 8)) ^ id);
      bytes[at + 2] = (byte) (((sums & 255) + (sums >> 8)) ^ (id >> 8));
    }
    return bytes;
  }

  /** Writes starting inputs for each reader into a folder of its name. */
  public static void main(String[] args) throws IOException, SQLException {
    Path root = Files.createDirectories(Path.of(args[0]));
    SimulatedPlate small =
        new SimulatedPlate(1).analytes(List.of("CRP (µg/mL)")).samples(2, List.of("P 4x", "007"));
    Map<String, List<byte[]>> seeds =
        new HashMap<>(Map.of("pages", new ArrayList<>(), "container", new ArrayList<>()));
    for (H2Engine engine : H2Engine.values()) {
      for (ProjectBuilder.Saved saved : ProjectBuilder.Saved.values()) {
        Path file =
            new ProjectBuilder(engine)
                .saved(saved)
                .storedAs(
                    "REPORTHISTORY",
                    saved == ProjectBuilder.Saved.OPEN ? "VARCHAR" : "CLOB",
                    engine == H2Engine.V1_3 ? "DEFLATE" : "LZF")
                .report(small)
                .image(ProjectBuilder.image(60, "tiff", 1))
                .write(FILE);
        byte[] project = Files.readAllBytes(file);
        int start = (int) Fixtures.plate(file).source().layout().segments().get(0).offset();
        seeds
            .get("pages")
            .add(Arrays.copyOfRange(project, start, Math.min(project.length, start + 48 * PAGE)));
        seeds.get("container").add(Arrays.copyOf(project, Math.min(project.length, 64 * PAGE)));
      }
    }
    seeds
        .get("container")
        .add(
            ("1\nQ-View Project.lobs.db\n\n" + "-- H2 0.5/B -- \n".repeat(3) + small.report())
                .getBytes(UTF_8));
    seeds.put(
        "report",
        List.of(
            small.report().getBytes(UTF_8),
            SimulatedPlate.csv(small.rows(), ';', "\r\n").replace('.', ',').getBytes(ISO_8859_1),
            Spreadsheets.write(false, Map.of("S", small.rows()))));
    seeds.put(
        "grid",
        List.of(
            small.grid().getBytes(UTF_8), "X (spot 1);1;2\r\nA;1,5;Masked\r\n".getBytes(UTF_16LE)));
    seeds.put(
        "table",
        List.of(
            "plate,lot,action,wells,sample_id,analyte,value\n,,exclude,A3,,X,\n,,set_dilution,,S,,1:20\n,,control_range,,QC,,1..2\n,,use_recalculated\n,,set_type,A1,,,sample\n"
                .getBytes(UTF_8),
            "analyte,name,unit,categories,when\nX,Y,u,a < 5 <= b <= 9 < c,Y = a\nX,,,a <= 50 < b,\n"
                .getBytes(UTF_8),
            "Title\nID;Arm\nS;a\nS;b\n".getBytes(UTF_8)));
    seeds.put(
        "template",
        List.of(
            small.template().getBytes(UTF_8),
            "3x2\n;1;2;3;Dilution Factor\nA;;2,5;\n;1;2;3;Group Name\nB;x;;y\n"
                .getBytes(UTF_16LE)));
    seeds.put(
        "json",
        List.of(
            Files.readAllBytes(Path.of("src/test/resources/saved/format-1.json")),
            Files.readAllBytes(Path.of("src/test/resources/saved/format-2.json")),
            Fixtures.bytes(
                Format.JSON.of(Fixtures.analysis(Fixtures.plate(small.report())), Csv.FILE))));
    for (Map.Entry<String, List<byte[]>> reader : seeds.entrySet()) {
      for (int i = 0; i < reader.getValue().size(); i++) {
        Files.write(
            Files.createDirectories(root.resolve(reader.getKey())).resolve("seed-" + i),
            reader.getValue().get(i));
      }
    }
  }
}
