package app.wellread.analysis;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.reopened;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.withEdits;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.LotStep;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Analyte;
import app.wellread.assay.Band;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import app.wellread.export.Csv;
import app.wellread.support.AssayStudy;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The causes of a whole assay, and their remedies, against the amounts that simulated studies were
 * made from.
 */
class AssayTruthTest {
  private static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 4));
  }

  private static StudyAnalysis decided(Study study, String... rows) throws IOException {
    return new StudyAnalysis(
        reopened(
            withEdits(
                study,
                ("action,plate,lot,analyte,value\n" + String.join("\n", rows)).getBytes(UTF_8))));
  }

  private static List<ReviewStep> steps(StudyAnalysis study) {
    return Review.of(study, study.inRunOrder());
  }

  private static StudyAnalysis choosing(StudyAnalysis study, String title) {
    Option option =
        ((CauseStep) steps(study).get(0))
            .outcomes(study, any -> true).stream()
                .map(CauseStep.Outcome::option)
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow();
    return study.update(study.study().plus(option.edits()));
  }

  private static List<String> warnings(StudyAnalysis study) {
    return study.inRunOrder().stream()
        .flatMap(
            plate ->
                study.judge(plate).findings().stream()
                    .filter(found -> found.severity() != Finding.Severity.NOTE)
                    .map(found -> plate.plate().name() + " " + found.check().id()))
        .distinct()
        .toList();
  }

  private static void assertReads(
      StudyAnalysis study, String sample, double amount, Status status) {
    assertThat(study.bestDilutions(sample))
        .hasSize(4)
        .allSatisfy(
            best -> {
              assertThat(best.value().measured()).isCloseTo(amount, withinPercentage(20));
              assertThat(best.status()).isEqualTo(status);
            });
  }

  private static AssayStudy withSera(int seed, int plates, double ratio) {
    AssayStudy made = new AssayStudy(seed, plates);
    IntStream.range(0, 12)
        .forEach(i -> made.plate(1 + i % plates).diluted("N" + i, 1000 + 300 * i, ratio));
    return made;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCleanStudyOnTwoLotsRaisesNothing(int seed) throws IOException {
    AssayStudy made = withSera(seed, 10, 1);
    IntStream.rangeClosed(6, 10)
        .forEach(number -> made.plate(number).lot("L2").sample("S1-50", 50));
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(warnings(study)).isEmpty();
    assertThat(study.controls().headline()).contains("steady");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void seraThatAreNotParallelAreOneQuestionAndNoRuleLetsATrueHookPass(int seed) throws IOException {
    AssayStudy made = withSera(seed, 1, 2.8);
    made.plate(1).diluted("Hooked", 2000, 25);
    Study study = made.study();
    StudyAnalysis open = new StudyAnalysis(study);
    assertThat(steps(open))
        .extracting(ReviewStep::title)
        .first()
        .isEqualTo("The samples do not dilute in parallel in 4 of 4 analytes");
    assertThat(rows(open, TableName.FINDINGS, "check").stream().filter("not_parallel"::equals))
        .hasSize(4);
    assertReads(open, "N0", 1000, Status.CHECK);
    for (DilutionRule rule : DilutionRule.values()) {
      StudyAnalysis ruled = decided(study, "dilution_rule,,,," + rule.id());
      assertReads(ruled, "N0", rule == DilutionRule.MOST ? 2800 : 1000, Status.OK);
      assertReads(ruled, "Hooked", 50_000, Status.CHECK);
      assertThat(rows(ruled, TableName.EDITS, "plate", "action", "value"))
          .containsExactly("|dilution_rule|" + rule.id());
    }
    assertReads(
        new StudyAnalysis(withEdits(study, "action\nno_hook\n".getBytes(UTF_8))),
        "N0",
        1000,
        Status.OK);
  }

  @Test
  void aRunThatReadsLowerAndAWrongDilutionStayToCheckUnderAnyRule() throws IOException {
    AssayStudy made = withSera(1, 1, 2.8);
    made.plate(1)
        .diluted("Lower", 4000, 0.2)
        .diluted("W1", 1000, 9)
        .diluted("W2", 1000, 9)
        .diluted("W3", 1000, 9)
        .diluted("Near", 1000, 5.5);
    for (DilutionRule rule : DilutionRule.values()) {
      StudyAnalysis ruled = decided(made.study(), "dilution_rule,,,," + rule.id());
      assertThat(steps(ruled))
          .extracting(ReviewStep::title)
          .satisfiesExactly(
              wrong -> assertThat(wrong).isEqualTo("3 samples on p1 look wrongly diluted"),
              lower -> assertThat(lower).startsWith("Lower: dilutions disagree"));
      assertThat(steps(choosing(ruled, "Accept"))).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"7,2.8,false", "8,2.8,true", "12,1.35,false", "12,1.7,true", "12,0.55,true"})
  void itTakesEightSamplesAndOneAndAHalfTimes(int samples, double ratio, boolean found)
      throws IOException {
    AssayStudy made = new AssayStudy(1, 1);
    IntStream.range(0, samples).forEach(i -> made.plate(1).diluted("N" + i, 2000 + 100 * i, ratio));
    assertThat(warnings(new StudyAnalysis(made.study())).contains("p1 not_parallel"))
        .isEqualTo(found);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlateThreeTimesOffIsNeverAPassHoweverWidelyItsLotScatters(int seed) throws IOException {
    for (double off : List.of(0.1, 0.3, 3.4)) {
      AssayStudy made = new AssayStudy(seed, 5);
      made.plate(1).control(off < 1 ? 0.6 : 1.7);
      made.plate(2).control(off < 1 ? 1.7 : 0.6);
      made.plate(4).control(off < 1 ? 1.1 : 0.9);
      made.plate(5).control(off);
      assertThat(rows(new StudyAnalysis(made.study()), TableName.PLATES, "verdict"))
          .as("%s times", off)
          .endsWith("look");
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void weakCalibratorsAreNamedAndAnotherCurveBringsTheTruthBack(int seed) throws IOException {
    AssayStudy made = new AssayStudy(seed, 8);
    made.plate(3).calibrators(0.4);
    made.plate(4).calibrators(0.4).day(3);
    made.plate(7).control(0.25);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(warnings(study))
        .containsExactly("p3 calibrators_shifted", "p4 calibrators_shifted", "p7 control_trend");
    assertThat(steps(study)).extracting(step -> step.plates().size()).containsExactly(2, 1);
    assertThat(steps(study).get(1).title()).contains("low (the calibrators are as usual)");
    assertReads(study, "S3-50", 125, Status.CHECK);
    StudyAnalysis mended = choosing(study, "Use the curve of p2");
    assertReads(mended, "S3-50", 50, Status.ACCEPTED);
    assertThat(rows(mended, TableName.PLATES, "verdict").subList(2, 4)).containsOnly("look");
    assertThat(steps(mended)).hasSize(1);
    for (Study lapsed :
        List.of(
            mended.study().without("p2"),
            mended.study().plus(Map.of("p2", List.of(Decisions.rejectPlate()))))) {
      assertReads(mended.update(lapsed), "S3-50", 125, Status.CHECK);
      assertThat(warnings(mended.update(lapsed))).contains("p3 edit");
    }
  }

  @Test
  void aCurveOfAnotherLotIsNotUsed() throws IOException {
    AssayStudy made = new AssayStudy(1, 2);
    made.plate(2).lot("L2").calibrators(0.4);
    StudyAnalysis study = decided(made.study(), "use_curve,p1,,,p2");
    assertReads(study, "S1-50", 50, Status.OK);
    assertThat(rows(study, TableName.FINDINGS, "message"))
        .anyMatch(text -> text.contains("that plate is of another lot"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSpoiledCalibratorIsBlamedAndLeavingItOutBringsTheTruthBack(int seed) throws IOException {
    AssayStudy made = new AssayStudy(seed, 4);
    made.plate(2).spoil(3, 0.3);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(steps(study).get(0).advice()).contains("the calibrator in C1");
    assertReads(choosing(study, "Leave out C1"), "S2-50", 50, Status.OK);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void twoLotsThatDifferAreOneQuestionAndAFactorBringsThemTogether(int seed) throws IOException {
    AssayStudy made = new AssayStudy(seed, 6);
    IntStream.rangeClosed(4, 6)
        .forEach(number -> made.plate(number).lot("L2").calibrators(1 / 1.4));
    IntStream.range(0, 6)
        .forEach(
            i ->
                Stream.of(3, 4)
                    .forEach(number -> made.plate(number).sample("Both" + i, 30 + 10 * i)));
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(study.controls().headline()).contains("higher from p4 on").doesNotContain("steady");
    assertThat(steps(study)).singleElement().isInstanceOf(LotStep.class);
    assertReads(study, "Both0", 36, Status.CHECK);
    StudyAnalysis accepted = choosing(study, "Accept");
    assertReads(accepted, "Both0", 36, Status.ACCEPTED);
    assertThat(
            steps(
                new StudyAnalysis(
                    withEdits(
                        study.study(),
                        bytes(out -> Csv.EXACT.write(TableName.EDITS.of(accepted), out))))))
        .isEmpty();
    for (StudyAnalysis adjusted :
        List.of(
            choosing(study, "Give the lot a factor"),
            decided(study.study(), "lot_factor,,L2,,0.714"))) {
      assertThat(steps(adjusted)).isEmpty();
      assertReads(adjusted, "S6-50", 50, Status.OK);
      assertThat(rows(adjusted, TableName.BEST_DILUTION, "sample_id", "source"))
          .contains("S6-50|adjusted", "S1-50|recalculated");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'dilution_rule,p1,,,least',plate and plate_id must be empty",
    "'dilution_rule,,,,all','least, most or compare'",
    "'lot_factor,,,,2',needs the lot",
    "'lot_factor,,L9,,2',no open plate is of the lot L9",
    "'lot_factor,,L1,Z,2',no open plate has an analyte Z",
    "'lot_factor,,L1,,0',from 0.001 to 1000"
  })
  void aDecisionForTheStudyThatDoesNotFitIsRefusedWithItsCause(String row, String cause)
      throws IOException {
    StudyAnalysis study = decided(new AssayStudy(1, 1).study(), row);
    assertThat(rows(study, TableName.EDITS)).isEmpty();
    assertThat(rows(study, TableName.FINDINGS, "message")).anyMatch(text -> text.contains(cause));
  }

  @Test
  void aTurnedPlateIsOneFailure() throws IOException {
    AssayStudy made = new AssayStudy(1, 1);
    made.plate(1).turned();
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(warnings(study)).containsExactly("p1 plate_turned");
    assertThat(study.level()).isEqualTo(Verdict.Level.FAIL);
  }

  @ParameterizedTest
  @CsvSource({"729 243 81 27 9 3 1,pass", "729 243 324 108 9 3 1,fail", "729 243 81,not_assessed"})
  void theTopIsInferredFromConcentrationsAlone(String readings, String verdict) throws IOException {
    String[] read = readings.split(" ", -1);
    Plate plate =
        plate(
            report(
                "X (u)",
                IntStream.range(0, read.length)
                    .mapToObj(
                        i ->
                            "calibrator (1:"
                                + (int) Math.pow(3, i)
                                + "),Reduced Concentration,"
                                + new Well(i + 1, 1)
                                + ",,"
                                + read[i])
                    .toArray(String[]::new)));
    assertThat(rows(plate, TableName.VERDICTS, "verdict", "reason"))
        .singleElement()
        .asString()
        .startsWith(verdict)
        .contains(read.length > 3 ? "was inferred" : "type the top");
  }

  /** The expected numbers are R's, from the logs of these pairs. */
  @Test
  void agreementIsOnTheLogScale() {
    Agreement agreement =
        new Agreement(
            new Analyte(1, "X", "u", Map.of(), null),
            Agreement.Kind.LOT,
            "a",
            "b",
            List.of(
                new Agreement.Pair("", 10, 15),
                new Agreement.Pair("", 20, 26),
                new Agreement.Pair("", 40, 70),
                new Agreement.Pair("", 80, 90)));
    assertThat(
            new double[] {
              agreement.ratio(),
              agreement.limits().low(),
              agreement.limits().high(),
              agreement.concordance()
            })
        .containsExactly(new double[] {1.3997688, 0.9652648, 2.0298601, 0.8873273}, within(1e-6));
  }

  private static List<String> outcomes(StudyAnalysis study, Predicate<Analyte> ticked) {
    return ((CauseStep) steps(study).get(0))
        .outcomes(study, ticked).stream()
            .map(each -> each.option().title() + ": " + each.sentence())
            .toList();
  }

  @Test
  void theDilutionsStepCountsWhatEachRuleChangesForTheTickedAnalytes() throws IOException {
    AssayStudy made = withSera(1, 1, 2.2);
    made.plate(1).diluted("Lower", 4000, 0.2);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(outcomes(study, any -> true))
        .satisfiesExactly(
            least ->
                assertThat(least)
                    .startsWith("Use the least")
                    .endsWith("No final value changes. Then to check: 1 sample."),
            most ->
                assertThat(most).startsWith("Use the most").contains("It changes 52 final values."),
            compare ->
                assertThat(compare).startsWith("Compare").contains("No final value changes."));
    assertThat(outcomes(study, analyte -> analyte.name().equals("B")).get(1))
        .contains("It changes 13 final values.");
    assertThat(outcomes(study, any -> false)).isEmpty();
    assertThat(rows(choosing(study, "Use the most diluted"), TableName.EDITS, "analyte", "value"))
        .containsExactly("|most");
    StudyAnalysis partly =
        decided(study.study(), "dilution_rule,,,A,most", "dilution_rule,,,A,least");
    assertThat(steps(partly).get(0).title()).endsWith("in B, C and D");
    assertThat(
            rows(
                    choosing(partly, "Use the most diluted"),
                    TableName.BEST_DILUTION,
                    "sample_id",
                    "dilution")
                .stream()
                .filter(row -> row.startsWith("N0|")))
        .containsExactly("N0|10", "N0|100", "N0|100", "N0|100");
    assertThat(rows(study, TableName.AGREEMENT, "analyte", "kind", "first", "second", "n"))
        .startsWith("A|dilution|10|100|13");
  }

  /** One analyte, whose eight other samples read 2.5 times higher at 1:10. */
  @ParameterizedTest
  @CsvSource({
    ",100,1200,check 1200",
    "least,100,1200,ok 100",
    "least,100,1300,check 1300",
    "most,100,1200,ok 1200",
    "most,100,1300,check 1300",
    "most,100,15,check 100",
    "compare,100,740,ok 100",
    "compare,100,760,check 760",
    "compare,100,85,ok 100",
    "compare,100,80,check 100",
    "least,100,34,ok 100",
    "least,100,33,check 100"
  })
  void eachRuleHoldsOneSampleAgainstTheUsualRatio(
      String rule, String neat, String diluted, String result) throws IOException {
    MadeUpPlate made =
        new MadeUpPlate().limits(0.2, 500).group("S", neat).group("S (1:10)", diluted);
    IntStream.range(0, 8)
        .forEach(i -> made.group("P" + i, "100").group("P" + i + " (1:10)", "250"));
    Study study = Study.of(made.without("Pixel"));
    StudyAnalysis ruled =
        rule == null ? new StudyAnalysis(study) : decided(study, "dilution_rule,,,," + rule);
    assertThat(rows(ruled, TableName.BEST_DILUTION, "status", "concentration").get(0))
        .isEqualTo(result.replace(' ', '|'));
    assertThat(
            rows(ruled, TableName.FINDINGS, "severity", "message").stream()
                .anyMatch(row -> row.startsWith("note|") && row.contains("reads higher than")))
        .isEqualTo(rule != null && diluted.equals("1200"));
  }

  @Test
  void theHooksOfAnAnalyteAreOneQuestionAndEarlierAcceptancesStillHold() throws IOException {
    MadeUpPlate made =
        new MadeUpPlate()
            .limits(0.2, 500)
            .group("S", "100")
            .group("S (1:10)", "2000")
            .group("T", "100")
            .group("T (1:10)", "3000");
    IntStream.range(0, 8)
        .forEach(i -> made.group("P" + i, "100").group("P" + i + " (1:10)", "250"));
    Plate plate = made.without("Pixel");
    StudyAnalysis study = decided(Study.of(plate), "dilution_rule,,,,least");
    assertThat(steps(study))
        .singleElement()
        .extracting(ReviewStep::title)
        .isEqualTo("X: a hook in 2 samples");
    assertThat(rows(choosing(study, "Accept"), TableName.BEST_DILUTION, "status"))
        .startsWith("accepted", "accepted", "ok");
    assertThat(rows(choosing(study, "Reject and repeat"), TableName.RERUN, "sample_id"))
        .containsOnly("S", "T");
    assertThat(
            rows(
                edited(plate, "accept;;S;X;;;hook_effect", "accept;;P0;X;;;dilution_mismatch"),
                TableName.BEST_DILUTION,
                "status"))
        .startsWith("accepted", "check", "accepted", "check");
  }

  @Test
  void aLotsStepSaysWhatItHasAndLeavesAGrossMismatchToItsSample() throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    IntStream.rangeClosed(4, 6)
        .forEach(number -> made.plate(number).lot("L2").calibrators(1 / 1.4));
    made.plate(3).sample("Both", 40).sample("Swapped", 20);
    made.plate(4).sample("Both", 40).sample("Swapped", 200);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(steps(study))
        .singleElement()
        .extracting(ReviewStep::advice)
        .isEqualTo(
            "The plates' own scatter cannot explain that. Measured on both lots: 2 samples. A"
                + " factor needs 6 that are in range on both.");
    assertThat(outcomes(study, any -> true)).singleElement().asString().startsWith("Accept");
    assertThat(rows(study, TableName.AGREEMENT, "kind", "first", "second", "n"))
        .containsOnly("lot|L1|L2|2");
    assertThat(steps(choosing(study, "Accept")))
        .singleElement()
        .extracting(ReviewStep::title)
        .asString()
        .startsWith("Swapped: its repeats disagree");
    Study released =
        withEdits(
            study.study(),
            "action,plate,value,checks\naccept,p4,warning,control_trend\n".getBytes(UTF_8));
    assertReads(new StudyAnalysis(released), "Both", 48, Status.ACCEPTED);
  }

  @Test
  void lotsThatScatterWidelyStillDifferAndSaySo() throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    List<Double> controls = List.of(0.7, 1.3, 1.0, 1.8, 1.0, 1.4);
    IntStream.rangeClosed(1, 6)
        .forEach(
            number ->
                made.plate(number).lot(number > 3 ? "L2" : "L1").control(controls.get(number - 1)));
    assertThat(steps(new StudyAnalysis(made.study())).get(0).advice())
        .startsWith("The plates' own scatter could explain that. No sample");
  }

  @ParameterizedTest
  @CsvSource({
    "0.4,1,the calibrators are dim",
    "2.5,1,the calibrators are bright",
    "1,2.5,(the calibrators are as usual)",
    "0.5,2,high in all",
    "0.75,1,high in all"
  })
  void aCauseIsNamedOnlyWhereOneOfTheTwoHasMoved(double calibrators, double control, String title)
      throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    made.plate(3).calibrators(calibrators).control(control);
    assertThat(steps(new StudyAnalysis(made.study())))
        .singleElement()
        .extracting(ReviewStep::title)
        .asString()
        .contains(title);
  }

  @Test
  void theNearestSoundPlatesAreOfferedWithWhatTheControlsWouldRead() throws IOException {
    AssayStudy made = new AssayStudy(1, 8);
    made.plate(4).calibrators(0.4);
    made.plate(3).control(2);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(outcomes(choosing(study, "Accept"), any -> true).subList(0, 2))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .matches(
                        "Use the curve of p5: The controls will read (9\\d|10\\d)% of their usual"
                            + " value; now they read 2\\d\\d%.*"),
            second -> assertThat(second).startsWith("Use the curve of p2"));
    assertThat(
            rows(
                    decided(study.study(), "use_curve,p4,,B," + study.study().plates().get(4).id()),
                    TableName.VERDICTS,
                    "reason")
                .get(13))
        .startsWith("The values come from the curve of p5");
    assertThat(rows(decided(study.study(), "use_curve,p4,,,p4"), TableName.FINDINGS, "message"))
        .anyMatch(text -> text.contains("that is this plate itself"));
  }

  @ParameterizedTest
  @CsvSource({"0.4,0.4,true", "0.4,1,false", "0.4,2.5,false", "2.5,2.5,true"})
  void anAnalyteWithoutAControlSharesTheDoubtOnlyIfItsCalibratorsMovedAlike(
      double others, double own, boolean doubted) throws IOException {
    AssayStudy made = new AssayStudy(1, 6).withoutControlInD();
    made.plate(3).calibrators(others).calibratorsOfD(own);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(study.bestDilutions("S3-50"))
        .extracting(best -> best.status() == Status.CHECK)
        .containsExactly(true, true, true, doubted);
    assertThat(rows(study, TableName.FINDINGS, "message"))
        .anyMatch(
            text ->
                text.matches(
                    ".*the calibrators' signal is "
                        + (others < 1 ? "0\\.[345]" : "2")
                        + "[.\\d]* times the usual, and the control's (0\\.9|1)[.\\d]*\\. .*QC.*"));
  }

  @Test
  void anAcceptanceOfTheControlsTrendCoversTheCalibratorsThatCausedIt() throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    made.plate(3).calibrators(0.4);
    for (Map.Entry<String, Status> check :
        Map.of("control_trend", Status.ACCEPTED, "hook_effect", Status.CHECK).entrySet()) {
      Study accepted =
          withEdits(
              made.study(),
              ("action,plate,value,checks\naccept,p3,look," + check.getKey()).getBytes(UTF_8));
      assertReads(new StudyAnalysis(accepted), "S3-50", 125, check.getValue());
    }
  }

  @Test
  void dimAndBrightCalibratorsOfOneDayAreTwoQuestions() throws IOException {
    AssayStudy made = new AssayStudy(1, 8);
    made.plate(3).calibrators(0.4);
    made.plate(4).calibrators(2.5).day(3);
    assertThat(steps(new StudyAnalysis(made.study()))).hasSize(2);
  }

  @Test
  void aFailedCurveIsOfferedOneExclusionForAllAnalytesAndItsNeighboursCurves() throws IOException {
    AssayStudy made = new AssayStudy(1, 4);
    made.plate(2).spoil(3, 0.3);
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(outcomes(study, any -> true).subList(0, 3))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("Leave out C1: The verdict will be Pass."),
            second -> assertThat(second).startsWith("Use the curve of p1"),
            third -> assertThat(third).startsWith("Use the curve of p3"));
    assertThat(rows(choosing(study, "Leave out C1"), TableName.EDITS, "action", "analyte"))
        .containsExactly("exclude|");
  }

  @Test
  void aLotsFactorSaysWhatItMultipliesAndComesFromTheSamplesOfEachAnalyte() throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    IntStream.rangeClosed(4, 6)
        .forEach(number -> made.plate(number).lot("L2").calibrators(1 / 1.4).calibratorsOfD(1));
    IntStream.range(0, 6)
        .forEach(
            i ->
                Stream.of(3, 4)
                    .forEach(number -> made.plate(number).sample("Both" + i, 30 + 10 * i)));
    StudyAnalysis study = new StudyAnalysis(made.study());
    assertThat(steps(study).get(0).title()).contains("L2", "higher");
    assertThat(outcomes(study, any -> true).get(0))
        .matches(
            "Give the lot a factor: Multiplies A by 0\\.[67]\\d*, B by 0\\.[67]\\d* and C by"
                + " 0\\.[67]\\d*, as the shared samples show, and accepts the rest. It changes 27"
                + " final values.");
    assertThat(study.bestDilutions("Both0"))
        .extracting(BestDilution::status)
        .containsExactly(Status.CHECK, Status.CHECK, Status.CHECK, Status.OK);
  }

  @Test
  void threeWronglyDilutedSamplesOfAPlateAreOneQuestionThatRejectsBothRuns() throws IOException {
    AssayStudy made = withSera(1, 2, 1);
    IntStream.range(0, 3).forEach(i -> made.plate(1).diluted("W" + i, 1000, 4));
    StudyAnalysis study = new StudyAnalysis(made.study());
    ReviewStep step = steps(study).get(0);
    assertThat(step.title()).isEqualTo("3 samples on p1 look wrongly diluted");
    assertThat(step.advice()).startsWith("In most analytes");
    assertThat(step.plates()).hasSize(1);
    assertThat(step.concerns()).anyMatch(concern -> concern.detail().startsWith("Over 4 analytes"));
    assertThat(outcomes(study, any -> true).get(0))
        .contains("Both runs of 3 samples will be struck out");
    assertThat(rows(choosing(study, "Reject, no repeat"), TableName.EDITS, "action", "analyte"))
        .hasSize(6)
        .containsOnly("reject|");
  }

  @Test
  void theBandOfAControlIsEvenOnTheLogScaleUnlessItsTargetWasTyped() {
    Band band = new Band(100, 10);
    assertThat(ControlTrend.Basis.TARGET.at(band, -2)).isEqualTo(80);
    assertThat(ControlTrend.Basis.REFERENCE.at(band, -2)).isCloseTo(81.873, within(0.001));
  }
}
