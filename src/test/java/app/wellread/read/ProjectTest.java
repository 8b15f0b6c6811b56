package app.wellread.read;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.checks;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.template;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Choices;
import app.wellread.assay.Plate;
import app.wellread.assay.WellGroup;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.ProjectBuilder.Saved;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class ProjectTest {
  @TempDir Path folder;

  static Stream<Arguments> storage() {
    return Arrays.stream(H2Engine.values())
        .flatMap(
            engine ->
                Stream.of(
                    Arguments.of(engine, "VARCHAR", "NO", Saved.CLOSED),
                    Arguments.of(engine, "VARCHAR", "NO", Saved.OPEN),
                    Arguments.of(engine, "CLOB", "NO", Saved.OPEN_AFTER_CHECKPOINT),
                    Arguments.of(engine, "CLOB", "LZF", Saved.CLOSED),
                    Arguments.of(engine, "CLOB", "DEFLATE", Saved.OPEN)));
  }

  @ParameterizedTest
  @MethodSource("storage")
  void givesEveryReportAndImageExactly(
      H2Engine engine, String type, String compression, Saved saved) throws Exception {
    SimulatedPlate older = new SimulatedPlate(1);
    SimulatedPlate newest = new SimulatedPlate(2).samples(38, SimulatedPlate.AWKWARD);
    byte[] image = ProjectBuilder.image(300, "tiff", 1);
    Path file =
        new ProjectBuilder(engine)
            .storedAs("REPORTHISTORY", type, compression)
            .saved(saved)
            .report(older)
            .report(newest)
            .report(new SimulatedPlate(3))
            .types(newest.types())
            .then("DELETE FROM REPORTHISTORY WHERE ID = 3")
            .image(image)
            .write(folder.resolve("p.Q-View"));
    Plate plate = plate(file);
    assertThat(plate.reportText()).isEqualTo(newest.report());
    assertThat(PlateReader.withReport(plate, 1).reportText()).isEqualTo(older.report());
    assertThat(rows(plate, TableName.REPORTS, "report_number", "image", "selected"))
        .containsExactly("1|exposure-1|FALSE", "2|exposure-2|TRUE");
    assertThat(plate.readingFindings()).isEmpty();
    assertThat(plate.groups())
        .extracting(WellGroup::sampleId)
        .containsExactlyElementsOf(newest.types().keySet());
    assertThat(plate.groups())
        .allMatch(group -> group.typeSource() == WellGroup.TypeSource.DATABASE);
    try (ProjectFile project = PlateReader.open(file)) {
      List<Attachment> attachments = project.attachments().attachments();
      assertThat(attachments).extracting(Attachment::fileName).containsExactly("image-1.tif");
      assertThat(bytes(out -> project.copy(attachments.get(0), out))).isEqualTo(image);
      assertThat(project.tableNames()).containsExactly("IMAGE", "REPORTHISTORY", "WELLGROUP");
      assertThat(project.table("REPORTHISTORY").rows().get(0))
          .containsExactly(1, "2026-03-02T13:05 (standard time)", older.report());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          02 Mar 2026 13:02 | 02 Mar 2026 13:01 | exposure-1 | ''
          13.03.2026 09:00  | 02.03.2026 09:00  | exposure-1 | ''
          04/03/2026 09:00  | 02/03/2026 09:00  | exposure-1 | ''
          04/03/2026 09:00  | 03/04/2026 09:00  | exposure-2 | report_order
          02 Mar 2026 13:02 | 02 Mar 2026 13:02 | exposure-2 | report_order
          today             | yesterday         | exposure-2 | report_order
          """)
  void theNewestReportGoesByItsDateAndNotByItsRow(
      String firstRow, String secondRow, String image, String check) throws Exception {
    Plate plate =
        plate(
            new ProjectBuilder(H2Engine.V1_2)
                .report(new SimulatedPlate(1).run(firstRow, "L", 1))
                .report(new SimulatedPlate(2).run(secondRow, "L", 1))
                .write(folder.resolve("p")));
    assertThat(plate.field("image")).hasValue(image);
    assertThat(plate.reportNumber()).isEqualTo(2);
    assertThat(String.join("", checks(plate))).isEqualTo(check);
  }

  /** H2 takes its time zone once, so a JVM of its own writes the database. */
  @Test
  void aDateInSummerIsThatDateAndATimeIsCalledStandardTime() throws Exception {
    Tools.Outcome written =
        Tools.run(
            List.of(
                Tools.java(),
                "-Duser.timezone=Europe/Berlin",
                "-cp",
                "target/h2/h2-1.2.147.jar",
                "org.h2.tools.RunScript",
                "-url",
                "jdbc:h2:" + folder.resolve("db/Q-View Project"),
                "-script",
                Files.writeString(
                        folder.resolve("script.sql"),
                        "CREATE TABLE LOT(MADE DATE, SEEN TIMESTAMP); INSERT INTO LOT"
                            + " VALUES('2024-07-01', '2024-07-01 09:30:00');")
                    .toString()));
    assertThat(written.exit()).as(written.err()).isZero();
    try (ProjectFile project =
        PlateReader.open(
            Files.write(
                folder.resolve("p"),
                ProjectBuilder.pack(H2Engine.snapshot(folder.resolve("db")))))) {
      assertThat(project.table("LOT").rows())
          .containsExactly(List.of("2024-07-01", "2024-07-01T08:30 (standard time)"));
    }
  }

  @Test
  void damageIsNotCalledEncryptionAndAnOldDatabaseIsNamed() throws IOException {
    byte[] text =
        ("-- H2 0.5/B -- \n" + "the quick brown fox jumps over a lazy dog ".repeat(30))
            .getBytes(UTF_8);
    byte[] damaged = ProjectBuilder.pack(new TreeMap<>(Map.of("Q-View Project.h2.db", text)));
    assertThatThrownBy(() -> plate(damaged))
        .hasMessageContaining("damaged")
        .hasMessageNotContaining("encrypted");
    byte[] old =
        ProjectBuilder.pack(
            new TreeMap<>(
                Map.of(
                    "Q-View Project.data.db",
                    ("-- H2 0.5/B -- \n".repeat(3) + "\0".repeat(999)).getBytes(UTF_8))));
    assertThatThrownBy(() -> plate(old))
        .hasMessageContaining("unsupported")
        .hasMessageContaining("H2 1.1");
  }

  @Test
  void findsAReportInAnyTable() throws Exception {
    Path file =
        new ProjectBuilder(H2Engine.V1_3)
            .storedAs("ARCHIVE", "CLOB", "NO")
            .report(new SimulatedPlate(1))
            .write(folder.resolve("p"));
    assertThat(plate(file).reportText()).isEqualTo(new SimulatedPlate(1).report());
  }

  @Test
  void withoutAReportSaysToGenerateOne() throws Exception {
    Plate plate = plate(new ProjectBuilder(H2Engine.V1_2).write(folder.resolve("p")));
    assertThat(plate.readingFindings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("Q-View, generate a report"));
    assertThat(TableName.RESULTS.of(analysis(plate)).columns()).hasSize(4);
    assertThatThrownBy(() -> PlateReader.withReport(plate, 1)).hasMessageContaining("no report 1");
  }

  @Test
  void storedTypeOutranksTemplateAndName() throws Exception {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(2, List.of("A", "B"));
    Plate plate =
        plate(
            new ProjectBuilder(H2Engine.V1_2)
                .report(simulated)
                .types(Map.of("A", "control"))
                .write(folder.resolve("p")));
    Plate planned =
        plate.with(
            Choices.NONE.withTemplate(
                template(
                    ",3,Group Name\n"
                        + "C,A\n"
                        + "D,B\n"
                        + "A,other\n"
                        + ",3,Group Type\n"
                        + "C,negative\n"
                        + "D,negative\n"
                        + "A,sample\n")));
    assertThat(rows(planned, TableName.WELL_GROUPS, "sample_id", "well_type", "type_source"))
        .contains("A|control|database", "B|negative|template", "Low|control|name");
  }

  @Test
  void anUncommittedReportIsLeftOutAndSaidToBe() throws Exception {
    Path file =
        new ProjectBuilder(H2Engine.V1_3)
            .saved(Saved.OPEN)
            .report(new SimulatedPlate(1))
            .then("SET AUTOCOMMIT FALSE")
            .then(
                "INSERT INTO REPORTHISTORY(ID, BODY) SELECT 2, REPLACE(BODY, 'Cal 1', 'Cal X') FROM"
                    + " REPORTHISTORY")
            .then("PREPARE COMMIT T")
            .write(folder.resolve("p"));
    assertThat(plate(file).reportText()).isEqualTo(new SimulatedPlate(1).report());
    assertThat(checks(plate(file))).containsExactly("uncommitted");
  }

  @ParameterizedTest
  @CsvSource({
    "V1_2,;CIPHER=AES,key secret,encrypted",
    "V1_3,;CIPHER=AES,key secret,encrypted",
    "V1_4,;CIPHER=AES;MV_STORE=TRUE,key secret,encrypted",
    "V1_4,;MV_STORE=TRUE,secret,newer MVStore"
  })
  void namesWhatIsUnsupported(H2Engine engine, String options, String password, String named)
      throws Exception {
    try (Connection connection =
            engine.connect(folder.resolve("Q-View Project"), options, password);
        Statement sql = connection.createStatement()) {
      sql.execute("CREATE TABLE T(ID INT)");
    }
    byte[] project = ProjectBuilder.pack(H2Engine.snapshot(folder));
    assertThatThrownBy(() -> plate(project))
        .isInstanceOfSatisfying(
            ReadException.class,
            e -> assertThat(e.kind()).isEqualTo(ReadException.Kind.UNSUPPORTED))
        .hasMessageContaining(named);
  }

  @Test
  void aNewerPageStoreIsUnsupported() throws Exception {
    byte[] project =
        Files.readAllBytes(
            new ProjectBuilder(H2Engine.V1_3)
                .report(new SimulatedPlate(1))
                .write(folder.resolve("p")));
    project[(int) plate(project).source().layout().segments().get(0).offset() + 53] = 4;
    assertThatThrownBy(() -> plate(project))
        .hasMessageContaining("unsupported")
        .hasMessageContaining("version 4");
  }

  @Test
  void aHeaderThatDoesNotAddUpStillGivesReportAndImages() throws Exception {
    SimulatedPlate simulated = new SimulatedPlate(1);
    List<byte[]> images =
        List.of(ProjectBuilder.image(200, "tiff", 1), ProjectBuilder.image(200, "tiff", 2));
    Path file =
        new ProjectBuilder(H2Engine.V1_2)
            .storedAs("REPORTHISTORY", "CLOB", "NO")
            .report(simulated)
            .image(images.get(0))
            .image(images.get(1))
            .write(folder.resolve("p"));
    Files.writeString(
        file,
        Files.readString(file, ISO_8859_1)
            .replaceFirst("project.info\n\n\\d+", "project.info\n\n999"),
        ISO_8859_1);
    assertThat(plate(file).reportText()).isEqualTo(simulated.report());
    assertThat(checks(plate(file))).containsExactly("damaged");
    try (ProjectFile project = PlateReader.open(file)) {
      List<byte[]> found = new ArrayList<>();
      for (Attachment attachment : project.attachments().attachments()) {
        found.add(bytes(out -> project.copy(attachment, out)));
      }
      assertThat(found).containsExactlyElementsOf(images);
    }
  }

  @Test
  void salvagesTextAndFlagsCopiesThatDisagree() throws Exception {
    String header = "1\nQ-View Project.lobs.db\n\n" + "-- H2 0.5/B -- \n".repeat(3);
    String copy =
        "Project: P\n"
            + report(
                "X (pg/ml),Y (pg/ml)",
                "ICal 1,Pixel Intensity (Replicate 1),A1,NA,10,20",
                ",Pixel Intensity (Replicate 2),A2,NA,11,21");
    String cut =
        "\0\0\0\n"
            + "77 (1:2),Pixel Intensity (Replicate 1),B1,NA,5,6\n"
            + ",Pixel Intensity (Replicate 2),B2,NA,7,8\n"
            + "S9,Pixel Intensity (Replicate 1),C1,NA,12,3";
    Plate plate = plate(header + copy + "\0\0" + copy.replace("21", "99") + cut);
    assertThat(
            rows(
                plate, TableName.PIXEL_INTENSITIES, "sample_id", "well", "pixel_intensity", "flag"))
        .containsExactly("ICal 1|A1|10|", "ICal 1|A1|20|", "ICal 1|A2|11|", "ICal 1|A2||conflict");
    assertThat(checks(plate)).containsExactly("salvaged", "conflict");
    assertThat(plate.with(Choices.NONE.withStripPrefix(true)).groups())
        .extracting(WellGroup::sampleId)
        .containsExactly("Cal 1");
  }
}
