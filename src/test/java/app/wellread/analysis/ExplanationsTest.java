package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.withSheets;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Unstarred;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.support.AssayStudy;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the marks, the notes and the review's choices say is true of the plate. */
class ExplanationsTest {
  private static String explanations(Plate plate) {
    return judge(plate).reviewItems().stream().map(ReviewItem::explanation).collect(joining(" "));
  }

  private static List<String> choices(Plate plate) {
    StudyAnalysis study = analysis(plate);
    assertThat(Review.hasSteps(study, study.plates())).isTrue();
    return ((CauseStep) Review.of(study, study.plates()).get(0))
        .outcomes(study, any -> true).stream().map(each -> each.option().title()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | 0@9000  | The blank's signal, 9000, is as bright as the second lowest level
          false | 0@1000  | The blank's signal, 1000, is as bright as the lowest level
          true  | 0@50000 | The blank's signal, 50000, is as dim as the second lowest level
          """)
  void aBlankIsHeldAgainstTheLevelThatItReaches(boolean falls, String cell, String said)
      throws IOException {
    MadeUpPlate plate =
        (falls ? new MadeUpPlate().falling() : new MadeUpPlate()).levels("100 100,".repeat(7));
    assertThat(explanations(plate.group("Blank", cell, cell).plate())).contains(said);
  }

  @Test
  void aCalibratorSaysHowItStands() throws IOException {
    Plate plate =
        new MadeUpPlate()
            .levels("100 100,100 100,100 150,100 100,100 100,100 100,100 100,100 100,300 300")
            .plate();
    assertThat(explanations(plate))
        .contains(
            "The calibrator reads back as 150% of its nominal 27. The curve can spare it.",
            "This level lies outside the range.");
    assertThat(judge(plate).analysed().runs().get(0).recovery().calibrators())
        .extracting(Calibrator::title)
        .containsSubsequence("Pass", "Fail", "Pass", "Off, outside the range");
  }

  @Test
  void anEditThatAsksForACurveThatIsNotThereSaysSo() throws IOException {
    assertThat(explanations(edited(Fixtures.singles("X (u)", "S,5"), "use_recalculated;;;X")))
        .contains("there is none, so the values are still Q-View's");
  }

  @Test
  void eachWellOfAValueKeepsItsOwnNumberAndStatus() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "9.50", "12").plate();
    Value value = sampleOf(edited(plate, "exclude;A4"));
    assertThat(
            Stream.of(3, 4).map(column -> value.at(new Well(1, column)).orElseThrow().markedText()))
        .containsExactly("9.50", "⊘ 12");
    assertThat(value.at(new Well(1, 5))).isEmpty();
    assertThat(
            sampleOf(edited(plate, "set_dilution;;S;;2")).at(new Well(1, 4)).orElseThrow().text())
        .isEqualTo("24*");
  }

  private static Value sampleOf(Plate plate) {
    return judge(plate).values().stream()
        .filter(value -> value.group().type() == WellType.SAMPLE)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTableOfWellreadsNumbersDropsTheStarAndKeepsTheOtherSigns() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "9", "9").without("Reduced Concentration");
    assertThat(analysis(plate).isAllRecalculated()).isTrue();
    assertThat(analysis(MadeUpPlate.clean().plate()).isAllRecalculated()).isFalse();
    Unstarred plain = new Unstarred(sampleOf(plate));
    Unstarred changed = new Unstarred(sampleOf(edited(plate, "exclude;A4")));
    assertThat(
            Stream.of(plain, changed)
                .map(each -> each.text() + " " + each.suffix() + " " + each.computed()))
        .containsExactly("9  false", "9† † true");
  }

  @Test
  void aFinalValueSaysWhoseNumberItIs() throws IOException {
    Plate plate = Fixtures.singles("X (ng/ml)", "S,1234.567", "T,< 2.50", "U,5", "U (1:10),5.2");
    StudyAnalysis study = analysis(plate);
    assertThat(
            Stream.of("S", "U")
                .map(sample -> study.finalSheet().values(sample).get(0).isItsOnlyRun()))
        .containsExactly(true, false);
    StudyAnalysis converted = withSheets(study, "", "X;;ug/ml");
    FinalSheet sheet =
        converted.with(converted.study().finalOptions().with(FinalOptions.Below.HALF)).finalSheet();
    assertThat(Stream.of("S", "T").map(sample -> sheet.values(sample).get(0).text()))
        .containsExactly("1.234567*", "0.00125‡");
    assertThat(sheet.values("S").get(0).isItsOnlyRun()).isFalse();
    assertThat(
            analysis(MadeUpPlate.clean().group("S", "9", "9").without("Reduced Concentration"))
                .finalSheet()
                .values("S")
                .get(0)
                .briefRemarks())
        .containsExactly(FinalValue.FROM_OUR_CURVE);
    assertThat(
            analysis(edited(plate, "set_dilution;;S;;2"))
                .finalSheet()
                .values("S")
                .get(0)
                .briefRemarks())
        .containsExactly("Edited.");
  }

  @Test
  void aRejectionIsOfferedForWhatFailedAndForThePlate() throws IOException {
    Plate plate = Fixtures.singles("A (u),B (u),C (u),D (u)", "QC,1,1,1,1", "S,5,5,5,5");
    StudyAnalysis sound = analysis(plate);
    assertThat(Review.hasSteps(sound, sound.plates())).isFalse();
    String[] failing =
        Stream.of("A", "B", "C", "D")
            .map(name -> "control_range;;QC;" + name + ";8..9")
            .toArray(String[]::new);
    assertThat(choices(edited(plate, Arrays.copyOf(failing, 2))))
        .containsExactly(
            "Reject A and B, no repeat",
            "Reject the plate and repeat",
            "Reject A and B and repeat",
            "Accept");
    assertThat(choices(edited(plate, Arrays.copyOf(failing, 3))))
        .contains("Reject 3 analytes and repeat");
    assertThat(choices(edited(plate, failing)))
        .containsExactly("Reject the plate, no repeat", "Reject the plate and repeat", "Accept");
    assertThat(judge(edited(plate, failing[0])).controls())
        .extracting(ControlResult::isOff)
        .containsExactly(true, false, false, false);
  }

  @Test
  void aBlanksWellIsOfferedForExclusionOnce() throws IOException {
    Plate plate =
        Fixtures.plate(
            MadeUpPlate.clean().group("Blank", "5@9000", "5@9000").group("S", "9", "9").text());
    assertThat(choices(plate)).startsWith("Exclude A3", "Exclude A4");
    assertThat(choices(edited(plate, "exclude;A3"))).doesNotContain("Exclude A3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID,A<B/S,yes/T,no                | A<B = yes            | low,high
          ID,Arm/S,a and b = c/T,a         | Arm = a and b = c    | low,high
          ID,CRP/S,9/T,1                   | CRP > 5              | low,high
          ID,CRP/S,x/T,y                   | CRP > 5              | high,low
          ID,CRP/S,big/T,y                 | CRP = big            | low,high
          ID,CRP/S,x/T,y                   | CRP = big            | high,low
          ID,A/S,1/T,2                     | A =                  | indeterminate,indeterminate
          ID,A/S,1/T,2                     | = 1                  | indeterminate,indeterminate
          """)
  void aColumnGoesBeforeAnAnalyteOfItsNameOnlyWhereItFits(
      String sheet, String when, String expected) throws IOException {
    StudyAnalysis study =
        withSheets(
            analysis(Fixtures.singles("F (u),CRP (u)", "S,13,1", "T,13,9")),
            sheet,
            "CRP;;;small < 5 <= big",
            "F;;;low < 20 <= high;" + when,
            "F;;;low < 10 <= high");
    assertThat(String.join(",", rows(study, TableName.FINAL_RESULTS, "F category")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"10,true", "9,false"})
  void fourFifthsOfTheSamplesMustLieOnOneSide(int higher, boolean found) throws IOException {
    AssayStudy made = new AssayStudy(1, 1);
    IntStream.range(0, 12).forEach(i -> made.plate(1).diluted("N" + i, 2000, i < higher ? 2 : 0.8));
    assertThat(
            rows(new StudyAnalysis(made.study()), TableName.FINDINGS, "check", "message").stream()
                .anyMatch(row -> row.startsWith("not_parallel|At 1:100")))
        .isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({"most,most diluted", "least,least diluted"})
  void theReasonNamesTheRuleThatChoseTheRun(String rule, String said) throws IOException {
    AssayStudy made = new AssayStudy(1, 1);
    made.plate(1).diluted("N", 2000, 1);
    Study study =
        Fixtures.withEdits(made.study(), ("action,value\ndilution_rule," + rule).getBytes(UTF_8));
    assertThat(new StudyAnalysis(study).bestDilutions("N").get(0).method())
        .containsIgnoringCase(said);
  }

  @Test
  void aControlThatIsStillOffIsNotAlsoCalledSetAside() throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    made.plate(3).control(2);
    for (String edit : List.of("rename,p3,QC,,qc", "reject,p3,QC,,")) {
      StudyAnalysis study =
          new StudyAnalysis(
              Fixtures.withEdits(
                  made.study(), ("action,plate,sample_id,analyte,value\n" + edit).getBytes(UTF_8)));
      assertThat(rows(study, TableName.FINDINGS, "check").contains("control_set_aside"))
          .isEqualTo(edit.startsWith("reject"));
    }
  }
}
