package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Geometry;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wells that look empty, and the B0 and NSB wells of a competitive assay. */
class SpecialWellsTest {
  /**
   * The blank reads 100 in X, Y and Z. The sample S is as given, and each other sample as its cell.
   */
  private static Plate panel(String sample, String others, String... more) throws IOException {
    List<String> cells = new ArrayList<>(List.of("Blank=100/100/100", "S=" + sample));
    for (String run : others.split(" ", -1)) {
      String[] parts = run.split("x", -1);
      for (int i = 0; i < Integer.parseInt(parts[0]); i++) {
        cells.add("P" + cells.size() + "=" + parts[1]);
      }
    }
    cells.addAll(List.of(more));
    List<Well> wells = new Geometry(8, 12).wells();
    return plate(
        report(
            "X (u),Y (u),Z (u)",
            IntStream.range(0, cells.size())
                .mapToObj(
                    i ->
                        cells
                            .get(i)
                            .replace("=", ",Pixel Intensity," + wells.get(i) + ",,")
                            .replace('/', ','))
                .toArray(String[]::new)));
  }

  private static List<String> empty(Plate plate) {
    return after("empty_well|", rows(plate, TableName.FINDINGS, "check", "sample_id"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200/200/200          | 8x301/301/100               | true
          200/200/201          | 8x301/301/100               | false
          200/200/200          | 7x301/301/100               | false
          200/200/200          | 8x301/300/100               | false
          100/100/100          | 9x900/900/100 1x100/900/100 | true
          100/100/100          | 8x900/900/100 1x100/900/100 | false
          100/100/Masked       | 8x900/900/900               | true
          Masked/Masked/Masked | 8x900/900/900               | false
          """)
  void aSampleWithoutWhatAllOthersHaveIsChecked(String sample, String others, boolean isEmpty)
      throws IOException {
    Plate plate = panel(sample, others);
    assertThat(empty(plate)).containsExactlyElementsOf(isEmpty ? List.of("S") : List.of());
    assertThat(judge(plate).samplesToCheck()).isEqualTo(empty(plate));
  }

  @Test
  void onlyTheLeastDilutedRunCountsAndOnlyAgainstItsOwnDilution() throws IOException {
    assertThat(empty(panel("100/100/100", "8x900/900/900", "S (1:10)=900/900/900")))
        .containsExactly("S");
    assertThat(empty(panel("900/900/900", "8x900/900/900", "T (1:10)=100/100/100"))).isEmpty();
    assertThat(
            empty(
                edited(
                    panel("100/100/100", "8x900/900/900", "T=900/900/900"),
                    "rename;;T;;S",
                    "set_dilution;C2;;;0.5")))
        .isEmpty();
  }

  private static MadeUpPlate competitive() {
    return new MadeUpPlate().falling().levels("100 100,".repeat(7));
  }

  @Test
  void onAFallingCurveB0IsTheZeroCalibrator() throws IOException {
    Plate plate =
        competitive()
            .group("B0", "@60000", "@60000")
            .group("NSB", "@300", "@300")
            .group("S", "9")
            .plate();
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly("pass");
    assertThat(rows(plate, TableName.FINAL_RESULTS, "sample_id")).containsExactly("S");
    assertThat(rows(plate, TableName.CALIBRATORS, "well_group", "nominal", "used"))
        .contains("B0|0|TRUE");
    assertThat(rows(plate, TableName.FINDINGS, "message"))
        .anyMatch(note -> note.contains("B0 as a calibrator"));
    assertThat(rows(edited(plate, "set_type;;B0;;sample"), TableName.FINAL_RESULTS, "sample_id"))
        .containsExactly("B0", "S");
  }

  @Test
  void aZeroAloneIsNoCurve() throws IOException {
    assertThat(
            rows(
                competitive().group("B0", "@60000").without("Theoretical"),
                TableName.VERDICTS,
                "verdict"))
        .containsExactly("not_assessed");
  }

  @Test
  void onARisingCurveItIsASampleAndNsbIsABlank() throws IOException {
    Plate plate = MadeUpPlate.clean().group("B0", "9").group("NSB", "9").plate();
    assertThat(rows(plate, TableName.FINAL_RESULTS, "sample_id")).containsExactly("B0");
    assertThat(causes(plate)).containsExactly("X: the blank reads like a calibrator");
  }

  /** The two top levels have the signals 6090 and 15075. */
  @ParameterizedTest
  @CsvSource({"6089,pass,''", "6091,pass,note", "15076,look,warning"})
  void nsbShouldBeDark(String signal, String verdict, String severity) throws IOException {
    Plate plate = competitive().group("NSB", "@" + signal).plate();
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly(verdict);
    assertThat(
            String.join(
                "", after("high_blank|", rows(plate, TableName.FINDINGS, "check", "severity"))))
        .isEqualTo(severity);
  }
}
