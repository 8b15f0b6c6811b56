package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import com.vaadin.flow.component.button.Button;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each edit, from the place where its problem shows. Expected numbers are worked out on paper. */
class EditingTest extends Browserless {
  private List<String> value(String sample) {
    return Fixtures.after(
        sample + "|",
        user.table(TableName.VALUES, "sample_id", "concentration", "source", "status"));
  }

  private List<String> edits() {
    return user.table(TableName.EDITS, "action", "wells", "analyte", "value", "reason", "by");
  }

  @Test
  void aWellIsExcludedFromItsValueOnlyWithAReason() {
    user.drop("p.csv", toReview().text()).runs().click("S1", -1).press("Exclude A3");
    user.tick()
        .press("Exclude")
        .sees("Tick the wells")
        .tick("A4")
        .press("Exclude")
        .sees("Pick a reason");
    assertThat(edits()).isEmpty();
    user.pick("Reason", "Pipetting error")
        .type("In your own words", "Tip fell off")
        .type("Your initials", "ab")
        .press("Exclude");
    user.tab("Overview").sees("Nothing is left to review.", "Edits (1)", "Save changes");
    assertThat(edits()).containsExactly("exclude|A4|||Pipetting error: Tip fell off|ab");
    assertThat(value("S1")).containsExactly("10|mean|ok");
    user.runs().click("S1", -1).sees("10†", "Q-View").press("Include A4 again");
    assertThat(value("S1")).containsExactly("105|mean|check");
  }

  @Test
  void initialsAreTypedOnceAndTheReportedTablesStay() {
    user.drop("p.csv", toReview().text());
    List<String> reported = user.table(TableName.RESULTS);
    user.runs()
        .click("Sl3", -1)
        .press("Correct name, type or dilution…")
        .type("Name", " ")
        .press("Correct")
        .sees("Type a name.");
    user.type("Name", "S3").type("Your initials", "ab").press("Correct");
    user.tab("Plate")
        .well("B3")
        .press("Correct name, type or dilution…")
        .type("Dilution, such as 1:50", "0")
        .press("Correct")
        .sees("Type a number above 0");
    user.type("Dilution, such as 1:50", "20").press("Correct");
    user.well("D3")
        .press("Correct name, type or dilution…")
        .pick("Type", "Sample")
        .press("Correct");
    assertThat(edits())
        .containsExactly(
            "rename|C3, C4||S3||ab", "set_dilution|B3, B4||20||ab", "set_type|D3, D4||sample||ab");
    assertThat(user.results().rows()).contains("S2|420†", "S3|20.5*", "Control|51*");
    assertThat(user.table(TableName.RESULTS)).isEqualTo(reported);
  }

  @Test
  void undoRedoAndTakingBackAnyOne() {
    user.drop("p.csv", toReview().text());
    assertThat(user.find(Button.class, "Undo").isEnabled()).isFalse();
    user.decide("Accept");
    user.runs()
        .click("S2", -1)
        .press("Comment…")
        .press("Add the comment")
        .sees("Type a few words")
        .type("Comment", "=Lipaemic")
        .press("Add the comment");
    assertThat(value("S1")).containsExactly("105|mean|accepted");
    user.press("Undo").press("Undo").seesNo("Save changes");
    assertThat(value("S1")).containsExactly("105|mean|check");
    user.press("Redo")
        .press("Redo")
        .press("Edits (2)")
        .sees("=Lipaemic")
        .click(
            "Accepted S1 (A3, A4) for X at 105, despite “Replicates disagree in concentration”", -1)
        .press("Done");
    assertThat(edits()).containsExactly("comment|B3, B4|X||=Lipaemic|");
    assertThat(user.find(Button.class, "Redo").isEnabled()).isFalse();
    user.press("Undo");
    assertThat(edits()).hasSize(2).first().asString().startsWith("accept");
  }

  @Test
  void aSavedFileOpensWithItsEditsWhichCanBeTakenBack() {
    user.drop("p.csv", toReview().text()).decide("Exclude A4");
    List<String> made = user.table(TableName.EDITS);
    byte[] saved = user.download("Save changes");
    user.seesNo("Save changes")
        .press("Close")
        .drop("p.wellread.json", saved)
        .seesNo("Save changes");
    assertThat(user.table(TableName.EDITS)).isEqualTo(made);
    assertThat(user.find(Button.class, "Undo").isEnabled()).isFalse();
    user.press("Edits (1)")
        .click("Excluded A4 of S1 for X", -1)
        .press("Done")
        .sees("S1: replicates disagree", "Save changes")
        .press("Undo")
        .seesNo("Save changes");
  }

  @Test
  void undoReachesThePlateOfTheLastEditAndNeverALaterPlateOfThatName() {
    user.drop("a.csv", toReview().text(), "b.csv", new SimulatedPlate(1).report())
        .click("a", 0)
        .decide("Accept");
    user.study().click("b", 0).press("Undo");
    assertThat(edits()).isEmpty();
    user.plateMenu("a", "Remove from the study").drop("a.csv", new SimulatedPlate(2).report());
    assertThat(user.find(Button.class, "Redo").isEnabled()).isFalse();
  }

  @Test
  void aCalibratorIsLeftOutAndTheRefitIsOffered() {
    user.drop("p.csv", toReview().text())
        .tab("Curves")
        .press("Leave out C1")
        .pick("Reason", "Pipetting error")
        .press("Leave out");
    user.sees("The values of X are still Q-View's", "would move the samples by")
        .tab("Overview")
        .press("Use Wellread's curve…")
        .press("Use it")
        .seesNo("still Q-View's");
    assertThat(value("Sl3")).singleElement().asString().endsWith("|recalculated|ok");
    user.tab("Curves").press("Back to Q-View's").press("Take in C1");
    assertThat(edits()).isEmpty();
  }

  @Test
  void aControlsRangeIsTypedOnceForItsLot() throws IOException {
    user.drop("p.csv", toReview().text())
        .sees("Not judged")
        .press("Range or target of Control")
        .type("Low end of X", "80")
        .type("High end of X", "70")
        .press("Apply")
        .sees("from the low end up");
    user.type("High end of X", "120,5").press("Apply").sees("Too low");
    byte[] lot = user.press("Edits (1)").download("Download the lot's edits");
    String tomorrow =
        MadeUpPlate.clean()
            .field("Product: LOT-7")
            .group("T1", "5", "5")
            .group("Control", "100", "102")
            .text();
    user.press("Done")
        .press("Close")
        .press("Close without saving")
        .drop("lot.csv", lot)
        .sees("lot.csv is waiting for its plate")
        .drop("q.csv", tomorrow)
        .sees("In range.", "80 to 120.5")
        .seesNo("Save changes");

    Path file = Files.write(folder.resolve("lab.csv"), lot);
    restart("edits-file=" + file);
    user.drop("q.csv", tomorrow)
        .sees("In range.")
        .press("Close")
        .drop("r.csv", tomorrow.replace("LOT-7", "LOT-8"))
        .sees("Not judged")
        .seesNo("fits nothing");
    Files.delete(file);
    user.press("Close").drop("q.csv", tomorrow).sees("The lab's edits file cannot be read");
    assertThatThrownBy(() -> Settings.resources(folder, "edits-file=" + file))
        .hasMessageContaining("lab.csv");
  }

  @Test
  void aDroppedEditsFileIsOneStepAndNamesItsBadRow() {
    user.drop("p.csv", toReview().text())
        .drop("e.csv", "action,wells,value\nrename,C3,S3\nset_dilution,B3,20\nexplode,A1,\n")
        .sees("Edits (2)", "Line 4");
    user.press("Undo").seesNo("Line 4");
    assertThat(edits()).isEmpty();
  }

  @Test
  void theTemplatesNamesAreTakenOneByOneOrAllAtOnce() {
    SimulatedPlate plate = new SimulatedPlate(1).samples(4, List.of("P", "Q", "R", "S"));
    user.drop(
        "p.csv",
        plate.report(),
        "plan.csv",
        plate
            .template()
            .replace("P,P", "P2,P2")
            .replace("Q,Q", "Q2,Q2")
            .replace("R,R", "R2,R2")
            .replace("S,S", "S,X"));
    user.tab("Plate")
        .sees("7 differences", "Only Q-View can regroup wells.")
        .press("Use the template's name for C3")
        .press("Use the template")
        .sees("5 differences");
    user.press("Use the template's names…").press("Use the template").sees("1 difference");
    assertThat(edits())
        .containsExactly(
            "rename|C3, C4||P2|As in the template|",
            "rename|D3, D4||Q2|As in the template|",
            "rename|E3, E4||R2|As in the template|");
    user.press("Remove").sees("Add template").press("Undo").sees("1 difference");
  }

  @Test
  void thresholdsAreCheckedRecordedAndForgottenOnClose() {
    user.drop("p.csv", toReview().text())
        .press("Thresholds…")
        .type("Levels that must pass", "99")
        .press("Apply")
        .sees("Type a number from 2 to 24.");
    user.type("Levels that must pass", "8").press("Apply").sees("differ from the defaults");
    assertThat(user.table(TableName.VERDICTS, "verdict")).containsExactly("look");
    user.press("Close").press("Close without saving").drop("p.csv", toReview().text());
    assertThat(user.table(TableName.VERDICTS, "verdict")).containsExactly("pass");
  }

  @Test
  void includingOneWellLeavesTheOtherExcluded() {
    user.drop("p.csv", toReview().text())
        .runs()
        .click("S1", -1)
        .press("Exclude A3")
        .tick("A3", "A4")
        .pick("Reason", "Pipetting error")
        .press("Exclude");
    user.runs().click("S1", -1).press("Include A3 again");
    assertThat(value("S1")).containsExactly("10|mean|ok");
  }

  @Test
  void backDoesNotChangeThePlateUnderAnOpenDialog() {
    user.drop("a.csv", toReview().text(), "b.csv", new SimulatedPlate(1).report())
        .click("b", 0)
        .press("Edits");
    Requests.fire(
        user.element("wellread-page"),
        "moved",
        "event.detail",
        "open=" + user.workspace().id() + "&tab=overview&plate=1");
    assertThat(user.view().plate().name()).isEqualTo("b");
  }

  @Test
  void aDilutionInANameIsOfferedAsACorrection() {
    user.drop("p.csv", MadeUpPlate.clean().group("S1 1:100", "9").text())
        .press("Use the dilution in the name…")
        .press("Set the dilution")
        .sees("Nothing is left to review.");
    assertThat(user.table(TableName.BEST_DILUTION, "sample_id", "concentration"))
        .containsExactly("S1|900");
  }

  @Test
  void renamingOntoANameThatExistsSaysWhatWillHappen() {
    user.drop("p.csv", toReview().text())
        .runs()
        .click("Sl3", -1)
        .press("Correct name, type or dilution…")
        .type("Name", "S2")
        .sees("S2 is already in B3, B4 of p.", "runs of one sample")
        .type("Dilution, such as 1:50", "2")
        .sees("never averaged")
        .type("Name", "S3")
        .seesNo("already in");
  }
}
