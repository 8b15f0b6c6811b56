package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.analysis.review.Review;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.Fixtures;
import app.wellread.support.NeedsSamples;
import app.wellread.support.ReferenceSamples;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measured and made-up plates from outside this repository, against the answers that came with
 * them.
 */
@NeedsSamples
class ReferencePlatesTest {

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

  private static StudyAnalysis study(String name, boolean withEdits) throws IOException {
    String path = "studies/final/" + name;
    Study study =
        Files.isDirectory(ReferenceSamples.path(path))
            ? ReferenceSamples.reportsIn(path).study()
            : Study.of(sample(path));
    return new StudyAnalysis(
        withEdits
            ? Fixtures.withEdits(
                study, Files.readAllBytes(ReferenceSamples.path(path + "-edits.csv")))
            : study);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          series       | false | pass      | Noise < 1.3 ok, Appears < 1.3 check, Rises 10.1 check, Short 411.2 check, Fine 1566 ok, Dark < 1.3 ok
          repeats      | false | pass pass | S1 9.86 check, S2 9.9 ok, S3 203.1 ok
          repeats      | true  | pass pass | S1 9.86 ok, S2 9.9 ok, S3 204.2 ok
          narrow       | false | look      | Inside 49.67 ok, Beyond < 12.35 ok, Nothing < 12.35 ok
          accept       | true  | fail pass | S1 158.4 ok
          high-control | false | fail      | S1 201.3 failed
          high-control | true  | look      | S1 201.3 check
          five-levels  | false | pass      | S1 50.33 ok
          nsb          | false | pass      | S1 49.67 ok
          """)
  void finalValues(String name, boolean withEdits, String verdicts, String values)
      throws IOException {
    StudyAnalysis study = study(name, withEdits);
    assertThat(rows(study, TableName.VERDICTS, "verdict")).containsExactly(verdicts.split(" ", -1));
    assertThat(
            study
                .bestDilutions()
                .map(
                    best ->
                        best.sampleId() + " " + best.value().brief() + " " + best.status().id()))
        .containsExactly(values.split(", ", -1));
  }

  @Test
  void aChangeOfLotIsOneWarning() throws IOException {
    StudyAnalysis study = ReferenceSamples.reportsIn("judging/lot-change");
    assertThat(rows(study, TableName.VERDICTS, "verdict")).containsOnly("pass");
    assertThat(after("warning|", rows(study, TableName.FINDINGS, "severity", "plate", "check")))
        .containsExactly("plate-07|control_trend");
  }

  @Test
  void mostPlatesOfAMeasuredStudyPassAndTheOddOnesStandOut() throws IOException {
    StudyAnalysis study = ReferenceSamples.reportsIn("real-study");
    List<String> plates = rows(study, TableName.PLATES, "verdict", "plate");
    assertThat(after("pass|", plates))
        .hasSizeGreaterThan(plates.size() / 2)
        .contains("Pox_25_10.2");
    assertThat(after("fail|", plates)).contains("Pox_25_3.2", "Pox_15.2");
    assertThat(after("calibrators_shifted|", rows(study, TableName.FINDINGS, "check", "plate")))
        .containsOnly("Pox_25_5.1", "Pox_25_5.2");
    assertThat(after("not_parallel|", rows(study, TableName.FINDINGS, "check", "analyte")))
        .hasSize(11);
    assertThat(rows(study, TableName.FINDINGS, "plate", "well", "message"))
        .anyMatch(row -> row.startsWith("Pox_15.2|E1|Against the lot's other plates"));
    List<String> findings = rows(study, TableName.FINDINGS, "plate", "check", "sample_id", "well");
    assertThat(findings)
        .filteredOn(row -> row.endsWith("|control_trend||"))
        .map(row -> row.substring(0, row.indexOf('|')))
        .containsExactlyInAnyOrder("Pox_18.1", "Pox_25_3.1", "Pox_25_8.2");
    assertThat(findings)
        .anyMatch(row -> row.startsWith("Pox_12.1|dilution_mismatch|S009|") && row.contains("F4"))
        .noneMatch(
            row ->
                row.contains("empty_well") || row.equals("Pox_15.2|calibrator_recovery|Cal 3|F1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          low-control | pass pass pass pass pass look | plate-6 control_trend
          which-moved | pass pass look pass pass look pass | plate-3 calibrators_shifted,plate-6 control_trend
          lots | pass pass pass pass pass pass pass pass pass pass | plate-06 control_trend
          not-parallel.csv | pass | not-parallel not_parallel,not-parallel dilution_mismatch,not-parallel hook_effect
          turned.csv | fail | turned plate_turned
          concentrations-only.csv | fail | concentrations-only calibrator_recovery
          """)
  void eachFaultOfAnAssayIsNamed(String input, String verdicts, String warnings)
      throws IOException {
    StudyAnalysis study =
        new StudyAnalysis(
            Fixtures.assemble(ReferenceSamples.path("studies/assay/" + input)).study());
    assertThat(rows(study, TableName.PLATES, "verdict")).containsExactly(verdicts.split(" "));
    assertThat(
            study.plates().stream()
                .flatMap(
                    plate ->
                        study.judge(plate).findings().stream()
                            .filter(found -> found.severity() != Finding.Severity.NOTE)
                            .map(found -> plate.plate().name() + " " + found.check().id())))
        .containsOnly(warnings.split(","));
  }

  @ParameterizedTest
  @CsvSource({"parallel,", "not-parallel,least", "not-parallel,most"})
  void onlyTheMisdilutedSampleIsLeftToCheck(String input, String rule) throws IOException {
    Study plain =
        Fixtures.assemble(ReferenceSamples.path("studies/assay/" + input + ".csv")).study();
    StudyAnalysis study =
        new StudyAnalysis(
            rule == null
                ? plain
                : Fixtures.withEdits(
                    plain, ("action,value\ndilution_rule," + rule).getBytes(UTF_8)));
    assertThat(after("check|", rows(study, TableName.BEST_DILUTION, "status", "sample_id")))
        .containsOnly("Misdiluted");
    assertThat(Review.of(study, study.plates())).hasSize(1);
  }

  @Test
  void theSurveysCategories() throws IOException {
    StudyAnalysis study =
        new StudyAnalysis(Fixtures.assemble(ReferenceSamples.path("studies/survey")).study());
    assertThat(
            rows(
                study,
                TableName.FINAL_RESULTS,
                "sample_id",
                "Site",
                "CRP (mg/L)",
                "Ferritin category",
                "CRP category"))
        .startsWith(
            "Edge|Extra|5|normal|normal",
            "Deficient|Extra|0.8|low|normal",
            "Inflamed|Extra|> 20|low|inflamed",
            "Unsure|Extra|1.2|indeterminate|normal");
    assertThat(study.finalSheet().problems()).isEmpty();
  }
}
