package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on a run: its curve, its controls and its blank. */
class VerdictTest {
  private static String verdict(Plate plate) {
    return rows(plate, TableName.VERDICTS, "verdict", "reason").get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100 100,100 100,100 100,100 100,100 100,100 100,100 100 | pass | 14 of 14 calibrators pass, on 7 levels from 0.3333 to 243.
          125 75,120 80,100 100,100 100,100 100,120 80,75 125     | pass | 14 of 14 calibrators pass, on 7 levels
          100 100,121 100,100 100,100 100,100 100,79 100,100 100  | pass | 12 of 14 calibrators pass, on 7 levels
          126 126,125 125,100 100,100 100,100 100,100 100,100 100 | pass | 12 of 12 calibrators pass, on 6 levels from 0.3333 to 81.
          100 100,100 100,100 100,100 100,100 100,100 100,74 74   | pass | 12 of 12 calibrators pass, on 6 levels from 1 to 243.
          100 100,100 100,100 100,100 100,100 100,100 100,74 100  | pass | 13 of 14 calibrators pass, on 7 levels
          100 100,100 100,100 100,100 100,100 100,50 50,50 100    | look | 10 of 10 calibrators pass, on 5 levels from 3 to 243; a full curve has 6
          100 100,100 100,100 100,100 100,100 100,50 50,100 100   | pass | 12 of 14 calibrators pass, on 6 levels from 0.3333
          100,100,100,100,100,50,100                              | look | 5 of 5 calibrators pass, on 5 levels from 3
          100 100,100 100,100 100,100 100,50 50,50 50,50 50       | look | 8 of 8 calibrators pass, on 4 levels from 9 to 243
          100 100,100 100,100 100,50 50,50 50,50 50,50 50         | fail | The calibrators hold on only 3 levels from 27 to 243; a curve needs at least 4.
          100 100,50 100,50 100,50 100,100 100,100 100            | pass | 9 of 12 calibrators pass, on 6 levels
          100 100,50 100,50 100,50 100,50 100,100 100,100 100     | fail | Only 10 of 14 calibrators pass, on 7 levels from 0.3333 to 243; the rule is 75%.
          100 100,100 100,100 100,100 100,100 100                 | pass | 10 of 10 calibrators pass, on 5 levels from 3 to 243.
          100 100,100 100,100 100,100 100,50 50                   | look | 8 of 8 calibrators pass, on 4 levels from 9 to 243; a full curve has 5 levels.
          100 100,100 100,100 100,100 100                         | look | 8 of 8 calibrators pass, on 4 levels from 9 to 243; a full curve has 6 levels.
          100 100,100 100,100 100,100 100,100 100,M M             | look | 10 of 10 calibrators pass, on 5 levels from 3 to 243; a full curve has 6 levels.
          S S,100 M,100 M,100 M,100 M,100 100,100 100             | pass | 8 of 8 calibrators pass, on 6 levels from 0.3333 to 81.
          200 200,200 200,200 200,200 200,200 200,200 200,100 100 | fail | The calibrators read back within tolerance over no range. They read 200% of nominal
          """)
  void theCurveRuleJudgesQViewsOwnReadBack(String levels, String level, String reason)
      throws IOException {
    assertThat(verdict(new MadeUpPlate().levels(levels).plate())).startsWith(level + "|" + reason);
  }

  @Test
  void anchorsAndStraysAreNotesOnACurveThatPasses() throws IOException {
    Plate plate =
        new MadeUpPlate().levels("100 100,100 100,130 100,100 100,100 100,100 M,60 60").plate();
    assertThat(rows(plate, TableName.FINDINGS, "severity", "check", "well"))
        .contains(
            "note|calibrator_recovery|C1", "note|calibrator_recovery|G1, G2", "note|masked|F2")
        .allMatch(row -> row.startsWith("note"));
    assertThat(
            rows(plate, TableName.CALIBRATORS, "well", "judged_recovery_percent", "judged_result"))
        .contains("A1|100|Pass", "C1|130|Fail", "F2||Masked or missing")
        .anyMatch(row -> row.matches("G1.*Anchor"));
    assertThat(judge(plate).reviewItems())
        .extracting(ReviewItem::summary)
        .contains(
            "Single calibrators out of tolerance: C1.",
            "Calibrator levels outside the range: G1 and G2.");
  }

  @Test
  void fiveSingleWellsCannotShowWhichIsOff() throws IOException {
    assertThat(
            after(
                "calibrator_recovery|",
                rows(
                    new MadeUpPlate().levels("100,100,130,100,100").plate(),
                    TableName.FINDINGS,
                    "check",
                    "severity",
                    "well")))
        .containsExactly("warning|", "note|");
    assertThat(
            rows(
                new MadeUpPlate().levels("100,100,130,100,100,100").plate(),
                TableName.FINDINGS,
                "well"))
        .contains("C1");
  }

  @Test
  void aShortRangeStillNamesItsAnchors() throws IOException {
    Plate plate = new MadeUpPlate().levels("100 100,".repeat(5) + "50 50").plate();
    assertThat(causes(plate)).containsExactly("X: the range is short");
    assertThat(rows(plate, TableName.FINDINGS, "severity", "well")).contains("note|F1, F2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80                | 80                | pass | In range
          120               | 120               | pass | In range
          79                | 80                | fail | Too low
          120               | 121               | fail | Too high
          < 80              | < 80              | fail | Too low
          < 81              | < 81              | pass | Not judged
          > 120             | > 120             | fail | Too high
          > 119             | > 119             | pass | Not judged
          Incalculable Low  | Incalculable Low  | fail | Too low
          Incalculable High | Incalculable High | fail | Too high
          < 1               | 2                 | fail | Too low
          < 1               | 100               | pass | Not judged
          Masked            | Masked            | pass | Not judged
          """)
  void aControlOutsideItsOwnRangeFailsTheRun(
      String first, String second, String level, String outcome) throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .line("Assay,Assay Control Range Low,,,1\n,Assay Control Range High,,,999")
            .group("QC", first, second)
            .range("80", "120")
            .group("S", "9", "9")
            .plate();
    assertThat(verdict(plate)).startsWith(level);
    assertThat(judge(plate).controls()).extracting(ControlResult::outcome).containsExactly(outcome);
    assertThat(rows(plate, TableName.VALUES, "sample_id", "status"))
        .contains(level.equals("fail") ? "S|failed" : "S|ok");
    assertThat(rows(plate, TableName.FINDINGS, "severity", "check").contains("note|control_range"))
        .isEqualTo(outcome.equals("Not judged"));
  }

  @Test
  void aControlFallsBackOnTheAnalytesRangeOrIsNotJudged() throws IOException {
    Plate ranged =
        MadeUpPlate.clean()
            .line("Assay,Assay Control Range High,,,50")
            .group("QC", "51", "51")
            .plate();
    assertThat(verdict(ranged)).isEqualTo("fail|The control QC reads 51; its range is up to 50.");
    assertThat(causes(ranged)).containsExactly("The control “QC” reads too high");
    assertThat(
            rows(
                MadeUpPlate.clean().group("QC", "51", "51").plate(), TableName.FINDINGS, "message"))
        .contains(
            "QC is not judged. That takes a range, a target, or a number from five plates of the"
                + " lot.");
  }

  @Test
  void aRangeOfConcentrationsIsNeverHeldAgainstAnIntensity() throws IOException {
    Plate plate =
        plate(
            report("X (u)", "Assay,Assay Control Range High,,,120", "QC,Pixel Intensity,A1,,9000"));
    assertThat(verdict(plate)).startsWith("not_assessed");
    assertThat(rows(plate, TableName.FINDINGS, "message"))
        .anyMatch(text -> text.contains("no concentration to compare"));
  }

  /** The two lowest levels are 1/3 and 1. */
  @ParameterizedTest
  @CsvSource({"0.3,pass,''", "0.34,pass,note", "0.99,pass,note", "1,look,warning"})
  void aBlankIsHeldAgainstTheTwoLowestLevels(String blank, String level, String severity)
      throws IOException {
    MadeUpPlate rising = MadeUpPlate.clean().group("Blank", blank, blank);
    MadeUpPlate falling =
        new MadeUpPlate().falling().levels("100 100,".repeat(7)).group("Blank", blank, blank);
    for (Plate plate :
        List.of(
            rising.plate(),
            falling.plate(),
            rising.without("Pixel Intensity"),
            falling.without("Reduced Concentration"))) {
      assertThat(verdict(plate)).startsWith(level);
      assertThat(
              String.join(
                  "", after("high_blank|", rows(plate, TableName.FINDINGS, "check", "severity"))))
          .isEqualTo(severity);
    }
  }

  /** Without nominals the lowest calibrator may be a zero, so the levels that count are 1 and 3. */
  @ParameterizedTest
  @CsvSource({"0.9,''", "1,note", "3,warning"})
  void aBlankIsJudgedWithoutNominalsToo(String blank, String severity) throws IOException {
    for (MadeUpPlate made : List.of(new MadeUpPlate(), new MadeUpPlate().falling())) {
      String text = made.levels("100 100,".repeat(7)).group("Blank", blank, blank).text();
      for (String gone : List.of("Theoretical", "(Theoretical|Reduced)", "(Theoretical|Pixel)")) {
        Plate plate = plate(text.replaceAll("," + gone + ".*", ""));
        assertThat(
                String.join(
                    "", after("high_blank|", rows(plate, TableName.FINDINGS, "check", "severity"))))
            .as(gone)
            .isEqualTo(severity);
      }
    }
  }

  /** By the curve, the signal 30050 is 27. */
  @ParameterizedTest
  @CsvSource({"22.6,pass", "22.4,look", "33.7,pass", "33.8,look"})
  void qViewsSamplesAreComparedWithWellreads(double reported, String level) throws IOException {
    String cell = 10 * reported + "@30050";
    assertThat(verdict(MadeUpPlate.clean().group("S (1:10)", cell, cell).plate()))
        .startsWith(level)
        .contains(
            level.equals("pass") ? "" : reported < 27 ? "about 20% higher" : "about 20% lower");
  }

  @Test
  void theOneCalibratorThatSpoilsACurveIsNamedAndStaysIn() throws IOException {
    Plate plate =
        plate(
            MadeUpPlate.clean()
                .text()
                .replaceAll(",Reduced.*", "")
                .replace("C1,,30050.0", "C1,,2000"));
    assertThat(causes(plate)).containsExactly("X: leaving out C1 makes this curve pass");
    assertThat(rows(plate, TableName.CALIBRATORS, "used")).containsOnly("TRUE");
    Plate mended =
        plate.with(
            Choices.NONE.withCurves(
                CurveOptions.STANDARD.toggle(new CurveOptions.Exclusion("X", new Well(3, 1)))));
    assertThat(verdict(mended)).startsWith("pass|13 of 14 calibrators pass, on 7 levels");
  }

  @Test
  void leavingOutACalibratorChangesNoVerdictOnQViewsNumbers() throws IOException {
    Plate plate = new MadeUpPlate().levels("200 200,".repeat(7)).plate();
    Plate trimmed =
        plate.with(
            Choices.NONE.withCurves(
                CurveOptions.STANDARD.toggle(new CurveOptions.Exclusion("X", new Well(3, 1)))));
    assertThat(verdict(trimmed)).isEqualTo(verdict(plate));
    assertThat(causes(trimmed)).containsExactly("X: Q-View's curve fails, but Wellread's passes");
    assertThat(rows(trimmed, TableName.FINDINGS, "check", "message"))
        .contains(
            "calibrator_excluded|You left this calibrator out of Wellread's curve. The values are"
                + " still Q-View's.");
  }

  @Test
  void aReportThatIsPartlyLostLetsNothingPass() throws IOException {
    assertThat(verdict(plate(MadeUpPlate.clean().text() + "S,Reduced Concentration,A3")))
        .startsWith("look|The report breaks off");
  }

  @Test
  void aSeriesNumberedUpwardsIsReadTheRightWayOrAskedAbout() throws IOException {
    String upwards =
        Pattern.compile("Cal (\\d)")
            .matcher(MadeUpPlate.clean().group("S", "9", "9").text())
            .replaceAll(found -> "Cal " + (8 - Integer.parseInt(found.group(1))))
            .replaceAll(",Theoretical.*", "");
    String signals = upwards.replaceAll(",Reduced.*", "");
    CurveOptions typed = CurveOptions.STANDARD.withNominals(Map.of("X", 243.0), 3.0);
    for (Plate plate :
        List.of(
            plate(upwards).with(Choices.NONE.withCurves(typed)),
            plate(signals + "Blank,Pixel Intensity,H1,,100\n").with(Choices.NONE.withCurves(typed)),
            plate(signals)
                .with(Choices.NONE.withCurves(typed.withTopLevel(CurveOptions.TopLevel.LAST))))) {
      assertThat(verdict(plate)).startsWith("pass");
      assertThat(rows(plate, TableName.RECALCULATED, "sample_id", "concentration")).contains("S|9");
    }
    for (String unclear : List.of(signals, signals + "Blank,Pixel Intensity,H1,,28000\n")) {
      assertThat(causes(plate(unclear).with(Choices.NONE.withCurves(typed))))
          .contains("X: nothing shows which calibrator is the top");
    }
  }
}
