package app.wellread.read.report;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.checks;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.read;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.study;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports that someone has worked on in a spreadsheet. */
class ChangedReportTest {
  private static final String X = "X (u)";

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aSortedSheetIsPutBackByItsWells(int column) throws IOException {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(6, List.of());
    List<List<String>> rows = simulated.rows();
    rows.removeIf(row -> row.equals(List.of("")));
    // A spreadsheet sorts empty cells last. Wells go by their column, as where replicates lie
    // apart.
    Function<List<String>, String> key =
        row ->
            row.get(column).isEmpty()
                ? "~"
                : column == 2 ? row.get(2).substring(1) : row.get(column);
    rows.subList(13, rows.size()).sort(comparing(key));
    Plate sorted = plate(SimulatedPlate.csv(rows, ',', "\n"));
    assertThat(rows(sorted, TableName.CONCENTRATIONS))
        .containsExactlyInAnyOrderElementsOf(
            rows(plate(simulated.report()), TableName.CONCENTRATIONS));
    assertThat(sorted.readingFindings()).singleElement().asString().contains("looks sorted");
  }

  @Test
  void aTornReplicateNeverJoinsAnotherSample() throws IOException {
    String label = ",Reduced Concentration (Replicate ";
    Plate plate =
        plate(
            report(
                X,
                "P" + label + "1),A1,,10",
                "Q" + label + "1),B1,,1000",
                label + "2),A2,,11",
                label + "2),B2,,1100"));
    assertThat(rows(plate, TableName.VALUES, "sample_id", "concentration", "status"))
        .containsExactly(
            "P|10|check", "Q|1000|check", "(no name)|11|check", "(no name)|1100|check");
  }

  @Test
  void labelsThatMayHideAResultAreNamed() throws IOException {
    Plate plate =
        plate(
            report(
                X,
                "S,Konzentration,A1,,11",
                ",Pixel Intensity,A1,,1100",
                "T,Pixel Intensity,A2,,5",
                ",Backfit Concentration,A2,,1"));
    assertThat(plate.readingFindings())
        .singleElement()
        .asString()
        .contains("“Konzentration”")
        .doesNotContain("Backfit");
    assertThat(rows(plate, TableName.VALUES, "status")).containsExactly("check", "ok");
    assertThat(plate(report(X, "S,,A1,,11")).readingFindings())
        .singleElement()
        .asString()
        .contains("names no statistic");
  }

  @Test
  void addedColumnsAreNoAnalytes() throws IOException {
    Plate plate =
        plate(
            report(
                "X (u),Dilution,Age (years),Y",
                ",Regression Model,,,4PL,,,4PL",
                "S,Reduced Concentration,A1,,5,10,34,6"));
    assertThat(plate.analytes()).extracting(Analyte::name).containsExactly("X", "Y");
    assertThat(checks(plate)).containsExactly("malformed_row", "malformed_row");
    assertThat(plate(report("X,Y", "S,Reduced Concentration,A1,,5,6")).analytes()).hasSize(2);
  }

  @Test
  void aReportPastedTwiceIsOnePlate() throws IOException {
    assertThat(
            study(read(new SimulatedPlate(1).report().repeat(2).getBytes(UTF_8), "twice.csv"))
                .plates())
        .extracting(Plate::name)
        .containsExactly("twice");
  }

  @Test
  void theReportsOwnRowsOutrankANameAndGuessesAreNamed() throws IOException {
    Plate plate =
        plate(
            report(
                X,
                "P1,Theoretical Concentration,A1,,100",
                "STD 04,Reduced Concentration,A2,,5",
                "Pool,Reduced Concentration,A3,,5",
                ",Assay Control Range Low,A3,,1",
                "HQC,Theoretical Concentration,A4,,50",
                "Blank,Reduced Concentration,A5,,0",
                "Low,Reduced Concentration,A6,,2"));
    assertThat(rows(plate, TableName.WELL_GROUPS, "well_type", "type_source"))
        .containsExactly(
            "standard|report",
            "sample|report",
            "control|report",
            "control|name",
            "negative|name",
            "control|name");
    assertThat(after("guessed_type|", rows(plate, TableName.FINDINGS, "check", "message")))
        .containsExactly(
            "Going by names alone, Wellread took Blank as a negative; HQC and Low as controls.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P 1 (Neat)      | P  1   50x (1:50) | 1
          P 1 neat (Neat) | p 1 1:50 (1:50)   | 1
          P 1 neat        | P 1_1/50 (1:50)   | 1
          P 1             | P 1 (50x) (1:50)  | 1
          P 1             | P 1 20x (1:50)    | 2
          P 1             | P1 (1:50)         | 2
          """)
  void runsOfOneSampleJoinHoweverTheyWereTyped(String neat, String diluted, int samples)
      throws IOException {
    Plate plate =
        plate(
            report(
                X,
                neat + ",Reduced Concentration,A1,,> 500",
                diluted + ",Reduced Concentration,A2,,2000"));
    assertThat(rows(plate, TableName.BEST_DILUTION, "sample_id"))
        .hasSize(samples)
        .startsWith("P 1");
    assertThat(rows(plate, TableName.WELL_GROUPS, "well_group")).containsExactly(neat, diluted);
    assertThat(rows(plate, TableName.FINDINGS, "check").contains("joined_name"))
        .isEqualTo(diluted.matches("p.*|P  .*"));
  }
}
