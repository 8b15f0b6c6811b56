package app.wellread.web;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.BrowserTab;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.table.TableName;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.state.Command;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.state.TabCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Undo takes back the user's own last step, and nothing else. */
class UndoTest {
  @TempDir Path folder;
  private ServerResources resources;
  private BrowserTab tab;

  @BeforeEach
  void start() throws IOException {
    Path ranges =
        Files.writeString(
            folder.resolve("lots.csv"), "action,sample_id,value\ncontrol_range,QC,80..120\n");
    resources =
        Settings.resources(
            Files.createDirectory(folder.resolve("uploads")), "edits-file=" + ranges);
    tab = new BrowserTab(resources);
  }

  @AfterEach
  void stop() throws IOException {
    resources.close();
  }

  private void send(String name) throws IOException {
    tab.send(
        name + ".csv",
        MadeUpPlate.clean().field("Plate: " + name).group("QC", "200").group("S", "9").text());
  }

  private void drop(String... names) throws IOException {
    for (String name : names) {
      send(name);
    }
    tab.drop();
  }

  private void comment(String plate) {
    tab.apply(BrowserTab.comment(plate, "Seen"));
  }

  /** The title of the step that was undone. */
  private String undo() {
    String title = tab.open().history().nextUndo().orElseThrow().title();
    tab.apply(StudyCommands.undo());
    return title;
  }

  private List<Edit> editsOfTheFirstPlate() {
    return tab.open().study().plates().get(0).edits().list();
  }

  private List<String> verdicts() {
    return rows(tab.analysis(), TableName.PLATES, "plate", "verdict");
  }

  @Test
  void aDropIsOneStepAndTheLabsRangesAreNone() throws IOException {
    drop("a");
    assertThat(tab.run(StudyCommands.undo()).reason()).endsWith("there is nothing to undo.");
    assertThat(tab.open().isUnsaved()).isFalse();
    assertThat(editsOfTheFirstPlate()).extracting(Edit::author).containsExactly("From lots.csv");
    drop("b", "c");
    assertThat(tab.open().isUnsaved()).isTrue();
    assertThat(undo()).isEqualTo("Added b.csv and c.csv");
    assertThat(verdicts()).containsExactly("a|fail");
    assertThat(tab.open().isUnsaved()).isFalse();
    tab.apply(StudyCommands.redo());
    assertThat(verdicts()).containsExactly("a|fail", "b|fail", "c|fail");
    assertThat(tab.run(StudyCommands.redo()).reason()).endsWith("there is nothing to do again.");
  }

  @Test
  void aColleaguesEditsAreNoSteps() throws IOException {
    drop("a");
    comment("a");
    byte[] saved = bytes(Format.JSON.of(tab.analysis(), Csv.FILE));
    tab.close().drop("theirs.json", saved);
    assertThat(tab.open().history().nextUndo()).isEmpty();
    assertThat(editsOfTheFirstPlate()).extracting(Edit::source).containsExactly("lots.csv", "");
  }

  @Test
  void theReferenceAndTheFinalSheetsOptionsAreSteps() throws IOException {
    drop("a", "b");
    tab.apply(StudyCommands.setReference("a", true));
    tab.apply(
        StudyCommands.setFinalOptions("Half", options -> options.with(FinalOptions.Below.HALF)));
    undo();
    assertThat(tab.open().study().finalOptions()).isEqualTo(FinalOptions.STANDARD);
    assertThat(tab.open().study().reference()).containsExactly("a");
    assertThat(undo()).isEqualTo("Set the reference on a");
    assertThat(tab.open().study().reference()).isEmpty();
  }

  @Test
  void removingAPlateIsAStepLikeAnyOther() throws IOException {
    drop("a", "b");
    comment("b");
    tab.apply(StudyCommands.remove("b"));
    assertThat(tab.run(StudyCommands.remove("a")).reason()).contains("a study needs a plate");
    assertThat(tab.run(BrowserTab.comment("b", "Late")).reason()).contains("not open any more");
    comment("a");
    undo();
    assertThat(undo()).isEqualTo("Removed b from the study");
    assertThat(tab.open().study().plate("b").orElseThrow().edits().list()).hasSize(2);
    assertThat(tab.open().study().files().filter(file -> tab.open().file(file).isPresent()))
        .extracting(InputFile::name)
        .containsExactly("a.csv", "b.csv");
  }

  @Test
  void aStepInTheMiddleOfADropComesBeforeAllOfIt() throws IOException {
    drop("a");
    send("b");
    comment("a");
    drop("c");
    assertThat(undo()).isEqualTo("Added b.csv and c.csv");
    assertThat(undo()).isEqualTo("Commented on the whole plate");
  }

  @Test
  void aPageThatIsOutOfDateChangesNothing() throws IOException {
    drop("a", "b");
    comment("b");
    OpenStudy drawn = tab.open();
    tab.drop("edits.csv", "action,plate,wells\nexclude,a,B3\n");
    Study study = tab.open().study();
    for (Command late : List.of(StudyCommands.undo(), BrowserTab.comment("a", "Late"))) {
      assertThat(tab.run(late.madeOn(drawn)).kind()).isEqualTo(Outcome.Kind.OUT_OF_DATE);
    }
    assertThat(tab.open().study()).isEqualTo(study);
    tab.apply(TabCommands.say(Notice.remark("This changes no study.")).madeOn(drawn));
    assertThat(undo()).isEqualTo("Added edits.csv");
  }

  @Test
  void theLastTwoHundredStepsCanBeUndone() throws IOException {
    drop("a");
    for (int step = 0; step < 205; step++) {
      comment("a");
    }
    for (int step = 0; step < 200; step++) {
      undo();
    }
    assertThat(tab.open().history().nextUndo()).isEmpty();
    assertThat(editsOfTheFirstPlate()).hasSize(1 + 5);
  }
}
