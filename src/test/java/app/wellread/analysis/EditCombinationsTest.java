package app.wellread.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.read.Contents;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits that meet other edits, names and files. The expected numbers are worked out on paper. */
class EditCombinationsTest {
  private static Plate two() throws IOException {
    return MadeUpPlate.clean().group("S1", "10", "200").group("S2 (1:10)", "500", "500").plate();
  }

  private static List<String> finals(Plate plate) {
    return Fixtures.rows(plate, TableName.BEST_DILUTION, "sample_id", "concentration", "status");
  }

  private static Plate withTable(Plate plate, String table) throws IOException {
    return Fixtures.withEdits(Study.of(plate), table.getBytes(UTF_8)).plates().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "action,Sample name,analyte\\naccept,S1,X|0",
        "action,Well(s),sample_id\\nexclude,A4,S1|0",
        "Plate name,action,wells,sample_id,analyte\\nother,exclude,A4,,|0",
        "action,wells,sample_id,analyte,Remarks\\nexclude,A4,,,Seen by AB|1",
        "action,wells,Remarks\\nexclude,A4,|1"
      })
  void aPlaceUnderAnUnknownHeadingNeverWidensAnEdit(String table, int applied) throws IOException {
    Plate plate = withTable(two(), table.replace("\\n", "\n"));
    assertThat(plate.edits().list()).hasSize(applied);
    assertThat(plate.edits().findings()).hasSize(1 - applied);
  }

  @Test
  void aCorrectedDilutionDoesNotSplitASampleWhoseNameRepeatsTheOldOne() throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .limits(1, 243)
            .group("P", "> 243", "> 243")
            .group("P 50x (1:50)", "900", "900")
            .plate();
    assertThat(finals(Fixtures.edited(plate, "set_dilution;B3;;;100")))
        .containsExactly("P|1800|ok");
  }

  @Test
  void aSwapOfNamesNeedsWellsAndSaysSo() throws IOException {
    assertThat(Fixtures.edited(two(), "rename;;S1;;S2", "rename;;S2;;S1").edits().findings())
        .singleElement()
        .asString()
        .contains("only wells can tell them apart");
    assertThat(finals(Fixtures.edited(two(), "rename;A3;;;S2", "rename;B3;;;S1")))
        .containsExactly("S2|105|check", "S1|500|ok");
  }

  @Test
  void aCalibratorThatBecomesASampleGetsItsDilutionApplied() throws IOException {
    Plate plate = Fixtures.plate(MadeUpPlate.clean().text().replace("Cal 3", "Cal 3 (1:9)"));
    assertThat(finals(Fixtures.edited(plate, "set_type;C1;;;sample")))
        .containsExactly("Cal 3|243|ok");
    assertThat(finals(Fixtures.edited(plate, "set_type;C1;;;sample", "set_dilution;C1;;;1")))
        .containsExactly("Cal 3|27|ok");
  }

  @Test
  void anEditThatWasOverruledCountsAgainButAFileDroppedTwiceDoesNot() throws IOException {
    Plate changed = Fixtures.edited(two(), "set_dilution;;S2;;20", "set_dilution;;S2;;50");
    assertThat(finals(Fixtures.edited(changed, "set_dilution;;S2;;20"))).contains("S2|1000|ok");
    assertThat(
            Fixtures.edited(changed, "set_dilution;;S2;;20", "set_dilution;;S2;;50").edits().list())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"105.06,accepted", "105.1,accepted", "105,accepted", "105.07,check", "106,check"})
  void anAcceptedNumberIsComparedToItsOwnDigits(String number, String status) throws IOException {
    Plate plate =
        Fixtures.edited(
            MadeUpPlate.clean().group("S1", "10.12", "200").plate(),
            "accept;;S1;X;" + number + ";Seen");
    assertThat(
            Fixtures.after(
                "S1|", Fixtures.rows(plate, TableName.VALUES, "sample_id", "status", "reason")))
        .singleElement()
        .asString()
        .startsWith(status)
        .contains(status.equals("check") ? "It was accepted at " + number : "Accepted: Seen");
  }

  @Test
  void twoSavedCopiesOfAPlateKeepTheEditsOfBoth() throws IOException {
    PlateAssembler assembler = new PlateAssembler();
    Study study = Study.EMPTY;
    for (String edit : List.of("exclude;A4", "set_dilution;;S2;;20")) {
      study =
          assembler.add(
              study,
              new Contents.Plates(Study.of(Fixtures.edited(two(), edit)), true),
              new InputFile("saved.json", edit));
    }
    assertThat(finals(study.plates().get(0))).containsExactly("S1|10|ok", "S2|1000|ok");
    assertThat(study.plates().get(0).readingFindings())
        .singleElement()
        .asString()
        .contains("different edits");
  }

  @Test
  void rowNumbersAreNotTakenForNumberedSamples() throws IOException {
    StudyAnalysis study =
        Fixtures.analysis(MadeUpPlate.clean().group("1", "10").group("2", "20").plate());
    SampleSheet sheet =
        SampleJoin.bestOf(
                Fixtures.tables("Row,Sample ID,Arm\n1,2,B\n2,1,A\n".getBytes(UTF_8), "s.csv")
                    .sampleSheets(),
                study.roster())
            .orElseThrow();
    StudyAnalysis joined =
        study.with(FinalOptions.STANDARD.withSamples(sheet, new InputFile("s.csv", "")));
    assertThat(Fixtures.rows(joined, TableName.FINAL_RESULTS, "sample_id", "Arm"))
        .containsExactly("1|A", "2|B");
    assertThat(joined.sampleSheet().orElseThrow().problems(3)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,S1,true", "2,S1,false", "1,S9,false"})
  void twoImagesOfOnePlateAreNotAveragedInSilence(String name, String sample, boolean warned)
      throws IOException {
    Plate first =
        MadeUpPlate.clean()
            .field("Project: P")
            .field("Plate: 1")
            .field("Image: 30s")
            .group("S1", "10")
            .plate();
    Plate second =
        MadeUpPlate.clean()
            .field("Project: P")
            .field("Plate: " + name)
            .field("Image: 60s")
            .group(sample, "11")
            .plate();
    assertThat(
            Fixtures.rows(Fixtures.analysis(first, second), TableName.FINDINGS, "check")
                .contains("repeated_plate"))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @ValueSource(strings = {",1,", ",7,", ",12\n"})
  void aGridsColumnWithoutItsNumberIsNotLostInSilence(String heading) throws IOException {
    String grid = new SimulatedPlate(1).grid();
    assertThat(Fixtures.checks(Fixtures.plate(grid))).isEmpty();
    assertThat(
            Fixtures.checks(
                Fixtures.plate(grid.replaceFirst(heading, heading.replaceAll("\\d+", "x")))))
        .containsExactly("malformed_row");
  }
}
