package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.template;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Disposition;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.Preview;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.review.SampleStep;
import app.wellread.analysis.study.BestDilution;
import app.wellread.assay.Choices;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Plate;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an acceptance covers, and what a rejection does. */
class DecisionsTest {
  private static final String FAILING = "control_range;;QC;;80..120";

  private static Plate scattered() throws IOException {
    return MadeUpPlate.clean()
        .group("QC", "200")
        .group("S", "10", "200")
        .group("T", "9", "9")
        .plate();
  }

  private static List<String> best(Plate... plates) {
    return rows(analysis(plates), TableName.BEST_DILUTION, "concentration", "status");
  }

  private static Plate with(Plate plate, List<Edit> edits) {
    return plate.with(plate.edits().plus(edits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          accept;;S;;;;concentration_cv                     | accepted | ok
          accept;;S;;;;replicate_cv                         | check    | ok
          accept;;S;;;;saturated                            | check    | ok
          accept;;S;;;;concentration_cv + FAIL                 | failed   | failed
          FAIL + accept;;S;;;;concentration_cv                 | failed   | failed
          FAIL + accept;;;X;;;control_range                    | check    | accepted
          FAIL + accept;;;X;look;;control_range                | failed   | failed
          FAIL + accept;;;;;;Control_Range, concentration_cv   | accepted | accepted
          accept;;S + FAIL                                     | failed   | failed
          accept + FAIL                                        | failed   | failed
          FAIL + accept;;S                                     | accepted | failed
          FAIL + accept + comment + rename;;T;;U               | accepted | accepted
          accept;;S + exclude;;T                            | accepted | excluded
          FAIL + exclude;;QC + accept                          | accepted | accepted
          FAIL + accept + exclude;;QC                          | check    | check
          """)
  void anAcceptanceCoversWhatItWasGivenFor(String edits, String scatteredStatus, String plainStatus)
      throws IOException {
    Plate plate = edited(scattered(), edits.replace("FAIL", FAILING).split(" \\+ ", -1));
    assertThat(rows(plate, TableName.BEST_DILUTION, "status"))
        .containsExactly(scatteredStatus, plainStatus);
  }

  @Test
  void aNewCauseBringsTheMarkBackAndSaysSo() throws IOException {
    assertThat(
            rows(edited(scattered(), "accept;;S", FAILING), TableName.BEST_DILUTION, "reason")
                .get(0))
        .endsWith("It was accepted for another cause.");
    Plate series =
        new MadeUpPlate()
            .limits(2, 500)
            .group("P", "100", "200")
            .group("P (1:2)", "100", "200")
            .group("Q", "20")
            .plate();
    assertThat(best(edited(series, "accept;A3", "set_dilution;B3;;;20"))).startsWith("1500|check");
    assertThat(best(edited(series, "set_dilution;B3;;;20", "accept;;P", "set_dilution;;Q;;2")))
        .startsWith("1500|accepted");
    Plate other = new MadeUpPlate().group("P (1:4)", "20").plate();
    assertThat(best(edited(series, "accept;;P;;;;concentration_cv"), other))
        .startsWith("150|check");
  }

  @Test
  void aLookThatWasAcceptedDoesNotCoverALaterFail() throws IOException {
    Plate plate =
        new MadeUpPlate().levels("100 100,".repeat(4) + "50 50,50 50").group("S", "20").plate();
    Plate accepted = with(plate, Decisions.accept(judge(plate), judge(plate).openItems().get(0)));
    assertThat(judge(accepted).openItems()).isEmpty();
    assertThat(best(accepted)).containsExactly("20|ok");
    Plate stricter =
        accepted.with(
            accepted
                .choices()
                .withThresholds(new Thresholds(Map.of(Threshold.LEVELS_MINIMUM, 5.0))));
    assertThat(best(stricter)).containsExactly("20|failed");
    assertThat(judge(stricter).openItems()).hasSize(1);
  }

  @Test
  void acceptingALineLeavesEveryOtherOpen() throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .limits(1, 243)
            .group("QC", "200")
            .range("80", "120")
            .group("Blank", "9")
            .group("S", "10@65535", "200")
            .plate()
            .with(Choices.NONE.withTemplate(template(",3,9,Group Name\nA,QC,Nobody\n")));
    Set<String> accepted = new HashSet<>();
    for (Judgement judged = judge(plate); !judged.openItems().isEmpty(); judged = judge(plate)) {
      List<String> open = judged.openItems().stream().map(ReviewItem::title).toList();
      assertThat(accepted.add(open.get(0))).isTrue();
      plate = with(plate, Decisions.accept(judged, judged.openItems().get(0)));
      assertThat(judge(plate).openItems().stream().map(ReviewItem::title).toList())
          .containsAll(open.subList(1, open.size()));
    }
    assertThat(accepted).hasSizeGreaterThan(4);
    assertThat(judge(plate).openItems()).isEmpty();
    assertThat(judge(plate).edited().misfits()).isEmpty();
    assertThat(best(plate)).containsExactly("105|accepted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reject;B3;;X  | rejected | ok
          reject;;S     | rejected | ok
          reject;;;X    | rejected | rejected
          reject        | rejected | rejected
          """)
  void aValueASampleAnAnalyteOrAPlateIsRejected(String edit, String first, String second)
      throws IOException {
    Plate plate = edited(scattered(), edit, "accept");
    assertThat(rows(plate, TableName.BEST_DILUTION, "status")).containsExactly(first, second);
    assertThat(judge(plate).openItems()).isEmpty();
    assertThat(rows(plate, TableName.RESULTS)).isEqualTo(rows(scattered(), TableName.RESULTS));
  }

  @Test
  void aRejectedNumberIsShownButNeverUsedOrCompared() throws IOException {
    Plate plate = edited(scattered(), "reject;;S;;;Spilt").named("a");
    assertThat(rows(plate, TableName.VALUES, "sample_id", "concentration", "status", "reason"))
        .contains("S|105|rejected|Rejected: Spilt.");
    assertThat(rows(plate, TableName.FINAL_RESULTS))
        .contains("S||X (rejected): It read 105*, and is left empty. Rejected: Spilt.|");
    assertThat(rows(plate, TableName.BEST_DILUTION, "concentration", "reason"))
        .contains("|Rejected, and so not used: 105 (neat, a, rejected). Rejected: Spilt.");
    assertThat(rows(plate, TableName.RERUN, "sample_id", "reason"))
        .containsExactly("S|Rejected: Spilt. It has no usable value. Repeat it.");
    Plate again = MadeUpPlate.clean().group("S", "1").plate();
    assertThat(best(plate, again)).containsExactly("1|ok", "9|ok");
    assertThat(rows(analysis(plate, again), TableName.RERUN)).isEmpty();
  }

  @Test
  void rejectingAPlateSettlesEvenWhatMarksNoValue() throws IOException {
    Plate plate = new MadeUpPlate().levels("100 100,".repeat(4)).group("S", "20").plate();
    assertThat(judge(edited(plate, "reject;;S")).openItems()).hasSize(1);
    assertThat(judge(with(plate, List.of(Decisions.rejectPlate()))).openItems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,10|accepted", "1,300|accepted", "2,2400|accepted"})
  void usingARunRejectsTheOthersAndAcceptsIt(int place, String expected) throws IOException {
    Plate plate =
        new MadeUpPlate()
            .limits(2, 500)
            .group("P", "5", "15")
            .group("P (1:10)", "200", "400")
            .group("P (1:400)", "2400")
            .without("Pixel");
    BestDilution before = analysis(plate).bestDilutions("P").get(0);
    assertThat(before.canUse(before.runs().get(place))).isTrue();
    Plate decided = with(plate, before.use(before.runs().get(place)).get("plate"));
    BestDilution after = analysis(decided).bestDilutions("P").get(0);
    assertThat(best(decided)).containsExactly(expected);
    assertThat(after.runs())
        .noneMatch(after::canUse)
        .filteredOn(run -> run.status() == Status.REJECTED)
        .hasSize(2);
    assertThat(judge(decided).openItems()).isEmpty();
  }

  @Test
  void aCalibratorIsExcludedAndNotRejected() throws IOException {
    assertThat(rows(edited(scattered(), "reject;;Cal 3"), TableName.FINDINGS, "message"))
        .anyMatch(message -> message.contains("so exclude it"));
  }

  @ParameterizedTest
  @CsvSource({"20,ok", "2,check"})
  void aRunThatComesAfterADecisionCanContradictIt(String later, String status) throws IOException {
    Plate plate =
        new MadeUpPlate()
            .limits(0.01, 500)
            .group("P", "20")
            .group("P (1:10)", "4")
            .without("Pixel");
    BestDilution before = analysis(plate).bestDilutions("P").get(0);
    Plate decided = with(plate, before.use(before.runs().get(0)).get("plate"));
    Plate next =
        new MadeUpPlate()
            .field("Plate: 2")
            .limits(0.001, 500)
            .group("P (1:20)", later)
            .without("Pixel")
            .named("next");
    assertThat(best(decided, next)).containsExactly("20|" + status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reject", "exclude"})
  void aLostRunThatLayUnderThePlatesRangeLeavesAFaintOneInDoubt(String action) throws IOException {
    Plate narrow =
        new MadeUpPlate()
            .limits(0.01, 500)
            .levels("100 100,".repeat(5) + "200 200,200 200")
            .group("P", "1")
            .without("Pixel");
    Plate far =
        new MadeUpPlate()
            .field("Plate: 2")
            .limits(1.3, 500)
            .group("P (1:400)", "800")
            .without("Pixel")
            .named("far");
    assertThat(best(edited(narrow, action + ";;P"), far)).containsExactly("800|check");
  }

  @Test
  void aSampleHasOneNameInAnyOrderOfFiles() throws IOException {
    Plate one = MadeUpPlate.clean().group("s1", "9").plate().named("a");
    Plate other = MadeUpPlate.clean().group("S1", "10").plate().named("b");
    assertThat(rows(analysis(other, one), TableName.BEST_DILUTION, "sample_id"))
        .containsExactly("s1");
  }

  /** The replicates' mean is exactly 20, which the page writes without its trailing zeros. */
  @ParameterizedTest
  @CsvSource({"1,20|accepted", "1.02,20.4|check", "0.99,19.8|check"})
  void anAcceptanceLapsesWhenItsNumberChangesBehindTheDigitsWritten(
      String dilution, String expected) throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "10", "30").plate();
    Judgement judged = judge(plate);
    Edit onThePage =
        Decisions.accept(judged, judged.openItems().get(0))
            .get(0)
            .signed("", "AB", "2026-03-02 13:05:00 +01:00");
    String corrected = "set_dilution;;S;;" + dilution;
    assertThat(best(edited(with(plate, List.of(onThePage)), corrected))).containsExactly(expected);
    assertThat(best(edited(plate, "accept;;S;X;20", corrected))).containsExactly(expected);
    // The number may also change without a later edit, as it does with another report.
    assertThat(best(with(edited(plate, corrected), List.of(onThePage)))).containsExactly(expected);
  }

  @Test
  void aTypedAcceptanceMayRoundItsNumber() throws IOException {
    Plate accepted = edited(MadeUpPlate.clean().group("S", "10.5", "30").plate(), "accept;;S;X;20");
    assertThat(best(edited(accepted, "rename;;S;;T"))).containsExactly("20.25|accepted");
    assertThat(
            rows(edited(accepted, "set_dilution;;S;;0.98"), TableName.BEST_DILUTION, "reason")
                .get(0))
        .contains("It was accepted at 20, which is not its number now.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                   | PASS     | passed
          control_range;;QC;;80..120                           | FAIL     | failed
          control_range;;QC;;80..120/accept;;;X;;;control_range| ACCEPTED | accepted
          control_range;;QC;;80..120/reject;;;X                | REJECTED | rejected
          """)
  void aVerdictStandsAsTheUserHasDecided(String edits, Disposition expected, String phrase)
      throws IOException {
    Plate plate = MadeUpPlate.clean().group("QC", "9", "9").group("S", "9", "9").plate();
    Disposition found =
        Disposition.of(judge(edits.isEmpty() ? plate : edited(plate, edits.split("/"))));
    assertThat(found).isEqualTo(expected);
    assertThat(found.phrase()).isEqualTo(phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                    | ''
          reject                                | p
          reject;;;A                            | A on p
          reject;;S;A                           | 1 value
          reject;;;A/reject;;S;B/reject;;T;B    | A on p,2 other values
          """)
  void theHeadlineSaysWhatWasRejected(String edits, String expected) throws IOException {
    Plate plate = Fixtures.singles("A (u),B (u)", "S,1,2", "T,1,2", "U,1,2").named("p");
    assertThat(
            String.join(
                ",",
                analysis(edits.isEmpty() ? plate : edited(plate, edits.split("/"))).rejections()))
        .isEqualTo(expected);
  }

  @Test
  void aRejectionWithoutRepeatLeavesOutOnlyTheSamplesThatItWouldBring() throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .group("QC", "9", "9")
            .group("S", "9", "9")
            .group("Lost", "9", "9")
            .plate()
            .named("p");
    StudyAnalysis study = analysis(edited(plate, FAILING, "reject;;Lost"));
    ReviewStep step = Review.of(study, study.inRunOrder()).get(0);
    assertThat(
            new Preview(study, Map.of("p", List.of(Decisions.rejectPlate())))
                .repeatsToLeaveOut(step))
        .extracting(RerunChoice::sample)
        .containsExactly("S");
    assertThat(((CauseStep) step).outcomes(study, any -> true))
        .extracting(each -> each.option().kind())
        .contains(Option.Kind.REJECT, Option.Kind.REJECT_WITHOUT_REPEAT, Option.Kind.ACCEPT);
  }

  @Test
  void aSamplesStepGivesItsScatterAndTheValueAfterEachChoice() throws IOException {
    StudyAnalysis study = analysis(MadeUpPlate.clean().group("S", "10", "30").plate().named("p"));
    SampleStep step = (SampleStep) Review.of(study, study.inRunOrder()).get(0);
    assertThat(step.fact()).isEqualTo("Replicates disagree, with a CV of 71%");
    Edit exclusion =
        step.runs().get(0).group().edit(Instruction.EXCLUDE, "").in(List.of(new Well(1, 4)));
    assertThat(
            new Preview(study, Map.of("p", List.of(exclusion)))
                .values(step, study.finalSheet().analytes()))
        .extracting(value -> value.orElseThrow().reading().value())
        .containsExactly(10.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_type;;S;;standard   | The report gives this group no theoretical concentration
          set_dilution;;Cal 2;;5  | A calibrator's concentration is the theoretical one
          set_type;;S;;control    | ''
          set_dilution;;S;;5      | ''
          """)
  void aCorrectionThatCannotReachTheCurveSaysSo(String edit, String why) throws IOException {
    assertThat(
            rows(
                edited(MadeUpPlate.clean().group("S", "9", "9").plate(), edit),
                TableName.FINDINGS,
                "message"))
        .filteredOn(text -> text.contains("changes no curve and no value"))
        .hasSize(why.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(why));
  }
}
