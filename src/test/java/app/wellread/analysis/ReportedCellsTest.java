package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells of one group that contradict each other: masks, and averages. */
class ReportedCellsTest {
  private static List<String> sample(Plate plate, String... columns) {
    return after(
        "S|",
        rows(
            plate,
            TableName.VALUES,
            Stream.concat(Stream.of("sample_id"), Stream.of(columns)).toArray(String[]::new)));
  }

  /** By the curve, the signal 30050 is 27 and 45025 is 81. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Masked@45025 | ''
          81@Masked    | ''
          81           | MO1
          """)
  void aMaskedWellIsInNoValueWhicheverCellSaysSo(String second, String code) throws IOException {
    Plate plate =
        plate(
            MadeUpPlate.clean()
                .group("S", "27", second)
                .text()
                .replace("A4,,", "A4," + code + ","));
    assertThat(sample(plate, "concentration", "status")).containsExactly("27|ok");
    assertThat(sample(edited(plate, "use_recalculated"), "concentration", "status"))
        .containsExactly("27|ok");
    assertThat(sample(edited(plate, "exclude;A3"), "flag")).containsExactly("masked");
    assertThat(rows(plate, TableName.RECALCULATED, "well", "flag"))
        .containsExactly("A3|", "A4|masked");
  }

  @Test
  void aMaskedAverageMasksTheWellsThatHaveOnlyASignal() throws IOException {
    for (String signals :
        List.of(
            ",Pixel Intensity (Replicate 1),A3,,30050",
            ",Pixel Intensity Average,\"A3, A4\",,30050")) {
      Plate plate =
          MadeUpPlate.clean()
              .line("S,Reduced Concentration Average,\"A3, A4\",,Masked")
              .line(signals)
              .plate();
      assertThat(sample(edited(plate, "use_recalculated"), "concentration", "flag"))
          .containsExactly("|masked");
    }
  }

  @Test
  void aMaskedCalibratorIsNotInWellreadsFit() throws IOException {
    Plate plate =
        plate(
            MadeUpPlate.clean()
                .text()
                .replace("C1,,27.0", "C1,,Masked")
                .replace("C1,,30050.0", "C1,,2000"));
    assertThat(after("FALSE|", rows(plate, TableName.CALIBRATORS, "used", "well")))
        .containsExactly("C1");
    assertThat(rows(plate, TableName.CURVES, "status")).containsExactly("ok");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100   | 110    | 105    | ok
          100   | 110    | 111.1  | ok
          100   | 110    | 111.3  | check
          100   | 110    | 99.1   | ok
          100   | 110    | 98.8   | check
          1.4   | 1.4    | 1      | ok
          1.6   | 1.6    | 1      | check
          100   | 110    | < 2    | check
          100   | 110    | > 200  | check
          100   | 110    | < 200  | ok
          < 2   | < 2    | 50     | check
          < 2   | 3      | 1.5    | ok
          190   | > 200  | 230    | ok
          100   | Masked | 100    | ok
          100   | Masked | 150    | check
          100   | NA     | 150    | ok
          100   | 110    | Masked | ok
          """)
  void anAverageMustLieAmongItsReplicates(
      String first, String second, String average, String status) throws IOException {
    Plate plate =
        new MadeUpPlate()
            .limits(2, 200)
            .group("S", first, second)
            .line(",Reduced Concentration Average,\"A3, A4\",," + average)
            .without("Pixel");
    assertThat(sample(plate, "status")).containsExactly(status);
    assertThat(after("average_mismatch|", rows(plate, TableName.FINDINGS, "check", "message")))
        .hasSize(status.equals("ok") ? 0 : 1)
        .allMatch(
            text ->
                text.startsWith(
                    "The report gives an average of "
                        + average
                        + ", but its replicates read "
                        + first));
  }

  @Test
  void anAverageIsBelievedWhereAWellOfItHasNoRow() throws IOException {
    Plate plate =
        new MadeUpPlate()
            .group("S", "100")
            .line(",Reduced Concentration Average,\"A3, A4\",,150")
            .plate();
    assertThat(sample(plate, "status")).containsExactly("ok");
  }
}
