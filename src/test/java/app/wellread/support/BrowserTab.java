package app.wellread.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Study;
import app.wellread.web.drop.Intake;
import app.wellread.web.drop.Uploads;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.LibraryActions;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.Command;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.state.TabCommands;
import app.wellread.web.state.TabState;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Does to a workspace what its page does, for tests of the state that need no views. */
public final class BrowserTab implements Workspace.Page {
  private final Workspace workspace;

  /** The first tab of a new browser. */
  public BrowserTab(ServerResources resources) {
    this(new Visitor(resources));
  }

  public BrowserTab(Visitor visitor) {
    workspace = visitor.newWorkspace();
    workspace.claim(this);
  }

  @Override
  public void stateChanged() {}

  @Override
  public void lost(Workspace lost) {}

  public Workspace workspace() {
    return workspace;
  }

  public TabState state() {
    return workspace.state();
  }

  public OpenStudy open() {
    return state().open();
  }

  public StudyAnalysis analysis() {
    return open().analysis();
  }

  public LibraryActions library() {
    return new LibraryActions(workspace);
  }

  public List<String> notices() {
    return state().prompts().notices().stream().map(Notice::text).toList();
  }

  public Outcome run(Command command) {
    return workspace.run(command);
  }

  /** For a command that must be applied. */
  public BrowserTab apply(Command command) {
    assertThat(run(command)).isEqualTo(Outcome.APPLIED);
    return this;
  }

  public BrowserTab close() {
    return apply(TabCommands.close(workspace.undoDeadline()));
  }

  /** The user closes the browser tab. */
  public void leave() {
    workspace.release(this);
  }

  /** Sends files, as pairs of a name and its text or bytes, without ending the drop. */
  public BrowserTab send(Object... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      byte[] bytes =
          files[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) files[i + 1];
      new Uploads(workspace).receive((String) files[i], new ByteArrayInputStream(bytes));
    }
    return this;
  }

  /** Ends the drop, and gives it up if it is refused. */
  public Outcome endDrop() throws IOException {
    apply(DropCommands.endDrop());
    Outcome outcome = new Intake(workspace).addDrop();
    if (!outcome.isApplied()) {
      apply(DropCommands.abandonDrop());
    }
    return outcome;
  }

  /** One whole drop, which must be applied. */
  public BrowserTab drop(Object... files) throws IOException {
    assertThat(send(files).endDrop()).isEqualTo(Outcome.APPLIED);
    return this;
  }

  /** A comment on a plate, whose text tells it from any other edit. */
  public static Command comment(String plate, String text) {
    return StudyCommands.addEdits(
        Map.of(
            plate, List.of(Edit.of(Instruction.COMMENT, List.of(), "", "").signed(text, "", ""))));
  }

  /** The texts of all comments, plate by plate. */
  public static List<String> comments(Study study) {
    return study.plates().stream()
        .flatMap(plate -> plate.edits().list().stream())
        .map(Edit::reason)
        .toList();
  }
}
