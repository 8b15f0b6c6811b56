package app.wellread.read.folder;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.assay.CurveOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.intake.Assembly;
import app.wellread.intake.Question;
import app.wellread.read.PlateReader;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A project, its exports and its template become one plate, and two plates never do. */
class FolderTest {
  @TempDir Path folder;
  private Assembly files;

  private static SimulatedPlate simulated(int seed) {
    return new SimulatedPlate(seed)
        .analytes(List.of("IL-1β (pg/mL)", "CRP (µg/mL)"))
        .samples(22, List.of());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Study gather(Path... paths) throws IOException {
    files = Fixtures.assemble(paths);
    return files.study();
  }

  private Plate onePlate(Path... paths) throws IOException {
    List<Plate> plates = gather(paths).plates();
    assertThat(plates).hasSize(1);
    return plates.get(0);
  }

  /**
   * 32 groups of 6 rows and 7 rows of nominals have 2 analytes; the 96 rows of intensities have a
   * reference spot too.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void filesOfTwoPlatesInAnyOrderUnderAnyNames(int seed) throws Exception {
    List<Path> paths = new ArrayList<>();
    for (int plate = 1; plate <= 2; plate++) {
      SimulatedPlate made = simulated(plate);
      paths.add(
          new ProjectBuilder(H2Engine.V1_2)
              .report(made)
              .write(folder.resolve("plate " + plate + ".Q-View")));
      for (String text : List.of(made.report(), made.shortReport(), made.grid(), made.template())) {
        paths.add(write(paths.size() + ".csv", text));
      }
    }
    Collections.shuffle(paths, new Random(seed));
    Study study = gather(paths.toArray(Path[]::new));
    assertThat(study.plates())
        .extracting(Plate::name)
        .containsExactlyInAnyOrder("plate 1", "plate 2");
    for (Plate plate : study.plates()) {
      assertThat(plate.source().method()).isEqualTo(Source.Method.DATABASE);
      assertThat(plate.files()).hasSize(5);
      assertThat(plate.choices().template()).isNotNull();
      assertThat(rows(plate, TableName.TEMPLATE_CHECK)).isEmpty();
      assertThat(plate.companions().sentence())
          .hasValue(
              "Agrees with Q-View's own export in all " + ((32 * 6 + 7) * 2 + 96) + " values.");
    }
    assertThat(files.questions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"9000.4,true", "9.00E+03,true", "9001,false", "Masked,false", "'',false"})
  void aCellIsComparedToTheDigitsThatEachFileGives(String inGrid, boolean agrees)
      throws IOException {
    Plate plate =
        onePlate(
            write(
                "report.csv",
                simulated(1).intensity("C3", 2, "9000").intensity("C4", 2, "9000").report()),
            write(
                "grid.csv",
                simulated(1)
                    .intensity("C3", 2, "77777")
                    .intensity("C4", 2, "9000")
                    .grid()
                    .replace("77777", inGrid)));
    assertThat(
            after(
                "error|",
                rows(plate, TableName.FINDINGS, "severity", "well", "analyte", "message")))
        .hasSize(agrees ? 0 : 1)
        .allMatch(
            row ->
                row.matches(
                    "C3\\|CRP\\|.*“9000” in report.csv but “" + inGrid + "” in grid.csv.*"));
    assertThat(
            after("check|", rows(plate, TableName.VALUES, "status", "sample_id", "analyte"))
                .contains("SIM-101|CRP"))
        .isEqualTo(!agrees);
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsOnly("pass");
    assertThat(PlateReader.diagnose(folder))
        .contains("values compared: 192, differing: " + (agrees ? 0 : 1))
        .doesNotContain("SIM-", "9000", "grid.csv");
  }

  @Test
  void aChangedNameIsADifferenceButALetterThatTheCodePageLacksIsNot() throws Exception {
    Path project =
        new ProjectBuilder(H2Engine.V1_2).report(simulated(1)).write(folder.resolve("p.Q-View"));
    Path export =
        Files.write(
            folder.resolve("e.csv"),
            simulated(1).report().replace("SIM-105", "SIM-999").getBytes(ISO_8859_1));
    Plate plate = onePlate(export, project);
    assertThat(after("error|", rows(plate, TableName.FINDINGS, "severity", "well", "message")))
        .singleElement()
        .asString()
        .contains("G3, G4|The name of", "SIM-999");
    assertThat(plate.companions().compared()).isEqualTo(494);
  }

  @Test
  void anExportOfAnOlderReportIsRecognisedAndComparedWithThatReport() throws Exception {
    Path project =
        new ProjectBuilder(H2Engine.V1_2)
            .report(simulated(1))
            .report(simulated(2))
            .write(folder.resolve("p.Q-View"));
    for (String older : List.of(simulated(1).report(), simulated(1).grid())) {
      Plate plate = onePlate(project, write("old.csv", older));
      assertThat(plate.readingFindings())
          .singleElement()
          .asString()
          .contains("old.csv is an export of an older report, number 1", "agrees with that one");
      assertThat(PlateReader.withReport(plate, 1).companions().sentence().orElseThrow())
          .startsWith("Agrees");
    }
  }

  @Test
  void ofTwoReportsOfOneImageTheNewerIsRead() throws IOException {
    Path newer =
        write(
            "a.csv",
            simulated(1).run("03 Mar 2026 09:00", "L", 1).report().replace("(1:4)", "(1:8)"));
    Plate plate = onePlate(write("b.csv", simulated(1).report()), newer);
    assertThat(plate.name()).isEqualTo("a");
    assertThat(plate.readingFindings())
        .allMatch(found -> found.severity() == Finding.Severity.NOTE)
        .anyMatch(
            found -> found.message().startsWith("b.csv is an older report of the same image"));
  }

  @Test
  void twoPlatesAreNeverMergedAndADoubtIsAskedAbout() throws IOException {
    Path one = write("one.csv", simulated(1).report());
    assertThat(
            gather(
                    one,
                    write("one-raw-data-pixel.csv", simulated(2).grid()),
                    write("two.csv", simulated(1).report().replace("Plate 1", "Plate 2")))
                .plates())
        .hasSize(3);
    Study unsure =
        gather(
            one,
            write("same names.csv", simulated(2).report().replace("exposure-2", "exposure-1")));
    assertThat(files.questions())
        .map(question -> ((Question.SamePlate) question).pair())
        .extracting(PlateAssembler.LookAlikes::one, PlateAssembler.LookAlikes::other)
        .containsExactly(tuple("one", "same names"));
    assertThat(PlateAssembler.merge(unsure, "one", "same names").plates())
        .singleElement()
        .matches(plate -> plate.companions().differing() > 300);
    assertThat(
            gather(
                    write("a.csv", MadeUpPlate.clean().group("P", "9").text()),
                    write("b.csv", MadeUpPlate.clean().group("Q", "9").text()))
                .plates())
        .hasSize(2);
  }

  @Test
  void aGridFindsAReportOfConcentrationsByTheirOrder() throws IOException {
    Study study =
        gather(
            write("a.csv", simulated(1).shortReport()),
            write("b.csv", simulated(2).shortReport()),
            write("a-raw-data-pixel.csv", simulated(2).grid()));
    assertThat(study.plates())
        .extracting(Plate::name, plate -> plate.files().size())
        .containsExactly(tuple("a", 1), tuple("b", 2));
  }

  @Test
  void aProjectWithoutAReportGetsResultsFromItsGridAndTemplate() throws Exception {
    write("run/p-raw-data-pixel.csv", simulated(1).grid());
    assertThat(rows(onePlate(folder), TableName.PIXEL_INTENSITIES, "sample_id"))
        .startsWith("A1", "A1", "B1")
        .hasSize(128);
    write("run/plan.csv", simulated(1).template());
    new ProjectBuilder(H2Engine.V1_2).write(folder.resolve("run/p.Q-View"));
    Plate plate = onePlate(folder);
    Plate fitted =
        plate.with(
            plate
                .choices()
                .withCurves(
                    CurveOptions.STANDARD.withNominals(Map.of("CRP", simulated(1).top(2)), 3.0)));
    assertThat(plate.name()).isEqualTo("p");
    assertThat(rows(fitted, TableName.VERDICTS, "verdict")).containsExactly("not_assessed", "pass");
    double truth =
        Double.parseDouble(
            after(
                    "SIM-101|CRP|",
                    rows(
                        plate(simulated(1).report()),
                        TableName.VALUES,
                        "sample_id",
                        "analyte",
                        "concentration"))
                .get(0));
    assertThat(
            Double.valueOf(
                after(
                        "SIM-101|CRP|",
                        rows(fitted, TableName.VALUES, "sample_id", "analyte", "concentration"))
                    .get(0)))
        .isCloseTo(truth, withinPercentage(5));
    assertThat(rows(plate(bytes(Format.JSON.of(analysis(fitted), Csv.FILE))), TableName.VALUES))
        .isEqualTo(rows(fitted, TableName.VALUES));
  }

  @Test
  void litterIsPassedOverButADamagedProjectIsNot() throws IOException {
    write("run/a.csv", simulated(1).report());
    for (String litter :
        List.of("Thumbs.db", "run/~$a.xlsx", "run/notes.txt", "run/stock.csv", "run/image.tif")) {
      write(litter, "a,b\n1,2\n");
    }
    assertThat(gather(folder).plates()).hasSize(1);
    assertThat(files.failures()).isEmpty();
    assertThat(files.remarks()).singleElement().asString().startsWith("Passed over 5 other files");
    write("run/broken.Q-View", "a,b\n");
    gather(folder);
    assertThat(files.failures()).singleElement().asString().contains("broken.Q-View");
    write("1/2/3/4/5/6/7/8/9/deep.csv", "");
    gather(folder);
    assertThat(files.failures()).singleElement().asString().contains("8 levels of subfolders");
  }
}
