package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.Preview;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.review.RunStep;
import app.wellread.analysis.review.SampleOptions;
import app.wellread.analysis.review.SampleStep;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.WellType;
import app.wellread.support.KnownStudy;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps of a review, their options, and what each option says that it will give. */
class ReviewTest {
  private static List<ReviewStep> steps(StudyAnalysis study) {
    return Review.of(study, study.inRunOrder());
  }

  private static List<String> titles(StudyAnalysis study) {
    return steps(study).stream().map(ReviewStep::title).toList();
  }

  private static StudyAnalysis after(StudyAnalysis study, Option option) {
    return study.update(
        study
            .study()
            .map(
                plate ->
                    option.edits().containsKey(plate.name())
                        ? plate.with(plate.edits().plus(option.edits().get(plate.name())))
                        : plate));
  }

  private static List<String> previews(StudyAnalysis study, List<Analyte> analytes) {
    SampleStep step = (SampleStep) steps(study).get(0);
    return SampleOptions.of(study, step, analytes.isEmpty() ? step.analytes() : analytes).stream()
        .map(
            option ->
                option.title()
                    + ": "
                    + new Preview(study, option.edits())
                        .values(step, step.panel()).stream()
                            .map(value -> value.orElseThrow().markedText())
                            .collect(joining("|")))
        .toList();
  }

  private static List<String> outcomes(StudyAnalysis study) {
    return ((RunStep) steps(study).get(0))
        .outcomes(study, any -> true).stream()
            .map(outcome -> outcome.option().title() + ": " + outcome.sentence())
            .toList();
  }

  private static Plate threeAnalytes() throws IOException {
    return plate(
        report(
            "A (u),B (u),C (u)",
            "S,Reduced Concentration (Replicate 1),A1,,10,20,30",
            ",Reduced Concentration (Replicate 2),A2,,90,60,32",
            "QC,Reduced Concentration (Replicate 1),B1,,50,50,50",
            ",Reduced Concentration (Replicate 2),B2,,50,50,50"));
  }

  @Test
  void runsComeFirstAndThenTheWidestGapAndLastWhatAnotherRunHasSettled() throws IOException {
    Plate first =
        MadeUpPlate.clean()
            .group("Slight", "10", "16")
            .group("Redone", "1", "200")
            .group("Wide", "10", "90")
            .group("Blank", "9")
            .plate()
            .named("a");
    StudyAnalysis study =
        analysis(first, MadeUpPlate.clean().group("Redone", "100", "101").plate().named("b"));
    assertThat(titles(study))
        .containsExactly(
            "X: the blank reads like a calibrator",
            "Wide: replicates disagree",
            "Slight: replicates disagree",
            "Redone: replicates disagree");
    assertThat(Review.of(study, List.of(study.plate("b").orElseThrow()))).isEmpty();
    assertThat(study.headline()).contains("Check 3 samples");
  }

  @Test
  void eachOptionSaysTheFinalValues() throws IOException {
    StudyAnalysis study = analysis(threeAnalytes());
    assertThat(titles(study)).containsExactly("S: replicates disagree in A and B");
    assertThat(previews(study, List.of()))
        .containsExactly(
            "Exclude A1: 90†|60†|31*",
            "Exclude A2: 10†|20†|31*",
            "Reject, no repeat: ↻|↻|31*",
            "Reject and repeat: ↻|↻|31*",
            "Accept: ✓ 50*|✓ 40*|31*");
  }

  @Test
  void aDecisionIsForTheTickedAnalytes() throws IOException {
    StudyAnalysis study = analysis(threeAnalytes());
    List<Analyte> panel = study.study().plates().get(0).analytes();
    assertThat(previews(study, panel.subList(1, 3)))
        .containsExactly(
            "Exclude A1: ! 50*|60†|32†",
            "Exclude A2: ! 50*|20†|30†",
            "Reject, no repeat: ! 50*|↻|↻",
            "Reject and repeat: ! 50*|↻|↻",
            "Accept: ! 50*|✓ 40*|31*");
    assertThat(
            SampleOptions.of(study, (SampleStep) steps(study).get(0), panel)
                .get(0)
                .edits()
                .get("plate"))
        .extracting(Edit::describe)
        .containsExactly("Excluded A1 of S");
  }

  @Test
  void runsThatDisagreeAreOneStepWithoutAWellToBlame() throws IOException {
    StudyAnalysis study =
        analysis(
            MadeUpPlate.clean().group("S", "100", "100").plate().named("a"),
            MadeUpPlate.clean().group("s", "20", "20").plate().named("b"));
    assertThat(study.headline()).contains("Check 1 sample: S.");
    assertThat(previews(study, List.of()))
        .containsExactly(
            "Use this run: neat, a: 100*",
            "Use this run: neat, b: 20*",
            "Reject, no repeat: ↻",
            "Reject and repeat: ↻",
            "Accept: ✓ 60*");
  }

  @Test
  void aStepGivesTheNumbersThatItsTableLacks() throws IOException {
    assertThat(steps(analysis(MadeUpPlate.clean().group("S", "50@65535").plate())).get(0).advice())
        .startsWith("The spot is saturated (65535)")
        .endsWith("a shorter exposure.");
    assertThat(steps(analysis(threeAnalytes())).get(0).advice()).startsWith("Look at the wells.");
  }

  @Test
  void twoGroupsOfOneNameCannotBeAcceptedIntoAValue() throws IOException {
    assertThat(
            previews(
                analysis(
                    MadeUpPlate.clean().group("D", "10").group("E", "9").group("D", "50").plate()),
                List.of()))
        .containsExactly(
            "Use this run: neat, A3: ✓ 10",
            "Use this run: neat, C3: ✓ 50",
            "Reject, no repeat: ↻",
            "Reject and repeat: ↻");
  }

  @Test
  void aControlsOwnWellsAreAStepButNoSampleToCheck() throws IOException {
    StudyAnalysis study = analysis(MadeUpPlate.clean().group("QC", "10", "90").plate());
    assertThat(study.headline()).doesNotContain("Check");
    assertThat(previews(study, List.of()))
        .containsExactly("Exclude A3: 90†", "Exclude A4: 10†", "Reject: ↻ 50*", "Accept: ✓ 50*");
  }

  @Test
  void aFailedControlIsOneStepForAllItsSamples() throws IOException {
    StudyAnalysis study = analysis(edited(threeAnalytes(), "control_range;;QC;A;80..120"));
    assertThat(titles(study))
        .containsExactly("The control “QC” reads too low in A", "S: replicates disagree in B");
    assertThat(outcomes(study))
        .satisfiesExactly(
            noRepeat -> assertThat(noRepeat).startsWith("Reject A, no repeat:"),
            plate ->
                assertThat(plate)
                    .startsWith("Reject the plate and repeat: 3 values will be struck out."),
            analyte ->
                assertThat(analyte).startsWith("Reject A and repeat: 1 value will be struck out."),
            accept -> assertThat(accept).startsWith("Accept: 1 value can go"));
    List<CauseStep.Outcome> outcomes = ((RunStep) steps(study).get(0)).outcomes(study, any -> true);
    assertThat(outcomes.stream().map(outcome -> titles(after(study, outcome.option()))))
        .containsExactly(
            List.of("S: replicates disagree in B"),
            List.of(),
            List.of("S: replicates disagree in B"),
            List.of("S: replicates disagree in A and B"));
  }

  @Test
  void aBlankCanBeExcludedAndSaysWhatTheVerdictWillBe() throws IOException {
    assertThat(outcomes(analysis(MadeUpPlate.clean().group("Blank", "9").group("S", "50").plate())))
        .startsWith("Exclude A3: The verdict will be Pass.")
        .endsWith("Accept: No verdict and no sample's value changes.");
  }

  @Test
  void whatWasMarkedAsLookedAtIsNeitherInTheHeadlineNorInTheList() throws IOException {
    StudyAnalysis study =
        analysis(
            edited(
                MadeUpPlate.clean().group("S", "10", "90").plate(),
                "comment;;;;concentration_cv;Seen",
                "comment;;;;replicate_cv;Seen"));
    assertThat(steps(study)).isEmpty();
    assertThat(study.headline()).doesNotContain("Check");
    assertThat(rows(study, TableName.BEST_DILUTION, "status")).containsExactly("check");
  }

  @Test
  void aMarkLeadsToItsOwnStepBeforeThatOfItsRun() throws IOException {
    StudyAnalysis study =
        analysis(
            edited(
                MadeUpPlate.clean()
                    .group("S", "10", "90")
                    .group("T", "50")
                    .group("QC", "150")
                    .plate(),
                "control_target;;QC;X;100 sd 8"));
    PlateAnalysis plate = study.plates().get(0);
    assertThat(
            study.judge(plate).values().stream()
                .filter(value -> value.group().type() == WellType.SAMPLE)
                .map(value -> Review.stepOf(study, plate, value).orElseThrow().title()))
        .containsExactly("S: replicates disagree", "The control “QC” reads about 50% high");
  }

  /** The oracle is the study analysed afresh, with nothing kept from its earlier states. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anyDecisionsGiveWhatTheyPromisedAndTheCountsAlwaysAgree(long seed) throws IOException {
    Random random = new Random(seed);
    StudyAnalysis study = analysis(new KnownStudy(seed).plates().toArray(Plate[]::new));
    int decisions = 0;
    for (List<ReviewStep> open = steps(study); !open.isEmpty(); open = steps(study)) {
      assertThat(decisions++).isLessThan(100);
      long samples = open.stream().filter(SampleStep.class::isInstance).count();
      assertThat(study.headline().contains("Check " + samples + " sample")).isEqualTo(samples > 0);
      ReviewStep step = open.get(random.nextInt(open.size()));
      if (step instanceof SampleStep sample) {
        study = decide(study, sample, random);
      } else {
        study = after(study, ((RunStep) step).outcomes(study, any -> true).get(0).option());
      }
    }
    assertThat(decisions).isGreaterThan(1);
    assertThat(rows(study, TableName.BEST_DILUTION))
        .isEqualTo(rows(new StudyAnalysis(study.study()), TableName.BEST_DILUTION));
    assertThat(rows(study, TableName.VALUES, "status")).doesNotContain("check", "failed");
  }

  private static StudyAnalysis decide(StudyAnalysis study, SampleStep step, Random random) {
    List<Option> options = SampleOptions.of(study, step, step.analytes());
    Option option = options.get(random.nextInt(options.size()));
    String promised =
        new Preview(study, option.edits())
            .values(step, step.analytes())
            .get(0)
            .orElseThrow()
            .markedText();
    StudyAnalysis after = after(study, option);
    assertThat(
            new FinalValue(
                    new StudyAnalysis(after.study()).bestDilutions(step.name()).get(0),
                    FinalOptions.STANDARD)
                .markedText())
        .isEqualTo(promised);
    return after;
  }
}
