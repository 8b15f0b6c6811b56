package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.causes;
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

/** The choice among a sample's dilutions and plates. */
class BestDilutionTest {
  private static String best(StudyAnalysis study) {
    return rows(study, TableName.BEST_DILUTION, "concentration", "flag", "dilution", "status")
        .get(0)
        .replace('|', ';');
  }

  /** The LLOQ is 2 and the ULOQ 500, so a well at 1:50 shows a hook from 1000 on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          > 500             | 9400    | 9010      | 9400;;50;ok             | ''                | ''
          412               | 390     | < 5000    | 412;;1;ok               | ''                | ''
          < 2               | < 100   | < 5000    | 2;<;1;ok                | ''                | ''
          > 500             | > 25000 | > 1250000 | 1250000;>;2500;ok       | ''                | more diluted than 1:2500
          12                | < 100   | 30000     | 12;;1;ok                | ''                | ''
          12                | < 100   | 900000    | 12;;1;ok                | ''                | ''
          100               | 999     | Masked    | 100;;1;ok               | ''                | ''
          100               | 1000    | Masked    | 1000;;50;check          | hook_effect       | Suspected hook
          400               | 1200    | Masked    | 400;;1;ok               | ''                | ''
          400               | 1201    | Masked    | 1201;;50;check          | hook_effect       | Suspected hook
          150               | > 25000 | 150000    | 150000;;2500;check      | hook_effect       | > 25000 (1:50, plate) reads far above 150
          150               | > 25000 | Masked    | 25000;>;50;check        | hook_effect       | Above range
          > 500             | 6000    | 60000     | 60000;;2500;check       | hook_effect       | Suspected hook
          > 500             | 2000    | 25000     | 2000;;50;ok             | ''                | ''
          200               | < 100   | Masked    | 200;;1;ok               | ''                | ''
          201               | < 100   | Masked    | 201;;1;check            | dilution_mismatch | 201 (neat, plate) against < 100
          > 500             | 150     | Masked    | 150;;50;check           | dilution_mismatch | The dilutions disagree
          > 500             | Masked  | < 5000    | ;incalculable;1;check   | ''                | between neat and 1:2500
          Incalculable High | 900     | Masked    | 900;;50;ok              | ''                | ''
          Incalculable Low  | < 100   | Masked    | 2;<;1;ok                | ''                | ''
          Masked            | < 100   | Masked    | 100;<;50;ok             | ''                | Below range at 1:50. Repeat it neat
          Masked            | Masked  | Masked    | ;masked;1;ok            | ''                | no usable value
          """)
  void goesOneStepAtATime(
      String neat, String fifty, String most, String best, String check, String rerun)
      throws IOException {
    Plate plate =
        new MadeUpPlate()
            .limits(2, 500)
            .group("P 2500x (1:2500)", most)
            .group("P (Neat)", neat)
            .group("P 50x (1:50)", fifty)
            .without("Pixel");
    assertThat(best(analysis(plate))).isEqualTo(best);
    assertThat(
            String.join(
                "", after("warning|", rows(plate, TableName.FINDINGS, "severity", "check"))))
        .isEqualTo(check);
    assertThat(rows(plate, TableName.RERUN, "reason"))
        .hasSize(rerun.isEmpty() ? 0 : 1)
        .allMatch(why -> why.contains(rerun));
  }

  @Test
  void theLloqCanComeFromTheCensoredCells() throws IOException {
    for (int fifty : List.of(999, 1000)) {
      Plate plate =
          new MadeUpPlate()
              .group("P", "100")
              .group("P (1:50)", "" + fifty)
              .group("Q (1:10)", "< 20")
              .without("Pixel");
      assertThat(best(analysis(plate))).isEqualTo(fifty == 999 ? "100;;1;ok" : "1000;;50;check");
    }
  }

  @Test
  void aHookMustLieBeyondTheLessDilutedWellsRange() throws IOException {
    for (int more : List.of(1000, 1001)) {
      Plate plate =
          new MadeUpPlate()
              .limits(2, 500)
              .group("P (1:2)", "100")
              .group("P (1:4)", "" + more)
              .without("Pixel");
      assertThat(best(analysis(plate))).isEqualTo(more == 1000 ? "100;;2;check" : "1001;;4;check");
      assertThat(causes(plate))
          .containsExactly(more == 1000 ? "P: dilutions disagree" : "P: a hook is suspected");
    }
  }

  @Test
  void aCompetitiveAssayHasNoHook() throws IOException {
    Plate plate =
        new MadeUpPlate()
            .falling()
            .levels("100 100,".repeat(7))
            .group("P", "9")
            .group("P (1:50)", "4050")
            .plate();
    assertThat(best(analysis(plate))).isEqualTo("9;;1;check");
    assertThat(causes(plate)).containsExactly("P: dilutions disagree");
  }

  @Test
  void belowRangeAtTheRoutineDilutionIsAResult() throws IOException {
    Plate plate =
        new MadeUpPlate()
            .group("A (1:4)", "< 8")
            .group("B (1:4)", "9")
            .group("C (1:40)", "< 80")
            .plate();
    assertThat(rows(plate, TableName.RERUN, "sample_id", "reason"))
        .containsExactly(
            "C|Below range at 1:40. Repeat it at 1:4, like the plate's other samples.");
  }

  @Test
  void aFailedRunIsUsedOnlyWhenThereIsNothingElse() throws IOException {
    Plate failed =
        MadeUpPlate.clean()
            .group("QC", "200")
            .range("80", "120")
            .group("A", "30")
            .group("B", "30")
            .group("C", "30")
            .plate()
            .named("failed");
    Plate again =
        MadeUpPlate.clean().group("A", "20").group("B (1:10)", "25").plate().named("again");
    StudyAnalysis study = analysis(failed, again);
    assertThat(
            rows(study, TableName.BEST_DILUTION, "sample_id", "concentration", "plate", "status"))
        .containsExactly("A|20|again|ok", "B|25|again|ok", "C|30|failed|failed");
    assertThat(rows(study, TableName.RERUN, "sample_id")).containsExactly("C");
    assertThat(study.samplesToRerun()).isEqualTo(1);
  }

  @Test
  void atOneDilutionAnOkValueIsPreferredAndRepeatsAreAveraged() throws IOException {
    Plate doubtful = MadeUpPlate.clean().group("P", "9", "81").plate().named("a");
    Plate ten = MadeUpPlate.clean().group("P", "10").plate().named("b");
    assertThat(best(analysis(doubtful, ten))).isEqualTo("10;;1;ok");
    StudyAnalysis close = analysis(ten, MadeUpPlate.clean().group("P", "13").plate().named("c"));
    assertThat(
            rows(
                close,
                TableName.BEST_DILUTION,
                "concentration",
                "plate",
                "status",
                "source",
                "reason"))
        .containsExactly(
            "11.5|b, c|ok|mean|Least diluted in-range value. Wellread's mean of 10 (neat, b), 13"
                + " (neat, c).");
    assertThat(best(analysis(ten, MadeUpPlate.clean().group("P", "14").plate())))
        .isEqualTo("12;;1;check");
    assertThat(best(analysis(ten, MadeUpPlate.clean().group("P", "< 2").plate())))
        .isEqualTo("10;;1;check");
    assertThat(best(analysis(MadeUpPlate.clean().group("P", "10").group("P", "12").plate())))
        .isEqualTo(";conflict;1;check");
  }

  @Test
  void aHookAcrossPlatesMarksBothRuns() throws IOException {
    StudyAnalysis study =
        analysis(
            new MadeUpPlate().group("P", "10").plate().named("a"),
            new MadeUpPlate().group("P (1:10)", "900").plate().named("b"));
    assertThat(rows(study, TableName.VALUES, "plate", "status"))
        .containsExactly("a|check", "b|check");
    assertThat(rows(study.only(study.plates().get(0)), TableName.VALUES, "status"))
        .containsExactly("check");
  }
}
