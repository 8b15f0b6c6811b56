package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Controls from plate to plate. */
class ControlTrendTest {
  /**
   * A plate for each cell, or for each pair of cells of the controls Low and High. The lot changes
   * at the seventh.
   */
  private static StudyAnalysis study(String cells, String... reference) throws IOException {
    Study study = Study.EMPTY;
    for (String cell : cells.split(" ", -1)) {
      String[] pair = cell.split("/", -1);
      int number = study.plates().size() + 1;
      MadeUpPlate made =
          MadeUpPlate.clean().field("Product: L" + (number < 7 ? 1 : 2)).group("Low", pair[0]);
      study =
          study.add(
              (pair.length > 1 ? made.group("High", pair[1]) : made).plate().named("p" + number));
    }
    return new StudyAnalysis(new Study(study.plates(), Set.of(reference)));
  }

  @Test
  void westgardRulesAgainstReferencePlatesReachTheVerdict() throws IOException {
    StudyAnalysis study = study("90 100 110 125 124 100 78 131 120 130 77 76", "p1", "p2", "p3");
    assertThat(rows(study, TableName.CONTROL_TRENDS, "z", "rule"))
        .containsExactly(
            "-1|",
            "0|",
            "1|",
            "2.5|1-2s",
            "2.4|2-2s",
            "0|",
            "-2.2|1-2s",
            "3.1|1-3s",
            "2|",
            "3|1-2s",
            "-2.3|1-2s",
            "-2.4|2-2s");
    assertThat(rows(study, TableName.CONTROL_SUMMARY, "centre", "sd", "basis"))
        .containsExactly("100|10|Centre and spread are the mean and SD of the reference plates.");
    assertThat(after("look|", rows(study, TableName.PLATES, "verdict", "plate")))
        .containsExactly("p5", "p8", "p12");
    assertThat(study.judge(study.plates().get(7)).reviewItems().get(0).title())
        .isEqualTo("The control “Low” reads about 30% high");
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
  void withoutAReferenceTheSpreadIsRobust() throws IOException {
    ControlTrend.Band band = study("80 120 100 90 110").controlTrends().get(0).limits();
    assertThat(band.centre()).isEqualTo(100);
    assertThat(band.sd()).isCloseTo(17.65, within(1e-9));
    assertThat(study("100 100 100 100 101").controlTrends().get(0).limits().sd()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          98 101 160 100 103 97                    | Look at p3 (1 control value off trend).
          98 101 100 103 97 >200 <200              | Look at p6 (1 control value off trend).
          98 101 100 103 97 <10 >10                | Look at p6 (1 control value off trend).
          100 100 100 100 101                      | The controls are steady from plate to plate.
          98 101 100 160                           | Too few plates
          99 101 100 102 98 100 150 152 148 151 149 150 | A control reads about 50% higher from p7 on, where the lot changes to L2.
          99 101 100 60 61 59                      | A control reads about 40% lower from p4 on.
          99/9 101/9 100/9 121/11 120/11 121/11    | Controls read about 20% higher from p4 on.
          99 101 100 115 116 115                   | The controls are steady
          99 101 100 102 150 151                   | Look at p5
          """)
  void theHeadlineNamesAStepOrTheBadPlates(String cells, String headline) throws IOException {
    assertThat(study(cells).controlsHeadline()).startsWith(headline);
  }

  @Test
  void afterAStepTheLimitsAreThoseOfThePlatesBeforeIt() throws IOException {
    StudyAnalysis study = study("99 101 100 102 98 100 150 152 148 151 149 150");
    assertThat(rows(study, TableName.CONTROL_SUMMARY, "centre", "sd")).containsExactly("100|2");
    assertThat(after("look|", rows(study, TableName.PLATES, "verdict", "plate")))
        .containsExactly("p7", "p8", "p9", "p10", "p11", "p12");
    assertThat(study.lotChanges()).extracting(Plate::name).containsExactly("p7");
    assertThat(study.judge(study.plates().get(6)).reviewItems().get(0).title())
        .isEqualTo(
            "The control “Low” reads about 50% higher from p7 on, where the lot changes to L2");
  }
}
