package app.wellread.intake;

import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Edit;
import app.wellread.assay.InputFile;
import app.wellread.assay.Instruction;
import app.wellread.assay.Plate;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.Study;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.read.PlateReader;
import app.wellread.support.BrowserTab;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** My step, done again on top of what a colleague has made of the same study. */
class ReplayTest {
  private Study base;

  @BeforeEach
  void twoPlates() throws IOException {
    base = Study.of(plate("a")).add(plate("b"));
  }

  private static Plate plate(String name) throws IOException {
    return MadeUpPlate.clean().field("Plate: " + name).group("S", "9", "10").plate().named(name);
  }

  private static Study on(Study study, String name, UnaryOperator<Plate> change) {
    return study.map(plate -> plate.name().equals(name) ? change.apply(plate) : plate);
  }

  private static Study commented(Study study, String name, String text) {
    Edit comment = Edit.of(Instruction.COMMENT, List.of(), "", "").signed(text, "", "");
    return on(study, name, plate -> plate.with(plate.edits().plus(List.of(comment))));
  }

  private static Study withThreshold(Study study, Threshold threshold, double value) {
    return study.map(
        plate -> {
          Map<Threshold, Double> values = new HashMap<>(plate.choices().thresholds().values());
          values.put(threshold, value);
          return plate.with(plate.choices().withThresholds(new Thresholds(values)));
        });
  }

  private static Study withSheets(Study study, String samples, String... analytes)
      throws IOException {
    return Fixtures.withSheets(new StudyAnalysis(study), samples, analytes).study();
  }

  private StudyChange.Result replay(Study mine, Study theirs) throws IOException {
    return new StudyChange(base, mine).onTopOf(theirs);
  }

  private static List<String> names(StudyChange.Result result) {
    return result.study().plates().stream().map(Plate::name).toList();
  }

  @Test
  void theEditsOfBothStayAndOneThatBothMadeCountsOnce() throws IOException {
    StudyChange.Result result =
        replay(
            commented(commented(base, "a", "mine"), "a", "both"),
            commented(commented(base, "a", "both"), "b", "theirs"));
    assertThat(BrowserTab.comments(result.study())).containsExactly("both", "mine", "theirs");
    assertThat(result.remarks()).isEmpty();
  }

  @Test
  void anEditThatEitherTookBackStaysAway() throws IOException {
    Study plain = base;
    base = commented(commented(plain, "a", "one"), "a", "two");
    assertThat(
            BrowserTab.comments(
                replay(
                        commented(plain, "a", "one"),
                        commented(commented(plain, "a", "two"), "a", "new"))
                    .study()))
        .containsExactly("new");
  }

  @Test
  void thePlatesOfBothStayAlsoUnderOneName() throws IOException {
    assertThat(names(replay(base.add(plate("c")), base.add(plate("d").named("c")))))
        .containsExactly("a", "b", "c", "c (2)");
  }

  @Test
  void aPlateThatBothAddedIsOneWithTheEditsOfBoth() throws IOException {
    Study grown = base.add(plate("c"));
    StudyChange.Result result =
        replay(commented(grown, "c", "mine"), commented(grown, "c", "theirs"));
    assertThat(names(result)).containsExactly("a", "b", "c");
    assertThat(BrowserTab.comments(result.study())).containsExactlyInAnyOrder("mine", "theirs");
  }

  @Test
  void aPlateIsRemovedUnlessTheOtherWorkedOnItOrItIsTheLast() throws IOException {
    assertThat(names(replay(base.without("a"), commented(base, "b", "theirs"))))
        .containsExactly("b");
    assertThat(replay(base.without("a"), commented(base, "a", "theirs")).remarks())
        .containsExactly("a stays in the study, because it was changed meanwhile.");
    assertThat(replay(base.without("a"), base.without("b")).remarks())
        .containsExactly("a stays in the study, because it is the last plate.");
    assertThat(replay(base.without("a"), base.without("a")).remarks()).isEmpty();
  }

  @Test
  void aRemovedPlateComesBackOnlyIfIWorkedOnIt() throws IOException {
    assertThat(names(replay(commented(base, "b", "mine"), base.without("a")))).containsExactly("b");
    StudyChange.Result result = replay(commented(base, "a", "mine"), base.without("a"));
    assertThat(BrowserTab.comments(result.study())).containsExactly("mine");
    assertThat(result.remarks())
        .containsExactly("a had been removed meanwhile, and is in the study again.");
  }

  @Test
  void differentSettingsBothHoldAndOfOneSettingMineDoes() throws IOException {
    Study mine = withThreshold(base, Threshold.REPLICATE_CV, 11);
    StudyChange.Result apart = replay(mine, withThreshold(base, Threshold.RECOVERY, 12));
    assertThat(apart.study().plates().get(0).choices().thresholds().values())
        .containsEntry(Threshold.REPLICATE_CV, 11.0)
        .containsEntry(Threshold.RECOVERY, 12.0);
    assertThat(apart.remarks()).isEmpty();
    StudyChange.Result same = replay(mine, withThreshold(base, Threshold.REPLICATE_CV, 12));
    assertThat(same.study().plates().get(0).choices().thresholds().values())
        .containsEntry(Threshold.REPLICATE_CV, 11.0);
    assertThat(same.remarks()).containsExactly("It replaces a choice that was made meanwhile.");
  }

  @Test
  void theReferencePlatesOfBothHold() throws IOException {
    Study theirs = base.with(base.plates(), Set.of("b"));
    assertThat(replay(base.with(base.plates(), Set.of("a")), theirs).study().reference())
        .containsOnly("a", "b");
    Study none = base;
    base = base.with(base.plates(), Set.of("a"));
    assertThat(replay(none, base.with(base.plates(), Set.of("a", "b"))).study().reference())
        .containsOnly("b");
  }

  @Test
  void mySampleSheetHoldsUnlessTheyGaveOneToo() throws IOException {
    Study mine = withSheets(base, "ID,Arm/S,Mine");
    assertThat(
            rows(
                new StudyAnalysis(replay(mine, commented(base, "a", "theirs")).study()),
                TableName.FINAL_RESULTS,
                "Arm"))
        .containsOnly("Mine");
    StudyChange.Result both = replay(mine, withSheets(base, "ID,Arm/S,Theirs"));
    assertThat(rows(new StudyAnalysis(both.study()), TableName.FINAL_RESULTS, "Arm"))
        .containsOnly("Theirs");
    assertThat(both.remarks()).singleElement().asString().contains("drop yours again");
  }

  @Test
  void analyteSheetsJoinAnalyteByAnalyte() throws IOException {
    assertThat(
            replay(withSheets(base, "", "X;Mine;;;"), withSheets(base, "", "Y;Theirs;;;"))
                .study()
                .finalOptions()
                .analytes()
                .rows())
        .extracting(AnalyteSheet.Row::name)
        .containsExactly("Theirs", "Mine");
  }

  @Test
  void theChoicesForTheNextPlateJoinSampleBySample() throws IOException {
    UnaryOperator<Study> leaveOutS =
        study -> study.with(study.finalOptions().with(new RerunChoice("S", 1, null)));
    assertThat(
            replay(
                    leaveOutS.apply(base),
                    base.with(base.finalOptions().with(new RerunChoice("T", 1, 5.0))))
                .study()
                .finalOptions()
                .reruns())
        .extracting(RerunChoice::sample)
        .containsExactly("T", "S");
  }

  @Test
  void myReportAndMyFilesHoldUnlessTheyChoseAnotherReportToo(@TempDir Path folder)
      throws Exception {
    InputFile old = new InputFile("old.Q-View", "1");
    InputFile stays = new InputFile("plan.csv", "2");
    InputFile added = new InputFile("new.Q-View", "3");
    Plate project =
        Fixtures.plate(
                new ProjectBuilder(H2Engine.V1_2)
                    .report(new SimulatedPlate(1))
                    .report(new SimulatedPlate(2))
                    .report(new SimulatedPlate(3))
                    .write(folder.resolve("p.Q-View")))
            .withFiles(List.of(old, stays));
    base = Study.of(project);
    Study mine =
        Study.of(
            PlateReader.withReport(project, 1).withoutFiles(old::equals).withFiles(List.of(added)));
    Plate merged = replay(mine, commented(base, "p", "theirs")).study().plates().get(0);
    assertThat(merged.reportNumber()).isEqualTo(1);
    assertThat(merged.files()).containsExactly(stays, added);
    assertThat(merged.edits().list()).hasSize(1);
    StudyChange.Result both = replay(mine, Study.of(PlateReader.withReport(project, 2)));
    assertThat(both.study().plates().get(0).reportNumber()).isEqualTo(2);
    assertThat(both.remarks())
        .containsExactly("p keeps the report and the files that it was given meanwhile.");
    assertThat(
            replay(mine, commented(Study.of(PlateReader.withReport(project, 1)), "p", "theirs"))
                .remarks())
        .isEmpty();
  }
}
