package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import app.wellread.table.ValueTables;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The status of one value, which no verdict follows. */
class StatusTest {
  private static List<String> warnings(Plate plate) {
    return after("warning|", rows(plate, TableName.FINDINGS, "severity", "check"));
  }

  /**
   * A pair has a CV of 20% when one is 1.3294 times the other. The limits are 2 and 200 in the
   * well.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S        | 100      | 132.9             | ''
          S        | 100      | 133               | concentration_cv
          S        | 2        | 4@4000            | ''
          S        | 2@4000   | 4.1@4000          | concentration_cv
          S (1:10) | 20@4000  | 40@4000           | ''
          S (1:10) | 20@4000  | 41@4000           | concentration_cv
          S        | < 2@4000 | 4@4000            | ''
          S        | < 2@4000 | 5@4000            | concentration_cv
          S        | 160      | > 200             | ''
          S        | 140      | > 200             | concentration_cv
          S (1:10) | 1600     | > 2000            | ''
          S (1:10) | 1400     | Incalculable High | concentration_cv
          S        | < 2      | < 2               | ''
          S        | 100      | Masked            | ''
          S        | > 200@65534 | > 200@65534    | ''
          S        | > 200@65535 | > 200@65534    | saturated
          S        | 9        | see notes         | unreadable
          """)
  void aValueIsCheckedPastALimitOnly(String name, String first, String second, String check)
      throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .limits(2, 200)
            .group(name, first, second)
            .group("A", "9", "9")
            .group("B", "9", "9")
            .plate();
    assertThat(String.join("", warnings(plate))).isEqualTo(check);
    assertThat(rows(plate, TableName.VALUES, "sample_id", "status"))
        .contains("A|ok", check.isEmpty() ? "S|ok" : "S|check");
    assertThat(judge(plate).level()).isEqualTo(Verdict.Level.PASS);
    assertThat(Fixtures.verdict(plate).reason().endsWith("Check 1 sample: S."))
        .isEqualTo(!check.isEmpty());
  }

  @Test
  void aWarningStaysOnItsNumberInEveryTable() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "9", "81").plate();
    String why = "The replicates read 9 and 81, a CV of 113.1%.";
    assertThat(
            rows(
                plate,
                TableName.VALUES,
                "sample_id",
                "concentration",
                "source",
                "status",
                "reason"))
        .contains("S|45|mean|check|" + why);
    assertThat(rows(plate, TableName.BEST_DILUTION, "status", "source"))
        .containsExactly("check|mean");
    assertThat(rows(plate, TableName.RERUN, "reason")).containsExactly(why);
    assertThat(rows(plate, TableName.RECALCULATED, "status")).containsExactly("check", "check");
    assertThat(ValueTables.bySample(analysis(plate)).rows().findFirst().orElseThrow())
        .last()
        .asString()
        .startsWith("X (check): " + why);
    assertThat(judge(plate).values().get(7).markedText()).isEqualTo("! 45*");
    assertThat(judge(plate).wellsToCheck(null))
        .containsExactlyInAnyOrder(new Well(1, 3), new Well(1, 4));
    assertThat(warnings(plate)).containsExactly("concentration_cv", "replicate_cv");
  }

  /** The blank is the background, at 100. */
  @ParameterizedTest
  @CsvSource({"1000,1329,''", "1000,1330,warning", "100,200,note", "100,201,warning"})
  void withoutConcentrationsTheSignalIsTheValue(String first, String second, String severity)
      throws IOException {
    Plate plate =
        new MadeUpPlate()
            .group("Blank", "@100")
            .group("S", "@" + first, "@" + second)
            .without("Reduced");
    assertThat(
            String.join(
                "", after("replicate_cv|", rows(plate, TableName.FINDINGS, "check", "severity"))))
        .isEqualTo(severity);
    assertThat(rows(plate, TableName.VALUES, "unit")).containsOnly("pixel intensity");
  }

  @Test
  void whereQViewGivesAnAverageAloneTheSignalsSpeakForTheWells() throws IOException {
    Plate plate =
        new MadeUpPlate()
            .group("S", "@1000", "@9000")
            .line(",Reduced Concentration Average,\"A3, A4\",,5.10")
            .plate();
    assertThat(judge(plate).values().get(0).markedText()).isEqualTo("! 5.10");
  }

  @Test
  void withoutQViewsConcentrationsAValueIsWellreads() throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .group("S (1:10)", "90", "90")
            .group("Edge", "@" + 53000, "@" + 57000)
            .without("Reduced");
    assertThat(rows(plate, TableName.VALUES, "sample_id", "concentration", "flag", "source"))
        .contains("S|90||recalculated", "Cal 3|27||recalculated", "Edge|243|>|recalculated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MO2           | 5000 | ok    | ok    | masked:Y
          MO1, MO2      | 5000 | ok    | ok    | masked:X masked:Y
          MO2, bubble   | 5000 | check | check | error_code: masked:Y
          NA            | 4999 | check | check | reference_spot:Ref Spot
          NA            | 9001 | check | check | reference_spot:Ref Spot
          """)
  void aMaskingCodeIsANoteOnItsSpotAndOtherFaultsMarkTheWell(
      String codes, String reference, String x, String y, String found) throws IOException {
    Plate plate =
        plate(
            report(
                "X (u),Y (u),Ref Spot (N/A)",
                "Assay,Assay Control Range Low,,,NA,NA,5000",
                ",Assay Control Range High,,,NA,NA,9000",
                "S,Pixel Intensity,A1,\"" + codes + "\",10,10," + reference));
    assertThat(rows(plate, TableName.VALUES, "status")).containsExactly(x, y);
    assertThat(
            rows(plate, TableName.FINDINGS, "check", "analyte").stream()
                .filter(row -> !row.startsWith("no_standards"))
                .collect(joining(" ")))
        .isEqualTo(found.replace(':', '|'));
  }

  @Test
  void samplesWithOneCauseShareALineFromTheFourthOn() throws IOException {
    MadeUpPlate made = MadeUpPlate.clean();
    Stream.of("A", "B", "C").forEach(name -> made.group(name, "9", "81"));
    assertThat(causes(made.plate()))
        .containsExactly(
            "A: replicates disagree", "B: replicates disagree", "C: replicates disagree");
    assertThat(causes(made.group("D", "9", "81").plate()))
        .containsExactly("4 samples: replicates disagree");
    assertThat(Fixtures.verdict(made.plate()).reason()).endsWith("Check 4 samples: A, B, C and D.");
    ReviewItem many = judge(made.group("E", "9", "81").plate()).reviewItems().get(0);
    assertThat(many.parts()).hasSize(5);
    assertThat(many.detail()).isEqualTo("The replicates read 9 and 81, a CV of 113.1%.");
    assertThat(many.advice()).startsWith("Look at the wells.");
    assertThat(Fixtures.verdict(made.plate()).reason()).endsWith("Check 5 samples.");
  }
}
