package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.web.state.TabCommands;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** No work is lost to one click, and files still go as promised. */
class ClosingTest extends Browserless {
  private PageUser edited() {
    return user.drop("p.csv", toReview().text()).decide("Accept");
  }

  @Test
  void closeOffersToSaveAndCanBeUndoneWithItsEdits() {
    edited()
        .press("Close")
        .sees("Save your work first?")
        .press("Cancel")
        .press("Close")
        .press("Close without saving");
    user.sees("Closed p. You can undo that for 60 seconds", "Drop a Q-View project")
        .press("Undo: Closed p.")
        .sees("Edits (1)", "Save changes")
        .seesNo("Closed p.");
    assertThat(new String(user.press("Close").download("Save, then close"), UTF_8))
        .contains("Replicates disagree, with a CV of 128%");
    user.sees("Closed p.");
    assertThat(uploads()).isEqualTo(1);
    user.press("Delete now").seesNo("Closed p.");
    assertThat(uploads()).isZero();
  }

  @Test
  void theFilesGoWhenTheTimeToUndoIsOver() throws IOException {
    restart("undo-time=0s");
    user.drop("p.csv", toReview().text()).press("Close");
    Server.await(
        "the file to go",
        () -> uploads() == 0 && user.workspace().visitor().workspaces().isEmpty());
    assertThat(user.workspace().state().closed()).isEmpty();
  }

  @Test
  void aRemovedPlateReturnsToItsPlaceAsAReference() {
    user.drop(
        "a.csv",
        new SimulatedPlate(1).report(),
        "b.csv",
        new SimulatedPlate(2).report(),
        "c.csv",
        new SimulatedPlate(3).report());
    user.plateMenu("b", "Use as a reference")
        .plateMenu("b", "Remove from the study")
        .sees("Download Excel, 2 plates")
        .press("Undo");
    assertThat(user.open().plateNames()).containsExactly("a", "b", "c");
    assertThat(user.open().study().reference()).containsExactly("b");
  }

  @Test
  void anEditedPlateThatWasRemovedComesBackWithItsEdits() {
    edited()
        .drop("other.csv", new SimulatedPlate(1).report())
        .plateMenu("p", "Remove from the study")
        .seesNo("Edits (1)");
    assertThat(user.open().plateNames()).containsExactly("other");
    user.press("Undo").sees("Edits (1)");
  }

  @Test
  void undoingACloseNeverJoinsTwoStudies() {
    edited().press("Close").press("Close without saving");
    String closing = user.workspace().state().closed().get(0).id();
    user.drop("q.csv", new SimulatedPlate(1).report())
        .sees("Undo closes what is open now.")
        .press("Undo: Closed p.")
        .sees("Edits (1)", "Closed q.");
    assertThat(user.open().plateNames()).containsExactly("p");
    assertThat(user.workspace().run(TabCommands.undoClose(closing, Instant.now())).reason())
        .contains("the time to undo is over");
    user.press("Undo").seesNo("Edits (1)");
  }

  @Test
  void aDropDoesNotPassUnsavedEditsOffAsSaved() {
    edited()
        .drop("copy.csv", toReview().text(), "other.csv", new SimulatedPlate(1).report())
        .sees("Save changes");
  }

  @Test
  void closingMakesRoomAtOnce() throws IOException {
    restart("plates-per-session=1");
    user.drop("p.csv", toReview().text())
        .drop("q.csv", new SimulatedPlate(1).report())
        .sees("Close a plate first");
    user.press("Close")
        .drop("q.csv", new SimulatedPlate(1).report())
        .sees("SIM-LOT-1")
        .seesNo("Closed p.");
  }

  @Test
  void workOnTheExampleCanBeBroughtBackButNeverJoinsARealPlate() {
    user.press("Try an example")
        .decide("Accept")
        .drop("real.csv", toReview().text())
        .press("Undo: Closed the example.")
        .sees("Closed real.");
    assertThat(user.open().plateNames()).containsExactly("example");
  }

  @Test
  void editsReturnToAPlateThatHasItsTemplateAgain() {
    SimulatedPlate plate = new SimulatedPlate(2).intensity("C6", 2, "9400");
    Object[] files = {"run/p.csv", plate.report(), "run/p-template.csv", plate.template()};
    user.drop(files).decide("Accept");
    byte[] saved = user.download("Save changes");
    user.press("Close");
    user.drop(files).drop("p.json", saved).sees("Edits (1)").seesNo("different edits");
  }

  @Test
  void theSameChangeOnAnotherPlateIsUnsavedToo() {
    user.drop("a.csv", new SimulatedPlate(1).report(), "b.csv", new SimulatedPlate(2).report())
        .plate("a")
        .tab("Curves")
        .pick("Weighting", "1/y")
        .download("Save changes");
    user.study()
        .click("b", 0)
        .seesNo("Save changes")
        .tab("Curves")
        .pick("Weighting", "1/y")
        .sees("Save changes");
  }

  @Test
  void unsavedWorkIsNeverDeletedToMakeRoom() throws IOException {
    restart("plates-per-session=1");
    edited()
        .press("Close")
        .press("Close without saving")
        .drop("q.csv", new SimulatedPlate(1).report())
        .sees("Close a plate first")
        .press("Undo: Closed p.")
        .sees("Edits (1)");
  }

  @Test
  void anotherTabDoesNotCloseWhatHasBeenEditedSince() {
    user.drop("p.csv", toReview().text());
    PageUser second = new PageUser(resources, "");
    user.decide("Accept");
    second.press("Close it").sees("It has unsaved work.");
    user.sees("Edits (1)");
  }
}
