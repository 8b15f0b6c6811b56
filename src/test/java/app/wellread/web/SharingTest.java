package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Threshold;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import com.github.mvysny.fakeservlet.FakeRequest;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinServletRequest;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Several people and one kept study. */
class SharingTest extends WithLibrary {
  private PageUser owner;

  @BeforeEach
  void keepAStudy() {
    owner = keep(visitor("Owner", "").drop("p.csv", toReview().text()), "Secret");
  }

  @Test
  void aPrivateStudyIsNotListedOpenedOrPointedOut() {
    visitor("Colleague", "")
        .seesNo("Secret", "Kept on this server")
        .drop("p.csv", toReview().text())
        .seesNo("Secret", "already kept")
        .drop("q.csv", MadeUpPlate.clean().field("Product: LOT-7").group("Control", "5").text())
        .seesNo("The library has");
    assertThat(visitor("Colleague", address(owner)).sees("no such study").open().hasStudy())
        .isFalse();
    owner.press("Share with the lab");
    visitor("Colleague", "")
        .sees("Secret")
        .drop("p.csv", toReview().text())
        .sees("p is already kept in “Secret”");
  }

  @Test
  void makingItPrivateAgainClosesItForOthers() {
    PageUser colleague = visitor("Colleague", address(owner.press("Share with the lab"))).runs();
    owner.press("Make it private");
    assertThat(colleague.fetch("CSV").text()).contains("no longer shared");
    watch(colleague).sees("no longer shared with you").seesNo("S1", "Secret");
    assertThat(owner.open().hasStudy()).isTrue();
  }

  @Test
  void somebodyElseWhoSignsInToTheSameSessionFindsNothingOpen() {
    String address = "?open=" + owner.workspace().id();
    ((FakeRequest) VaadinServletRequest.getCurrent().getRequest())
        .setUserPrincipalInt(() -> "Colleague");
    new PageUser(resources, address).sees("That plate is not open any more").seesNo("Secret");
  }

  @Test
  void oneEditsAndTheOthersReadUntilTheyTakeOver() throws IOException {
    PageUser colleague =
        visitor("Colleague", address(owner.press("Share with the lab")))
            .sees("Owner is editing this study", "Reading")
            .seesNo("Sign off…");
    assertThat(edits(exclude(colleague).sees("Nothing was changed, because Owner is editing")))
        .isEmpty();
    exclude(owner);
    assertThat(edits(watch(colleague).press("Show the changes").sees("Reading")))
        .containsExactly("exclude|A3");
    colleague
        .press("Take over")
        .sees("Saved", "Sign off…")
        .seesNo("Delete…", "Make it private")
        .results()
        .pick("Below range", "Half the limit");
    assertThat(edits(watch(owner).sees("Colleague is editing this study").press("Undo")))
        .containsExactly("exclude|A3");
    colleague.press("Close");
    watch(owner).press("Show the changes").sees("Saved");
    assertThat(history(owner))
        .endsWith(
            "Owner: Excluded A3 of S1 for X",
            "Colleague: Changed what stands for a value below range");
  }

  @Test
  void aStepThatWasMadeBeforeTheNewsCameIsNotLost() throws IOException {
    owner.press("Share with the lab").review();
    PageUser colleague =
        visitor("Colleague", address(owner))
            .press("Take over")
            .results()
            .pick("Below range", "Half the limit");
    assertThat(edits(owner.press("Exclude A3").sees("Not saved", "Colleague has taken over")))
        .containsExactly("exclude|A3");
    owner.press("Take over and save mine").sees("Saved");
    assertThat(history(owner))
        .endsWith(
            "Colleague: Changed what stands for a value below range",
            "Owner: Excluded A3 of S1 for X");
    assertThat(edits(watch(colleague).sees("Owner is editing").press("Show the changes")))
        .containsExactly("exclude|A3");
  }

  @Test
  void orItBecomesAStudyOfItsOwn() throws IOException {
    owner.press("Share with the lab").review();
    PageUser colleague = visitor("Colleague", address(owner)).press("Take over");
    owner
        .press("Exclude A3")
        .press("Keep as another study…")
        .type("Name of the study", "Mine")
        .press("Keep")
        .sees("Saved");
    assertThat(address(owner)).isNotEqualTo(address(colleague));
    assertThat(edits(visitor("Owner", address(owner)))).containsExactly("exclude|A3");
    assertThat(history(colleague)).hasSize(2);
  }

  @Test
  void somebodyWhoHasLeftThePageHoldsNobodyUp() {
    owner.press("Share with the lab").view().removeFromParent();
    assertThat(edits(exclude(visitor("Colleague", address(owner)).sees("Saved"))))
        .containsExactly("exclude|A3");
  }

  @Test
  void aDropThatIsOvertakenComesInWholeAndOutlivesTheStudy() {
    owner.press("Share with the lab");
    PageUser colleague = visitor("Colleague", address(owner)).press("Take over");
    colleague.post("file", "q.csv", MadeUpPlate.clean().group("T", "5").text().getBytes(UTF_8));
    watch(owner).press("Take over");
    assertThat(colleague.watch()).as("news waits for the end of a drop").isFalse();
    colleague.drop("s.csv", "ID,Arm\nS1,A\nT,B\n").sees("Not saved", "Owner has taken over");
    owner.press("Delete…").press("Delete");
    assertThat(
            watch(colleague)
                .sees("This page still has it", "Keep on this server")
                .table(TableName.FINAL_RESULTS, "sample_id", "Arm"))
        .contains("T|B");
  }

  @Test
  void savingMineKeepsTheEditsAndPlatesThatAColleagueAddedMeanwhile() {
    owner.press("Share with the lab").review();
    PageUser colleague =
        visitor("Colleague", address(owner))
            .press("Take over")
            .drop(
                "q.csv",
                MadeUpPlate.clean().group("T", "5").text(),
                "edits.csv",
                "action,plate,wells\nexclude,p,B3\n");
    owner
        .press("Exclude A3")
        .sees("adds them to the other person's")
        .press("Take over and save mine")
        .sees("Saved");
    watch(colleague).press("Show the changes");
    assertThat(colleague.open().plateNames()).containsExactly("p", "q");
    assertThat(edits(colleague)).containsExactly("exclude|B3", "exclude|A3");
    assertThat(edits(owner.press("Undo")))
        .as("Undo takes back only my own")
        .containsExactly("exclude|B3");
  }

  @Test
  void givingMineUpCanBeUndone() {
    owner.press("Share with the lab").review();
    visitor("Colleague", address(owner)).press("Take over");
    assertThat(edits(owner.press("Exclude A3").press("Give mine up").sees("Reading"))).isEmpty();
    assertThat(edits(owner.press("Undo: Closed p.").sees("Not saved")))
        .containsExactly("exclude|A3");
  }

  @Test
  void makingItPrivateLeavesAColleagueTheirUnsavedWork() {
    owner.press("Share with the lab");
    PageUser colleague = visitor("Colleague", address(owner)).press("Take over").review();
    watch(owner).press("Take over");
    colleague.press("Exclude A3").sees("Not saved");
    owner.press("Make it private");
    assertThat(edits(watch(colleague).sees("This page still has it", "Keep on this server")))
        .containsExactly("exclude|A3");
    assertThat(edits(owner)).isEmpty();
  }

  @Test
  void aRefusedEditLeavesItsDialogOpenAndSaysWhy() {
    PageUser reader = visitor("Colleague", address(owner.press("Share with the lab")));
    reader
        .press("Thresholds…")
        .type(Threshold.REPLICATE_CV.title(), "7")
        .press("Apply")
        .sees("Nothing was changed, because Owner is editing this study");
    assertThat(reader.find(TextField.class, Threshold.REPLICATE_CV.title()).getValue())
        .isEqualTo("7");
  }
}
