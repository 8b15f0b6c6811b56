package app.wellread.table;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Unstarred;
import app.wellread.assay.Plate;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The notes of the final results say once what holds for all, and stay short. */
class FinalNotesTest {
  private static final String PANEL =
      IntStream.rangeClosed(1, 12).mapToObj(i -> "A" + i + " (u)").collect(joining(","));

  @Test
  void aRowWithManyValuesToCheckGivesTheCauseOnce() throws IOException {
    Plate plate =
        plate(
            report(
                PANEL,
                "S,Reduced Concentration (Replicate 1),A3," + ",10".repeat(12),
                ",Reduced Concentration (Replicate 2),A4,"
                    + IntStream.range(0, 12).mapToObj(i -> "," + (200 + i)).collect(joining())));
    assertThat(rows(plate, TableName.FINAL_RESULTS, "notes"))
        .containsExactly(
            "A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12 (check): Replicates disagree.");
  }

  @Test
  void whereEveryNumberIsRecalculatedThatIsSaidOnce() throws IOException {
    Plate plate =
        plate(
            new SimulatedPlate(1)
                .analytes(List.of("X (u)"))
                .samples(2, List.of())
                .report()
                .replaceAll("(?m)^([^,]*),[^,]*Reduced Concentration.*\\R", ""));
    assertThat(rows(plate, TableName.FINAL_RESULTS, "notes"))
        .containsExactly(Unstarred.SENTENCE, "");
    assertThat(
            Spreadsheets.asShown(bytes(Format.REPORT.of(analysis(plate), Csv.FILE))).get("Results"))
        .anyMatch(row -> row.get(0).startsWith(Unstarred.SENTENCE))
        .noneMatch(row -> row.get(1).endsWith("*"));
  }
}
