package app.wellread.web;

import static app.wellread.support.Fixtures.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Threshold;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.read.PlateReader;
import app.wellread.read.saved.SavedFiles;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import app.wellread.web.state.Notice;
import app.wellread.web.state.StudyCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plate that is open comes again: as its project, as another save, or as a sound copy. */
class SecondCopyTest extends Browserless {
  private static final String SET_DILUTION = "action,wells,value\nset_dilution,A3,";

  private byte[] project(String name, int... seeds) throws Exception {
    ProjectBuilder builder =
        new ProjectBuilder(H2Engine.V1_2).image(ProjectBuilder.image(60, "png", 1));
    Arrays.stream(seeds).forEach(seed -> builder.report(new SimulatedPlate(seed)));
    return Files.readAllBytes(builder.write(folder.resolve(name + ".Q-View")));
  }

  private static String saved(String edits, String time) throws IOException {
    Study study =
        Fixtures.withEdits(Study.of(toReview().plate().named("p")), edits.getBytes(UTF_8));
    return new String(SavedFiles.write(study, Instant.parse(time)).orElseThrow(), UTF_8);
  }

  private static String older() throws IOException {
    return saved(SET_DILUTION + "10\nexclude,B3,\n", "2026-03-01T10:00:00Z");
  }

  private static String newer() throws IOException {
    return saved(SET_DILUTION + "100\n", "2026-03-02T10:00:00Z");
  }

  private static String inFormatThree(String saved) {
    return saved
        .replaceFirst(",\\s*\"saved_at\".*", "")
        .replaceFirst("(\"format_version\" :) 4", "$1 3");
  }

  private List<String> edits() {
    return user.table(TableName.EDITS, "action", "value");
  }

  @Test
  void aProjectThatIsAddedToASaveLeavesItsReportOpen() throws Exception {
    byte[] project = project("p", 1, 2, 3);
    user.drop("p.Q-View", project).workspace().run(StudyCommands.openReport("p", 1));
    List<String> numbers = user.table(TableName.RESULTS);
    assertThat(Spreadsheets.read(user.download("Download Excel")).get("Results").get(0).toString())
        .contains("report 1 of 3");
    byte[] save = bytes(Format.JSON.of(user.open().analysis(), Csv.FILE));
    for (boolean together : List.of(false, true)) {
      restart();
      if (together) {
        user.drop("p.Q-View", project, "p.json", save);
      } else {
        user.drop("p.json", save).drop("p.Q-View", project);
      }
      assertThat(user.table(TableName.RESULTS)).isEqualTo(numbers);
      assertThat(user.open().project(user.view().plate())).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLaterOfTwoSavesWinsWhateverTheirNames(boolean olderFirst) throws IOException {
    user.drop(
            "run/p.csv",
            toReview().text(),
            "run/a.json",
            olderFirst ? older() : newer(),
            "run/b.json",
            olderFirst ? newer() : older())
        .sees((olderFirst ? "run/b.json" : "run/a.json") + " was saved later than");
    assertThat(edits()).containsExactly("set_dilution|100");
  }

  @Test
  void savesWithoutATimeAreAQuestion() throws IOException {
    user.drop("run/a.json", inFormatThree(older()), "run/b.json", inFormatThree(newer()))
        .sees("Which work on p should be used?")
        .press("Use only this one")
        .sees("Choose one.")
        .pick("Work to use", "run/b.json, with 1 edit")
        .press("Use only this one");
    assertThat(edits()).containsExactly("set_dilution|100");
  }

  @Test
  void aCommandWarnsOfThem() throws IOException {
    Path run = Files.createDirectory(folder.resolve("run"));
    Files.writeString(run.resolve("a.json"), inFormatThree(older()));
    Files.writeString(run.resolve("b.json"), inFormatThree(newer()));
    assertThat(Tools.command(folder, "summary run/").err())
        .contains("nothing shows which was saved last");
  }

  @Test
  void aSaveThatMeetsWorkOnThePageIsAQuestionButTheSameOneIsNot() throws IOException {
    user.drop("p.json", newer())
        .drop("again.json", newer())
        .seesNo("Which work")
        .drop("old.json", older())
        .pick("Work to use", "What was open here, with 1 edit")
        .press("Use only this one");
    assertThat(edits()).containsExactly("set_dilution|100");
  }

  @Test
  void ourWorkbookAppliesItsEditsOnlyWhenItIsGivenOnItsOwn() throws IOException {
    byte[] workbook = user.drop("p.json", newer()).download("Every table (Excel)");
    restart();
    user.drop("run/p.csv", toReview().text(), "run/p.xlsx", workbook)
        .sees("its edits were not applied");
    assertThat(edits()).isEmpty();
    user.drop("p.xlsx", workbook);
    assertThat(edits()).containsExactly("set_dilution|100");
  }

  private static byte[] cutOff(byte[] project) {
    return Arrays.copyOf(project, project.length - 100);
  }

  @Test
  void aSoundCopyReplacesOneThatWasCutOffAndKeepsItsEdits() throws Exception {
    byte[] sound = project("p", 1);
    user.drop("p.Q-View", cutOff(sound)).workspace().run(StudyCommands.openReport("p", 1));
    user.drop("edits.csv", "action,wells,value\nset_dilution,C3,10\n");

    assertThat(user.view().plate().source().isDamaged()).isTrue();
    user.drop("p.Q-View", sound)
        .sees("has replaced the damaged copy of p")
        .seesNo("not added again");
    assertThat(user.view().plate().source().isDamaged()).isFalse();
    assertThat(user.open().project(user.view().plate()).orElseThrow()).hasBinaryContent(sound);
    assertThat(edits()).containsExactly("set_dilution|10");
    user.drop("p.Q-View", cutOff(sound)).sees("is a damaged copy of p, so it was not used");
    assertThat(user.open().study().plates())
        .singleElement()
        .matches(plate -> !plate.source().isDamaged());
  }

  @Test
  void aDamagedOrEmptyProjectThatJoinsOpenWorkSaysSo() throws Exception {
    user.drop("p.csv", toReview().text())
        .drop("cut.Q-View", cutOff(project("cut", 1)), "empty.Q-View", project("empty"));
    assertThat(user.workspace().state().prompts().notices())
        .filteredOn(Notice::error)
        .extracting(notice -> notice.text().replaceFirst(":.*", ""))
        .containsOnly("cut.Q-View", "empty.Q-View");
  }

  private static byte[] saved(Study study, int day) throws IOException {
    return SavedFiles.write(study, Instant.parse("2026-03-0" + day + "T10:00:00Z")).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLaterSaveAlsoDecidesTheReportTheReferenceAndTheStandIn(boolean chosenIsLater)
      throws Exception {
    project("p", 1, 2, 3);
    Plate newest = Fixtures.plate(folder.resolve("p.Q-View"));
    Study chosen =
        new Study(List.of(PlateReader.withReport(newest, 2)), Set.of("p"))
            .with(FinalOptions.STANDARD.with(FinalOptions.Below.HALF));
    byte[] later = saved(chosenIsLater ? chosen : Study.of(newest), 2);
    user.drop("a.json", saved(chosenIsLater ? Study.of(newest) : chosen, 1), "b.json", later)
        .sees("b.json was saved later than a.json, so");
    Study open = user.open().study();
    assertThat(open.plates().get(0).reportNumber()).isEqualTo(chosenIsLater ? 2 : 3);
    assertThat(open.reference()).hasSize(chosenIsLater ? 1 : 0);
    assertThat(open.finalOptions().below())
        .isEqualTo(chosenIsLater ? FinalOptions.Below.HALF : FinalOptions.Below.TEXT);
  }

  @Test
  void aSaveKeepsItsOwnThresholdsWhereANewPlateGetsTheServers() throws IOException {
    restart("thresholds.recovery=11");
    user.drop("p.json", newer(), "q.csv", MadeUpPlate.clean().text());
    assertThat(user.open().study().plates())
        .extracting(plate -> plate.choices().thresholds().get(Threshold.RECOVERY))
        .containsExactly(20.0, 11.0);
  }
}
