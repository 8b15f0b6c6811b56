package app.wellread.analysis;

import static app.wellread.support.Fixtures.plate;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.intake.EditsImport;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which plates a row of an edits file reaches, where two have one name. */
class AddresseesTest {
  private Study study;

  private static Plate plate(String name, String folder, String lot, String sample)
      throws IOException {
    return MadeUpPlate.clean()
        .field("Product: " + lot)
        .group(sample, "10", "11")
        .plate()
        .named(name)
        .withFiles(List.of(new InputFile(folder + name + ".csv", "")));
  }

  @BeforeEach
  void makeStudy() throws IOException {
    study =
        Study.of(plate("P21", "a/", "L1", "S"))
            .add(plate("P21", "b/", "L2", "T"))
            .add(plate("P30", "c/", "L2", "U"));
  }

  /** The plates that were edited, and then each warning. */
  private List<String> apply(String path, boolean lostItsPlate, String rows) throws IOException {
    String table =
        "action,plate,plate_id,lot,sample_id\n"
            + Pattern.compile(";")
                .splitAsStream(rows.replace("@", study.plates().get(1).id()))
                .map(row -> "reject," + row)
                .collect(joining("\n"));
    Study edited =
        EditsImport.apply(
            study,
            Fixtures.tables(table.getBytes(UTF_8), "edits.csv").edits().orElseThrow(),
            new InputFile(path, ""),
            lostItsPlate);
    return Stream.concat(
            edited.plates().stream()
                .filter(plate -> !plate.edits().list().isEmpty())
                .map(Plate::name),
            edited.plates().stream()
                .flatMap(plate -> plate.edits().findings().stream())
                .map(Finding::message))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edits.csv   | ,@,,            | P21 (2)",
        "a/edits.csv | P21,@,,         | P21 (2)",
        "edits.csv   | P21,,L2,        | P21 (2)",
        "edits.csv   | P21,,,S         | P21",
        "edits.csv   | P21,,,T         | P21 (2)",
        "b/edits.csv | P21,,,          | P21 (2)",
        "a/edits.csv | ,,,             | P21",
        "b/edits.csv | ,,L2,           | P21 (2)",
        "a/edits.csv | ,,L2,           | P21 (2);P30",
        "a/edits.csv | P21,,,;P30,,,   | P21;P30"
      })
  void anIdALotAFolderOrTheFitTellsThemApart(String path, String rows, String plates)
      throws IOException {
    assertThat(apply(path, false, rows)).containsExactly(plates.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edits.csv   | P21,,,              | 2 open plates are named P21, and nothing tells which"
            + " is meant",
        "a/edits.csv | P21 (2),,,          | nothing tells which is meant",
        "a/edits.csv | P30,,,              | the plate P30 is not in this file's folder",
        "edits.csv   | P99,,,              | no open plate is named P99",
        "edits.csv   | P99,p000000000000,, | no open plate has the ID p000000000000.",
        "edits.csv   | P30,p000000000000,, | If it is meant for the P30 that is open, empty its"
            + " plate_id"
      })
  void whereNothingDoesTheRowIsRefused(String path, String rows, String warning)
      throws IOException {
    assertThat(apply(path, false, rows)).singleElement().asString().contains(warning);
  }

  @Test
  void anIdOutranksANameAndThatIsSaid() throws IOException {
    assertThat(apply("edits.csv", false, "P30,@,,"))
        .containsExactly(
            "P21 (2)",
            "edits.csv names the plate P30 beside the ID of P21 (2). Those rows went by the ID.");
  }

  @Test
  void ofTwoCopiesOfOnePlateTheNameDecides() throws IOException {
    study = study.add(study.plates().get(1).named("Copy"));
    assertThat(apply("edits.csv", false, "Copy,@,,")).containsExactly("Copy");
  }

  @Test
  void aFileWhosePlateDidNotOpenReachesOnlyWhatItNamesByIdOrLot() throws IOException {
    assertThat(apply("d/edits.csv", true, ",,,"))
        .singleElement()
        .asString()
        .contains("the plate of its folder, d/, did not open");
    assertThat(apply("d/edits.csv", true, ",,L1,")).containsExactly("P21");
  }
}
