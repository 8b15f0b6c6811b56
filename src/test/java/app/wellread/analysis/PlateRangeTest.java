package app.wellread.analysis;

import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The range is the plate's. These calibrators hold from 3 to 81, and Q-View's limits are 0.3 and
 * 300.
 */
class PlateRangeTest {
  private static MadeUpPlate narrow() {
    return new MadeUpPlate()
        .levels("50 50," + "100 100,".repeat(4) + "50 50,50 50")
        .limits(0.3, 300);
  }

  private static String value(Plate plate, String... columns) {
    List<String> all = rows(plate, TableName.VALUES, columns);
    return all.get(all.size() - 1).replace('|', ';');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S        | 2.25              | 2.25              | 2.25;;mean
          S        | 2.24              | 2.24              | 3;<;range
          S        | 101.25            | 101.25            | 101.25;;mean
          S        | 101.3             | 101.3             | 81;>;range
          S        | 110               | 290               | 81;>;range
          S (1:10) | 22.5              | 22.5              | 22.5;;mean
          S (1:10) | 22.4              | 22.4              | 30;<;range
          S (1:10) | 1013              | 1013              | 810;>;range
          S        | < 0.3             | < 0.3             | 3;<;range
          S        | < 2.3             | < 2.3             | 2.3;<;reported
          S        | < 5               | < 5               | 5;<;reported
          S        | > 300             | > 300             | 81;>;range
          S        | > 100             | > 100             | 100;>;reported
          S (1:10) | Incalculable Low  | Incalculable Low  | 30;<;range
          S        | Incalculable High | Incalculable High | 81;>;range
          S        | 1                 | < 0.3             | 3;<;range
          S        | 2.5               | < 0.3             | ;incalculable;reported
          QC       | 1                 | 1                 | 1;;mean
          QC       | < 0.3             | < 0.3             | 0.3;<;reported
          QC       | Incalculable Low  | Incalculable Low  | ;incalculable;reported
          """)
  void beyondItASampleHasALimitAndNoDoubt(String name, String first, String second, String expected)
      throws IOException {
    Plate plate = narrow().group(name, first, second).without("Pixel");
    assertThat(value(plate, "concentration", "flag", "source", "status"))
        .isEqualTo(expected + ";ok");
    assertThat(judge(plate).samplesToCheck()).isEmpty();
  }

  @Test
  void theReasonKeepsQViewsNumberAndTheReportedTablesDoNotChange() throws IOException {
    Plate plate = narrow().group("S (1:10)", "12.5").plate();
    String why =
        "Q-View reported 12.5, but this plate's calibrators hold only from 30 to 810 at this"
            + " dilution.";
    assertThat(value(plate, "reason")).isEqualTo(why);
    assertThat(rows(plate, TableName.FINAL_RESULTS)).containsExactly("S|< 30|X: " + why + "|plate");
    assertThat(judge(plate).values().get(7).markedText()).isEqualTo("< 30*");
    assertThat(rows(plate, TableName.RESULTS, "sample_id", "X (u)")).contains("S|12.5");
    assertThat(rows(plate, TableName.FINDINGS, "severity", "check")).contains("note|outside_range");
  }

  @Test
  void aWordCountsAsQViewsLimit() throws IOException {
    Plate plate =
        MadeUpPlate.clean().limits(0.3, 300).group("S (1:10)", "Incalculable Low").plate();
    assertThat(value(plate, "concentration", "flag", "reason"))
        .isEqualTo("3;<;Q-View reported Incalculable Low.");
  }

  @Test
  void wellsOnBothSidesOfTheTopStillDisagree() throws IOException {
    assertThat(value(narrow().group("S", "40", "290").plate(), "flag", "status"))
        .isEqualTo(">;check");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          accept;;S;X;;;outside_range           | 1.5;;accepted
          accept;;S;X;1.5;;outside_range        | 1.5;;accepted
          accept;;S;X;1.6;;outside_range        | 3;<;ok
          accept;;S                             | 1.5;;accepted
          accept;;S;X;;;concentration_cv        | 3;<;ok
          accept;;;X;look;;calibrator_recovery  | 3;<;ok
          """)
  void onlyAnAcceptanceForTheRangeBringsTheNumberBack(String edit, String expected)
      throws IOException {
    assertThat(
            value(
                edited(narrow().group("S", "1.5").plate(), edit),
                "concentration",
                "flag",
                "status"))
        .isEqualTo(expected);
  }
}
