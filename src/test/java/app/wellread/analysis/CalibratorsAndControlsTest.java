package app.wellread.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.RunStep;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.EditTables;
import app.wellread.table.Table;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How calibrators and controls are put into words, and what the review offers for them. */
class CalibratorsAndControlsTest {
  private static List<ControlResult> controls(String low, String high) throws IOException {
    return Fixtures.judge(
            MadeUpPlate.clean()
                .group("QC Low", low)
                .range("8", "12")
                .group("QC High", high)
                .range("80", "120")
                .plate())
        .controls();
  }

  private static RunStep step(StudyAnalysis study) {
    return (RunStep) Review.of(study, study.plates()).get(0);
  }

  private static List<String> outcomes(StudyAnalysis study) {
    return step(study).outcomes(study, any -> true).stream()
        .map(outcome -> outcome.option().title() + ": " + outcome.sentence())
        .toList();
  }

  @Test
  void aControlIsGivenWithItsRangeAndHowItStands() throws IOException {
    List<ControlResult> controls = controls("5", "100");
    assertThat(controls)
        .extracting(ControlResult::text)
        .containsExactly("X ✕ 5 (too low: 8 to 12)", "X ✕ 100 (80 to 120)");
    assertThat(ControlResult.byControl(controls).values())
        .extracting(ControlResult::tally)
        .containsExactly("Too low.", "In range.");
    assertThat(ControlResult.tally(controls("10", "130"), "value"))
        .isEqualTo("In range: 1 value. Too high: 1 value.");
    List<ControlResult> free =
        Fixtures.judge(MadeUpPlate.clean().group("QC", "50").plate()).controls();
    assertThat(ControlResult.tally(free))
        .isEqualTo("Not judged: it has no range, target or trend to compare with.");
    assertThat(free.get(0).text()).isEqualTo("X 50");
  }

  @Test
  void aLevelShowsItsMeanRecoveryWithAMarkForAWellThatIsOut() throws IOException {
    Plate plate =
        new MadeUpPlate()
            .levels("100 100, 104 110, 100 60, 100 100, M M, 100 100, 100 100")
            .plate();
    assertThat(new PlateAnalysis(plate).run(plate.analytes().get(0)).recovery().byLevel())
        .extracting(Recovery.Level::text)
        .containsExactly("100%", "107%", "! 80%", "100%", "–", "100%", "100%");
  }

  @Test
  void anExclusionIsOfOneAnalyteOrOfTheWholeWell() throws IOException {
    Plate plate =
        Fixtures.edited(
            Fixtures.plate(
                Fixtures.report(
                    "A (u),B (u)",
                    "S,Reduced Concentration (Replicate 1),A1,,10,20",
                    ",Reduced Concentration (Replicate 2),A2,,10,20",
                    ",Reduced Concentration (Replicate 3),A3,,10,20")),
            "exclude;A1",
            "exclude;A2;;B");
    EditedPlate edited = new PlateAnalysis(plate).edited();
    assertThat(List.of(new Well(1, 1), new Well(1, 2), new Well(1, 3)))
        .extracting(
            well ->
                List.of(
                    edited.isExcluded(well),
                    edited.isExcludedForAny(well),
                    edited.isExcluded(well, plate.analytes().get(0)),
                    edited.isExcluded(well, plate.analytes().get(1))))
        .containsExactly(
            List.of(true, true, true, true),
            List.of(false, true, false, true),
            List.of(false, false, false, false));
  }

  @Test
  void aBlankThatIsOutOffersItsWellsWithTheVerdictThatFollows() throws IOException {
    StudyAnalysis study =
        Fixtures.analysis(MadeUpPlate.clean().group("S", "50").group("Blank", "9").plate());
    assertThat(outcomes(study)).first().isEqualTo("Exclude B3: The verdict will be Pass.");
    assertThat(step(study).advice()).isNotEmpty();
  }

  @Test
  void aStepKeepsItsKeyWhileOthersAreSettled() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "10", "90").group("Blank", "9").plate();
    String key = step(Fixtures.analysis(plate)).key();
    assertThat(step(Fixtures.analysis(Fixtures.edited(plate, "exclude;A3"))).key()).isEqualTo(key);
    assertThat(step(Fixtures.analysis(MadeUpPlate.clean().group("Blank", "9").plate())).key())
        .isNotEqualTo(key);
  }

  @Test
  void aRangeThatNamedOnlyAWellStaysWithItsControlInTheLotsEdits() throws IOException {
    Plate plate =
        Fixtures.edited(
            MadeUpPlate.clean().group("QC Low", "10").group("QC High", "100").plate(),
            "control_range;A3;;X;8..12");
    Table table = EditTables.forLots(Fixtures.analysis(plate));
    assertThat(table.rows().map(row -> row.get(table.indexOf("sample_id"))))
        .containsExactly("QC Low");
  }
}
