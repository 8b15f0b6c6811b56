package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.plate.Value;
import app.wellread.assay.Plate;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What stands beside a final value: its notes, its digits and its plate. */
class NotesTest {
  private static final String PANEL = "A (u),B (u),C (u),D (u)";

  private static Plate twoWells(String first, String second) throws IOException {
    return plate(
        report(
            PANEL,
            "S,Reduced Concentration (Replicate 1),A1,," + first,
            ",Reduced Concentration (Replicate 2),A2,," + second,
            ",Reduced Concentration (Replicate 3),A3,," + second,
            ",Reduced Concentration Average,,," + second));
  }

  @Test
  void whatHoldsForSeveralAnalytesIsWrittenOnce() throws IOException {
    Plate plate =
        edited(
            twoWells("1,2,3,4", "1,2,3,4"),
            "exclude;A1;;;;Bubble;",
            "comment;;S;B;;Red;",
            "comment;;S;C;;Red;");
    assertThat(rows(plate, TableName.FINAL_RESULTS, "notes"))
        .singleElement()
        .asString()
        .containsOnlyOnce("Bubble")
        .containsOnlyOnce("Red")
        .contains(
            "Every analyte: Edited: A1 excluded (Bubble).",
            "B, C: Comment: Red.",
            "D: Q-View reported 4.");
  }

  @Test
  void aStatusAlwaysNamesItsAnalytes() throws IOException {
    assertThat(
            rows(
                edited(twoWells("1,2,3,4", "1,2,3,4"), "reject;;S;;;Spilt;"),
                TableName.FINAL_RESULTS,
                "notes"))
        .singleElement()
        .asString()
        .containsOnlyOnce("Spilt")
        .contains("A, B, C, D (rejected): Rejected: Spilt.");
  }

  @Test
  void anEditedValueHasNoMoreDecimalsThanItsNeighbours() throws IOException {
    Plate plate =
        edited(twoWells("4.31,0.01,431.2,7", "4.31,0.01,431.2,7"), "set_dilution;;S;;1.1;;");
    assertThat(judge(plate).values())
        .extracting(Value::text)
        .containsExactly("4.74†", "0.011†", "474.3†", "7.7†");
    assertThat(rows(plate, TableName.FINAL_RESULTS, "A (u)")).containsExactly("4.741");
  }

  @Test
  void theLastColumnNamesThePlatesOfTheValues() throws IOException {
    Plate first =
        edited(
                MadeUpPlate.clean().group("S", "10").group("T", "20").group("U", "30").plate(),
                "reject;;S;;;;",
                "reject;;U;;;;")
            .named("first");
    Plate again = MadeUpPlate.clean().group("S", "11").group("T", "21").plate().named("again");
    assertThat(rows(analysis(first, again), TableName.FINAL_RESULTS, "sample_id", "plate"))
        .containsExactly("S|again", "T|again, first", "U|");
  }
}
