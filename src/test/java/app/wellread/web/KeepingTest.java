package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.image.ImageSource;
import app.wellread.library.Frozen;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import app.wellread.read.files.Digest;
import app.wellread.support.BrowserTab;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Threads;
import app.wellread.web.state.StudyCommands;
import com.vaadin.flow.component.checkbox.Checkbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** One person's study in the library, from keeping it to deleting it. */
class KeepingTest extends WithLibrary {
  private static final String SEARCH = "Find a study, plate, lot or sample";

  private static String other() {
    return MadeUpPlate.clean().field("Product: LOT-8").group("Donor-17", "5", "5").text();
  }

  @Test
  void nothingIsKeptUntilThatIsChosenAndTheExampleNever() throws IOException {
    exclude(user.drop("p.csv", toReview().text()))
        .press("Keep on this server")
        .sees("Everyone who can reach this server can see")
        .type("Name of the study", " ")
        .press("Keep")
        .sees("Type a name.")
        .press("Cancel");
    user.press("Close")
        .sees("Keep on this server instead…")
        .press("Close without saving")
        .press("Try an example")
        .seesNo("Keep on this server")
        .press("Help")
        .sees("each step is saved as you make it")
        .seesNo("The server keeps nothing");
    assertThat(resources.library().orElseThrow().of(Person.ADMIN).list()).isEmpty();
    assertThat(home.resolve("files")).isEmptyDirectory();
  }

  @Test
  void everyKindOfStepIsThereAfterARestart() throws IOException {
    user.drop("p.csv", toReview().text())
        .press("Keep on this server")
        .type("Your initials", "AB")
        .press("Keep")
        .sees("Saved");
    exclude(user)
        .press("Undo")
        .press("Redo")
        .drop("q.csv", other(), "s.csv", "ID,Arm\nS1,A\nDonor-17,B\n")
        .drop("q.csv", other());
    user.results()
        .pick("Below range", "Half the limit")
        .drop("r.csv", MadeUpPlate.clean().text())
        .plateMenu("r", "Remove from the study")
        .sees("Saved");
    assertThat(history(user))
        .containsExactly(
            "AB: Kept 1 plate",
            "AB: Excluded A3 of S1 for X",
            "AB: Undid “Excluded A3 of S1 for X”",
            "AB: Did again “Excluded A3 of S1 for X”",
            "AB: Added q.csv and s.csv",
            "AB: Changed what stands for a value below range",
            "AB: Added r.csv",
            "AB: Removed r from the study");
    byte[] before = user.download("Wellread file, with all your work");
    String address = address(user);
    user.press("Close").sees("Kept on this server", "AB").seesNo("You can undo");
    assertThat(uploads()).isZero();

    restart();
    assertThat(
            withoutTime(
                visitor("", address).sees("Saved").download("Wellread file, with all your work")))
        .isEqualTo(withoutTime(before));
  }

  private static String withoutTime(byte[] saved) {
    return new String(saved, UTF_8).replaceFirst("\"saved_at\".*", "");
  }

  @Test
  void imagesStillOpenAndASampleIsFound() throws Exception {
    byte[] image = ProjectBuilder.image(60, "png", 1);
    Path project =
        new ProjectBuilder(H2Engine.V1_2)
            .report(new SimulatedPlate(1))
            .image(image)
            .write(folder.resolve("run.Q-View"));
    keep(user.drop("run.Q-View", Files.readAllBytes(project)), "Spring").drop("q.csv", other());
    restart();
    user.type(SEARCH, "nobody")
        .sees("No study, plate, lot or sample")
        .type(SEARCH, "lot-8")
        .sees("q, lot LOT-8")
        .type(SEARCH, "donor-17")
        .press("Donor-17 on q");
    assertThat(user.rows()).singleElement().asString().startsWith("Donor-17|");
    assertThat(user.study().click("run", 0).tab("Plate", "Image").download("Download original"))
        .isEqualTo(image);
    user.press("Close");
    assertThat(home.resolve("files").resolve(Digest.of(project))).hasSameBinaryContentAs(project);
  }

  @Test
  void anEarlierStateIsViewedAndBroughtBack() throws IOException {
    exclude(keep(user.drop("p.csv", toReview().text()), "Mine"))
        .press("History…")
        .click("1", -1)
        .sees("as it stood after step 1");
    assertThat(edits(exclude(user).sees("Nothing was changed, because this is an earlier state")))
        .isEmpty();
    assertThat(user.drop("q.csv", other()).open().plateNames()).containsExactly("p");
    assertThat(edits(user.press("Return to the present"))).containsExactly("exclude|A3");
    assertThat(
            edits(
                user.press("History…")
                    .click("1", -1)
                    .press("Bring this state back")
                    .sees("Saved")
                    .seesNo("as it stood")))
        .isEmpty();
    assertThat(history(user)).hasSize(3).last().isEqualTo(": Brought back the state after step 1");
  }

  @Test
  void whatCannotBeSavedStaysOnThePageAndIsNotCalledSaved() throws IOException {
    keep(user.drop("p.csv", toReview().text()), "Mine");
    // No file can be written while a file stands in the place of this folder.
    Files.delete(home.resolve("incoming"));
    Files.createFile(home.resolve("incoming"));
    exclude(user.drop("q.csv", other()).click("p", 0))
        .sees("Not saved", "not in the library", "may be full")
        .press("Try again")
        .sees("Not saved")
        .press("Close")
        .sees("Save your work first?")
        .press("Cancel");
    assertThat(history(user)).hasSize(1);
    Files.delete(home.resolve("incoming"));
    Files.createDirectory(home.resolve("incoming"));
    user.press("Try again").sees("Saved").seesNo("Not saved");
    assertThat(history(user)).last().isEqualTo(": Added q.csv; Excluded A3 of S1 for X on p");
    assertThat(edits(visitor("", address(user)))).containsExactly("exclude|A3");
  }

  @Test
  void aStudyThatWasClosedDoesNotJoinAKeptOne() {
    keep(user.drop("q.csv", other()), "Mine")
        .press("Close")
        .drop("p.csv", toReview().text())
        .press("Close")
        .press("Mine")
        .press("Undo: Closed p.");
    assertThat(user.open().plateNames()).containsExactly("p");
    assertThat(user.open().kept()).isEmpty();
  }

  @Test
  void signingOffFreezesTheWorkbookAndAnEditStartsTheNextVersion() throws IOException {
    keep(user.drop("p.csv", toReview().text()), "Mine")
        .press("Sign off…")
        .sees("The review has 1 question left")
        .type("Your full name", "Head of lab")
        .press("Sign off")
        .sees("Signed off", "signed off by Head of lab");
    byte[] signed = user.download("Download Excel");
    assertThat(home.resolve("files").resolve(Digest.of(signed))).exists();
    assertThat(
            home.resolve("files")
                .resolve(Digest.of(user.download("Plate report, to print and sign (PDF)"))))
        .exists();
    assertThat(
            user.tab("Overview")
                .review()
                .press("Exclude A3")
                .sees("Head of lab signed off version 1")
                .press("Start a new version")
                .sees("Saved", "Version 2")
                .download("Download Excel"))
        .isNotEqualTo(signed);
    assertThat(
            user.press("History…")
                .click("2", -1)
                .sees("Signed off")
                .seesNo("differs")
                .download("Download Excel"))
        .isEqualTo(signed);
  }

  /** Signing the results of another state stands in for a release that judged differently. */
  @Test
  void whereALaterReleaseDiffersThePageShowsWhatWasSigned() throws IOException {
    keep(user.drop("p.csv", toReview().text()), "Mine");
    Studies studies = resources.library().orElseThrow().of(Person.ADMIN);
    studies
        .writer()
        .signOff(
            studies.list().get(0),
            Frozen.of(
                studies.library(),
                Fixtures.analysis(Fixtures.edited(user.view().plate(), "exclude;A3")),
                studies.list().get(0).signedBy("Head of lab"),
                ImageSource.NONE));
    restart();
    user.press("Mine").sees("This Wellread differs in 1 place").press("See the differences");
    assertThat(user.rows()).containsExactly("S1|X (u)|200†|! 105*");
    assertThat(user.tab("Results", "As signed").rows().get(0)).startsWith("S1|200†");
  }

  @Test
  void deletingGoesByTheBinOrForGood() {
    keep(user.drop("p.csv", toReview().text()), "Mine")
        .press("Rename…")
        .type("Name of the study", "Ours")
        .press("Rename")
        .press("Delete…")
        .press("Delete")
        .sees("“Ours” has been moved to the bin.", "No study is kept.");
    user.press("Bin (1)")
        .press("Bring back")
        .press("Ours")
        .press("Delete…")
        .press("Delete")
        .press("Bin (1)")
        .press("Delete for good…")
        .press("Delete for good")
        .seesNo("Bin (1)");
    assertThat(home.resolve("files")).isEmptyDirectory();
    keep(user.drop("q.csv", other()), "Next")
        .press("Delete…")
        .all(Checkbox.class)
        .forEach(box -> box.setValue(true));
    user.press("Delete").sees("deleted for good").seesNo("Bin (1)");
    assertThat(home.resolve("files")).isEmptyDirectory();
  }

  @Test
  void aStudyCountsAgainstTheCapsWhenItIsOpened() throws IOException {
    keep(user.drop("p.csv", toReview().text(), "q.csv", other()), "Mine");
    restart("plates-per-session=1");
    user.press("Mine").sees("past your limit of 1 open plate", "Kept on this server");
  }

  @Test
  void aDropThatBrokeOffIsFinishedAndSavedWhenTheStudyIsOpenedAgain() throws IOException {
    keep(user.drop("p.csv", toReview().text()), "Mine")
        .post("file", "q.csv", other().getBytes(UTF_8));
    assertThat(
            history(
                new PageUser(resources, "")
                    .press("Mine")
                    .sees("An upload was interrupted", "Saved")))
        .endsWith(": Added q.csv");
  }

  @Test
  void aFileThatComesAgainEndsNoSignOff() {
    keep(user.drop("run/p.csv", toReview().text()), "Mine")
        .press("Sign off…")
        .type("Your full name", "Head of lab")
        .press("Sign off")
        .drop("copy.csv", toReview().text())
        .sees("Signed off")
        .seesNo("version 2");
  }

  private PageUser signedStudy() {
    return keep(user.drop("p.csv", toReview().text(), "s.csv", "ID,Arm\nS1,A\nS2,B\n"), "Mine")
        .press("Sign off…")
        .type("Your full name", "Head of lab")
        .press("Sign off");
  }

  @Test
  void lookingAtASignedStudyByGroupsChangesNothing() throws IOException {
    List<String> before = history(signedStudy());
    user.findings("By group")
        .pick("Group by", "Arm")
        .sees("Signed off", "only shown here", "X by Arm");
    assertThat(history(user)).isEqualTo(before);
  }

  @Test
  void aSignedStudyIsChangedOnlyAfterAskingAndUndoSignsItAgain() throws IOException {
    byte[] signed = signedStudy().download("Download Excel");
    user.results()
        .pick("Below range", "Half the limit")
        .sees("Change the signed study?")
        .press("Cancel")
        .sees("Signed off");
    assertThat(history(user)).hasSize(2);
    user.pick("Below range", "Half the limit")
        .press("Start a new version")
        .seesNo("Signed off")
        .press("Undo")
        .sees("Signed off");
    String address = address(user);
    restart();
    PageUser later = visitor("", address).sees("Signed off");
    assertThat(later.download("Download Excel")).isEqualTo(signed);
    later.drop("q.csv", other()).sees("Change the signed study?").press("Cancel");
    assertThat(later.open().plateNames()).containsExactly("p");
    assertThat(uploads()).isZero();
  }

  @Test
  void aPlateThatWasRemovedFromAnotherStudyCannotLandInASignedOne() {
    signedStudy()
        .press("Close")
        .drop("q.csv", other(), "r.csv", MadeUpPlate.clean().text())
        .plateMenu("r", "Remove from the study")
        .press("Close")
        .press("Close without saving")
        .press("Mine")
        .sees("Signed off");
    assertThat(user.workspace().run(StudyCommands.undo()).reason()).contains("nothing to undo");
    assertThat(user.open().plateNames()).containsExactly("p");
  }

  @Test
  void thePageSaysSavingUntilTheStepIsOnTheDisk() {
    keep(user.drop("p.csv", toReview().text()), "Mine");
    CountDownLatch disk = new CountDownLatch(1);
    user.workspace()
        .visitor()
        .shared(user.workspace().key())
        .queue()
        .add(() -> Threads.await(disk));
    user.view().run(BrowserTab.comment("p", "slow"));
    user.sees("Saving…").seesNo("Saved");
    disk.countDown();
    user.settle().sees("Saved").seesNo("Saving…");
  }

  @Test
  void signedFilesNameTheirSignerAndHaveANameOfTheirOwn() throws IOException {
    Requests.Answer workbook = signedStudy().fetch("Download Excel");
    assertThat(workbook.headers().toString()).contains("Mine%20v1%20signed%20results.xlsx");
    assertThat(Spreadsheets.read(workbook.body()).get("Results").toString())
        .contains("Version 1 of “Mine”, signed off by Head of lab");
    try (PDDocument pdf = Loader.loadPDF(user.download("Plate report, to print and sign (PDF)"))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("signed off by Head of lab");
    }
    user.results().pick("Below range", "Zero").press("Start a new version");
    assertThat(user.fetch("Download Excel").headers().toString()).contains("Mine%20results.xlsx");
  }
}
