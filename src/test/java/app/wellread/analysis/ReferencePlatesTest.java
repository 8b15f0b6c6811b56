package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Plate;
import app.wellread.support.ReferenceSamples;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measured and made-up plates from outside this repository, against the answers that came with
 * them.
 */
class ReferencePlatesTest {
  @BeforeAll
  static void needsTheSamples() {
    ReferenceSamples.require();
  }

  private static Plate sample(String name) throws IOException {
    return plate(ReferenceSamples.path(name + ".csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clean                          | pass | S1:ok
          anchors                        | pass | S1:ok
          saturated-top                  | pass | S1:ok
          control-without-concentrations | pass | S1:ok
          narrow-range                   | look | Inside:ok Beyond:ok
          wrong-backfit                  | fail | S1:failed
          dead-control                   | fail | S1:failed
          half-dead-control              | fail | S1:failed
          competitive-bad-blank          | look | Blank:check
          review                         | pass | S1:check S2:ok S3:ok Sl5:ok
          """)
  void verdictAndStatuses(String name, String verdict, String statuses) throws IOException {
    Plate plate = sample("judging/" + name);
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly(verdict);
    assertThat(rows(plate, TableName.VALUES, "sample_id", "status"))
        .contains(statuses.replace(':', '|').split(" ", -1));
  }

  @Test
  void causesAreNamed() throws IOException {
    assertThat(
            after(
                "error|",
                rows(sample("judging/one-bad-calibrator"), TableName.FINDINGS, "severity", "well")))
        .containsExactly("C1");
    assertThat(rows(sample("judging/competitive-clean"), TableName.FINDINGS, "check"))
        .doesNotContain("high_blank");
    assertThat(ReferenceSamples.reportsIn("judging/lot-change").controls().headline())
        .contains("about 50% higher from plate-07 on, where the lot changes");
    Plate upwards =
        sample("judging/cal-1-is-lowest")
            .with(
                Choices.NONE.withCurves(
                    CurveOptions.STANDARD.withNominals(Map.of("X", 1000.0), 3.0)));
    Map.of("S1|", 10.0, "S2|", 400.0)
        .forEach(
            (name, truth) ->
                assertThat(
                        Double.valueOf(
                            after(
                                    name,
                                    rows(
                                        upwards,
                                        TableName.RECALCULATED,
                                        "sample_id",
                                        "concentration"))
                                .get(0)))
                    .isCloseTo(truth, withinPercentage(10)));
  }

  @Test
  void bestValues() throws IOException {
    assertThat(
            rows(
                sample("judging/dilutions"),
                TableName.BEST_DILUTION,
                "sample_id",
                "concentration",
                "status"))
        .containsExactly(
            "Noise|12|ok",
            "Floor|15|ok",
            "Hooked|150000|check",
            "Agrees|400|ok",
            "Falls|420|check");
    StudyAnalysis repeat = ReferenceSamples.reportsIn("judging/repeat");
    assertThat(rows(repeat, TableName.BEST_DILUTION, "sample_id", "plate", "status"))
        .containsExactly("S1|again|ok", "S2|again|ok", "S3|failed|failed");
    assertThat(rows(repeat, TableName.RERUN, "sample_id")).containsExactly("S3");
  }

  @Test
  void measuredPlates() throws IOException {
    List<String> cytokines =
        rows(sample("real/cytokines-13"), TableName.VERDICTS, "verdict", "analyte");
    assertThat(after("look|", cytokines))
        .containsExactly("IL-6", "IL-7", "IL-10", "IL-13", "IFN-gamma", "GM-CSF");
    assertThat(after("pass|", cytokines)).hasSize(7);
    for (String name :
        List.of("elisa-1", "elisa-2", "elisa-3", "elisa-4", "elisa-5", "serology-62")) {
      assertThat(rows(sample("real/" + name), TableName.VERDICTS, "verdict"))
          .as(name)
          .containsOnly("pass");
    }
  }
}
