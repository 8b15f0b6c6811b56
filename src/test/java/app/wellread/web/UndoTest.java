package app.wellread.web;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Instruction;
import app.wellread.assay.Study;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.table.TableName;
import app.wellread.web.drop.Intake;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Undo takes back the user's own last step, and nothing else. */
class UndoTest {
  @TempDir Path folder;
  private ServerResources resources;
  private Workspace workspace;

  @BeforeEach
  void start() throws IOException {
    Path ranges =
        Files.writeString(
            folder.resolve("lots.csv"), "action,sample_id,value\ncontrol_range,QC,80..120\n");
    resources =
        Settings.resources(
            Files.createDirectory(folder.resolve("uploads")), "edits-file=" + ranges);
    workspace = new Visitor(resources).newWorkspace();
  }

  @AfterEach
  void stop() throws IOException {
    resources.close();
  }

  private void send(String name) throws IOException {
    send(
        name + ".csv",
        MadeUpPlate.clean()
            .field("Plate: " + name)
            .group("QC", "200")
            .group("S", "9")
            .text()
            .getBytes(UTF_8));
  }

  private void send(String name, byte[] bytes) throws IOException {
    new Intake(workspace).receive(name, new ByteArrayInputStream(bytes));
  }

  private void drop(String... names) throws IOException {
    for (String name : names) {
      send(name);
    }
    new Intake(workspace).finish();
  }

  private void comment(String plate) {
    workspace.editor().add(Map.of(plate, List.of(Edit.of(Instruction.COMMENT, List.of(), "", ""))));
  }

  private List<String> verdicts() {
    return rows(workspace.analysis(), TableName.PLATES, "plate", "verdict");
  }

  @Test
  void aDropIsOneStepAndTheLabsRangesAreNone() throws IOException {
    drop("a");
    assertThat(workspace.editor().undo()).isEmpty();
    assertThat(workspace.snapshot().isUnsaved()).isFalse();
    assertThat(workspace.plate().edits().list())
        .extracting(Edit::author)
        .containsExactly("From lots.csv");
    drop("b", "c");
    assertThat(workspace.snapshot().isUnsaved()).isTrue();
    assertThat(workspace.editor().undo()).contains("Added b.csv and c.csv");
    assertThat(verdicts()).containsExactly("a|fail");
    assertThat(workspace.snapshot().isUnsaved()).isFalse();
    workspace.editor().redo();
    assertThat(verdicts()).containsExactly("a|fail", "b|fail", "c|fail");
    assertThat(workspace.removals().all()).isEmpty();
  }

  @Test
  void aColleaguesEditsAreNoSteps() throws IOException {
    drop("a");
    comment("a");
    byte[] saved = bytes(Format.JSON.of(workspace.analysis(), Csv.FILE));
    workspace.removals().closeAll();
    send("theirs.json", saved);
    drop();
    workspace.editor().undo();
    assertThat(workspace.plate().edits().list())
        .extracting(Edit::source)
        .containsExactly("lots.csv", "");
  }

  @Test
  void theReferenceAndTheFinalSheetsOptionsAreSteps() throws IOException {
    drop("a", "b");
    workspace.editor().setReference("a", true);
    workspace.editor().setFinalOptions("Half", options -> options.with(FinalOptions.Below.HALF));
    workspace.editor().undo();
    assertThat(workspace.study().finalOptions()).isEqualTo(FinalOptions.STANDARD);
    assertThat(workspace.study().reference()).containsExactly("a");
    workspace.editor().undo();
    assertThat(workspace.study().reference()).isEmpty();
  }

  @Test
  void aPlateThatHasBeenDeletedLeavesNoStepBehind() throws IOException {
    drop("a");
    comment("a");
    drop("b");
    comment("b");
    workspace.removals().remove("b");
    workspace.removals().end(workspace.removals().all().get(0));
    assertThat(workspace.snapshot().studies()).allMatch(study -> study.plate("b").isEmpty());
    assertThat(workspace.editor().undo()).contains("Commented on the whole plate");
    assertThat(workspace.editor().undo()).isEmpty();
  }

  @Test
  void undoNeverLeadsToHalfADrop() throws IOException {
    drop("a");
    send("b");
    comment("a");
    drop("c");
    workspace.editor().undo();
    assertThat(verdicts()).containsExactly("a|fail", "b|fail", "c|fail");
  }

  @Test
  void aPageThatIsOutOfDateChangesNothing() throws IOException {
    drop("a", "b");
    comment("b");
    workspace.draw(() -> {});
    send("edits.csv", "action,plate,wells\nexclude,a,B3\n".getBytes(UTF_8));
    drop();
    Study study = workspace.study();
    workspace.editor().undo();
    comment("a");
    assertThat(workspace.study()).isEqualTo(study);
    assertThat(workspace.notices().all())
        .hasSize(2)
        .allMatch(notice -> notice.text().startsWith("Nothing was changed"));
    workspace.draw(() -> {});
    assertThat(workspace.editor().undo()).contains("Added edits.csv");
  }
}
