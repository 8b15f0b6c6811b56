package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.analysis.study.LotShift;
import app.wellread.assay.Band;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Controls from plate to plate. */
class ControlTrendTest {
  /**
   * A plate for each cell, or for each pair of cells of the controls Low and High. A cell L2 starts
   * that lot, and a cell D2 that day. Each plate has the sample S and its number.
   */
  private static StudyAnalysis study(String cells, String... reference) throws IOException {
    Study study = Study.EMPTY;
    String lot = "L1";
    String day = "";
    for (String cell : cells.split(" +", -1)) {
      if (cell.startsWith("L")) {
        lot = cell;
      } else if (cell.startsWith("D")) {
        day = "2024-03-1" + cell.substring(1);
      } else {
        String[] pair = cell.split("/", -1);
        int number = study.plates().size() + 1;
        MadeUpPlate made =
            MadeUpPlate.clean()
                .field("Product: " + lot)
                .field("Report Created: " + day)
                .group("S" + number, "9")
                .group("Low", pair[0]);
        study =
            study.add(
                (pair.length > 1 ? made.group("High", pair[1]) : made).plate().named("p" + number));
      }
    }
    return new StudyAnalysis(new Study(study.plates(), Set.of(reference)));
  }

  private static List<String> needingALook(StudyAnalysis study) {
    return after("look|", rows(study, TableName.PLATES, "verdict", "plate"));
  }

  /** Each row gives plate, action, sample_id and value. */
  private static StudyAnalysis with(StudyAnalysis study, String... edits) throws IOException {
    return new StudyAnalysis(
        Fixtures.withEdits(
            study.study(),
            ("plate,action,sample_id,value\n" + String.join("\n", edits)).getBytes(UTF_8)));
  }

  @Test
  void westgardRulesAgainstReferencePlatesReachTheVerdict() throws IOException {
    StudyAnalysis study = study("90 100 110 125 124 100 78 137 120 130 77 76", "p1", "p2", "p3");
    // The expected numbers are R's, from the mean and SD of the logs.
    ControlTrend trend = study.controls().trends().get(0);
    assertThat(trend.points().stream().mapToDouble(ControlTrend.Point::z).toArray())
        .containsExactly(
            new double[] {
              -1.016, 0.033, 0.983, 2.256, 2.176, 0.033, -2.442, 3.170, 1.850, 2.647, -2.570, -2.701
            },
            within(1e-3));
    assertThat(rows(study, TableName.CONTROL_TRENDS, "rule"))
        .containsExactly(
            "", "", "", "1-2s", "2-2s", "", "1-2s", "1-3s", "", "1-2s", "1-2s", "2-2s");
    assertThat(new double[] {trend.limits().centre(), trend.limits().sd()})
        .containsExactly(new double[] {99.6655, 10.0042}, within(1e-4));
    assertThat(after("look|", rows(study, TableName.PLATES, "verdict", "plate")))
        .containsExactly("p5", "p8", "p12");
    assertThat(study.judge(study.plates().get(7)).reviewItems().get(0).title())
        .isEqualTo("The control “Low” reads about 40% high");
    assertThat(study.judge(study.plates().get(11)).reviewItems().get(0).title())
        .isEqualTo("The control “Low” reads about 25% low");
  }

  @Test
  void twoControlsOnOneSideOfOnePlateBreakTheRuleTogether() throws IOException {
    assertThat(
            after(
                "p4|",
                rows(
                    study("9/90 10/100 11/110 12.5/125", "p1", "p2", "p3"),
                    TableName.CONTROL_TRENDS,
                    "plate",
                    "rule")))
        .containsExactly("2-2s", "2-2s");
    assertThat(
            after(
                "p4|",
                rows(
                    study("9/90 10/100 11/110 12.5/75", "p1", "p2", "p3"),
                    TableName.CONTROL_TRENDS,
                    "plate",
                    "rule")))
        .containsExactly("1-2s", "1-2s");
  }

  /** R gives 14.826 for mad(c(80, 90, 100, 110, 120)), and 5 / 4.2 of that is 17.65. */
  @Test
  void aControlThatWandersBetweenTwoLevelsHasNotStepped() throws IOException {
    assertThat(study("22 23 100 101 99 100 22 23 24 23").controls().trends().get(0).step())
        .isNull();
    assertThat(study("22 100 101 99 100 22 23 24").controls().trends().get(0).step()).isNotNull();
  }

  @Test
  void withoutAReferenceTheSpreadIsRobust() throws IOException {
    Band band = study("80 120 100 90 110").controls().trends().get(0).limits();
    assertThat(band.centre()).isEqualTo(100);
    // In R: 100 * mad(log(x)) * 5 / 4.2.
    assertThat(band.sd()).isCloseTo(18.5961, within(1e-4));
    assertThat(study("100 100 100 100 101").controls().trends().get(0).limits().sd()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          98 101 160 100 103 97             | Check p3 (1 control value off trend).
          98 101 100 103 97 >200 <200       | Check p6 (1 control value off trend).
          98 101 100 103 97 <10 >10         | Check p6 (1 control value off trend).
          100 100 100 100 101               | The controls are steady, with a between-plate CV of up to 0.4%.
          80 120 100 80 120                 | The controls are steady, with a between-plate CV of up to 20%.
          72 128 100 72 128                 | The controls break no rule, but they vary widely, with a between-plate CV of up to 28% (Low, X).
          98 101 100 160                    | Too few plates
          99 101 100 L2 150                 | A control reads about 50% higher from p4 on, where the lot changes to L2. Too few plates
          99 101 L2 150 150                 | Too few plates
          99 101 100 L2 119                 | Too few plates
          80 120 100 L2 130                 | Too few plates
          99 101 100 L2 <50 <50 200         | Too few plates
          99/9 101/9 100/9 L2 50/2          | Controls read lower from p4 on, where
          99 101 100 L2 50 50 50 L3 100     | The controls shift where the lot changes, at p4 and p7.
          100 100 100 100 100 L2 100        | The controls are steady, with a between-plate CV of up to 0%. There are too few plates for a trend in L2.
          99 101 100 60 61 59               | A control reads about 40% lower from p4 on.
          99/9 101/9 100/9 121/11 120/11 121/11 | Controls read about 20% higher from p4 on.
          99 101 100 115 116 115            | The controls are steady
          99 101 100 102 150 151            | Check p5
          """)
  void theHeadlineNamesAStepOrTheBadPlates(String cells, String headline) throws IOException {
    assertThat(study(cells).controls().headline()).startsWith(headline);
  }

  @Test
  void aStepWithinALotIsALookAgainstThePlatesBeforeIt() throws IOException {
    StudyAnalysis study = study("99 101 100 102 98 100 150 152 148 151 149 150");
    assertThat(rows(study, TableName.CONTROL_SUMMARY, "centre", "sd")).containsExactly("100|2");
    assertThat(needingALook(study)).containsExactly("p7", "p8", "p9", "p10", "p11", "p12");
    assertThat(study.judge(study.plates().get(6)).reviewItems().get(0).title())
        .isEqualTo("The control “Low” reads about 50% higher from p7 on");
  }

  @Test
  void aStepNeedsALevelToStepFrom() throws IOException {
    assertThat(needingALook(study("13 13 60 100 101 99 102 100 98")))
        .containsExactly("p1", "p2", "p3");
  }

  @Test
  void eachLotHasItsOwnCentreAndTheStepBetweenThemIsOneWarning() throws IOException {
    StudyAnalysis study =
        study("99/20 101/20 100/20 102/20 98/20 L2 152/14 150/14 148/14 151/14 149/14");
    assertThat(rows(study, TableName.CONTROL_SUMMARY, "sample_id", "lot", "centre"))
        .containsExactly("Low|L1|100", "Low|L2|150", "High|L1|20", "High|L2|14");
    assertThat(rows(study, TableName.PLATES, "verdict")).containsOnly("pass");
    assertThat(rows(study, TableName.VALUES, "status")).containsOnly("ok");
    assertThat(study.lotChanges()).extracting(Plate::name).containsExactly("p6");
    assertThat(
            after(
                "warning|",
                rows(study, TableName.FINDINGS, "severity", "plate", "check", "message")))
        .singleElement()
        .asString()
        .startsWith(
            "p6|control_trend|Controls read differently from p6 on, where the lot changes to L2: X"
                + " +50% and −30%.");
  }

  @Test
  void aControlMustAlsoBeAFifthOffToBreakARule() throws IOException {
    assertThat(
            rows(
                study("100 100 100 100 100 119.9 100 120 100 80.1 100 80"),
                TableName.CONTROL_TRENDS,
                "value",
                "rule"))
        .contains("119.9|", "120|1-3s", "80.1|", "80|1-3s");
  }

  @Test
  void platesOfOneDayDoNotConfirmEachOther() throws IOException {
    assertThat(needingALook(study("D1 90 100 110 D2 125 124", "p1", "p2", "p3"))).isEmpty();
    assertThat(needingALook(study("D1 90 100 110 D2 125 D3 124 125", "p1", "p2", "p3")))
        .containsExactly("p5", "p6");
    assertThat(needingALook(study("D1 90 100 110 125 124", "p1", "p2", "p3")))
        .containsExactly("p5");
  }

  @Test
  void referencePlatesSetTheLimitsOfTheirOwnLotOnly() throws IOException {
    assertThat(
            rows(
                study("90 100 110 L2 150 150 150 150 150 L3 50 50", "p1", "p2", "p3", "p9"),
                TableName.CONTROL_SUMMARY,
                "centre",
                "basis"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("99.66").contains("reference plates"),
            row -> assertThat(row).startsWith("150|").contains("the lot's plates,"),
            row -> assertThat(row).startsWith("|Too few reference plates"));
  }

  @Test
  void aLookFromTheControlsReachesTheSamplesAsOneLineAndOneDecision() throws IOException {
    StudyAnalysis study = study("98 101 160 100 103 97");
    Judgement odd = study.judge(study.plates().get(2));
    assertThat(
            after("check|", rows(study, TableName.BEST_DILUTION, "status", "sample_id", "reason")))
        .singleElement()
        .asString()
        .startsWith("S3|")
        .endsWith("The control Low reads 160, over 3 SD from its usual value of 100.5.");
    assertThat(odd.openItems()).hasSize(1);
    assertThat(odd.samplesToCheck()).isEmpty();
    assertThat(odd.wellsToCheck(null)).containsExactly(new Well(2, 3));
    assertThat(odd.controls()).extracting(ControlResult::outcome).containsExactly("Off trend");
    assertThat(study.judge(study.plates().get(0)).controls())
        .extracting(ControlResult::outcome)
        .containsExactly("On trend");
    StudyAnalysis accepted = with(study, "p3,accept");
    assertThat(rows(accepted, TableName.BEST_DILUTION, "sample_id", "status"))
        .contains("S3|accepted");
    assertThat(accepted.judge(accepted.plates().get(2)).openItems()).isEmpty();
    assertThat(needingALook(accepted)).containsExactly("p3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exclude,Low", "reject,Low", "rename,Low,Other", "set_type,Low,sample"})
  void settingAsideAControlThatIsOffTrendLeavesALook(String edit) throws IOException {
    StudyAnalysis study = with(study("98 101 160 100 103"), "p3," + edit, "p4," + edit);
    assertThat(needingALook(study)).containsExactly("p3");
    assertThat(rows(study, TableName.BEST_DILUTION, "sample_id", "status"))
        .contains("S3|check", "S4|ok");
  }

  @Test
  void aRejectedControlIsNotTrended() throws IOException {
    StudyAnalysis study = with(study("100 100 160 100 100 100"), "p3,reject");
    assertThat(rows(study, TableName.CONTROL_TRENDS, "plate", "value", "z", "status"))
        .contains("p3|160||rejected");
    assertThat(rows(study, TableName.CONTROL_SUMMARY, "n", "between_plate_cv"))
        .containsExactly("5|0");
    assertThat(study.judge(study.plates().get(2)).openItems()).isEmpty();
    assertThat(study.verdict(study.plates().get(2)).reason())
        .isEqualTo("X needs a check. The plate is rejected. Repeat 1 sample: S3.");
  }

  @ParameterizedTest
  @CsvSource({
    "124,100 sd 8,3,1-2s,pass",
    "125,100 SD=8,3.125,1-3s,look",
    "110,100 ± 2,5,'',pass",
    "60,100+/-10,-4,1-3s,look"
  })
  void aTargetLetsOnePlateBeJudgedAlone(
      String reads, String target, String z, String rule, String verdict) throws IOException {
    StudyAnalysis study = with(study(reads), ",control_target,Low," + target);
    assertThat(rows(study, TableName.CONTROL_TRENDS, "z", "rule")).containsExactly(z + "|" + rule);
    assertThat(rows(study, TableName.PLATES, "verdict")).containsExactly(verdict);
    assertThat(study.headline()).doesNotContain("No control");
    assertThat(study.controls().headline())
        .startsWith(verdict.equals("pass") ? "No control is off its target." : "Check p1");
  }

  @Test
  void aTargetThatIsTypedLaterIsNotCoveredByAnEarlierAcceptance() throws IOException {
    assertThat(
            rows(
                with(study("160"), ",accept", ",control_target,Low,100 sd 8"),
                TableName.BEST_DILUTION,
                "status"))
        .containsExactly("check");
    assertThat(
            rows(
                with(study("160"), ",control_target,Low,100 sd 8", ",accept"),
                TableName.BEST_DILUTION,
                "status"))
        .containsExactly("accepted");
  }

  @Test
  void untilALotHasFivePlatesItsControlsAreSaidNotToBeJudged() throws IOException {
    StudyAnalysis study = study("100 100 100 100 100 L2 100 100 100 100");
    assertThat(rows(study, TableName.PLATES, "plate", "reason"))
        .contains("p5|The curve passes.", "p6|The curve passes. The controls are not judged.");
    assertThat(after("control_range|", rows(study, TableName.FINDINGS, "check", "plate")))
        .containsExactly("p6", "p7", "p8", "p9");
  }

  @Test
  void acceptingTheStepToANewLotAcceptsNoLookOfThatPlate() throws IOException {
    StudyAnalysis study = study("99 101 100 102 98 L2 400 160 159 161 158 160");
    Judgement judged = study.judge(study.plates().get(5));
    ReviewItem step =
        judged.openItems().stream()
            .filter(item -> item.concerns().get(0).cause().topic() == LotShift.TOPIC)
            .findFirst()
            .orElseThrow();
    Plate plate = judged.plate();
    Plate accepted = plate.with(plate.edits().plus(Decisions.accept(judged, step)));
    StudyAnalysis after =
        new StudyAnalysis(study.study().map(each -> each.equals(plate) ? accepted : each));
    assertThat(rows(after, TableName.BEST_DILUTION, "sample_id", "status")).contains("S6|check");
    assertThat(after.judge(after.plates().get(5)).openItems())
        .hasSize(judged.openItems().size() - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p1,exclude,Low,", "p1,rename,Low,Other", "p5,set_dilution,Low,2"})
  void anEditThatLeavesTooFewPlatesToJudgeBuysNoPass(String edit) throws IOException {
    assertThat(needingALook(with(study("99 101 100 102 200"), edit))).containsExactly("p5");
  }

  @Test
  void rejectedPlatesSetNoLimitsForAnEditedControl() throws IOException {
    StudyAnalysis study =
        with(
            study("200 202 201 199 203 100 101"),
            "p1,reject,,",
            "p2,reject,,",
            "p3,reject,,",
            "p4,reject,,",
            "p5,reject,,",
            "p7,exclude,Low,");
    assertThat(needingALook(study)).isEmpty();
  }
}
