package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import app.wellread.web.state.Notice;
import app.wellread.web.state.StudyCommands;
import com.vaadin.flow.component.button.Button;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of the files of a drop. */
class DroppingTest extends Browserless {
  private static final SimulatedPlate ONE = new SimulatedPlate(1).samples(6, List.of());
  private static final SimulatedPlate TWO = new SimulatedPlate(2).samples(6, List.of());

  private String wanted(Stream<String> paths) {
    return user.post("list", "run", paths.collect(joining("\n")).getBytes(UTF_8)).text();
  }

  @Test
  void aFoldersLitterIsNeverSentAndItsLimitsAreStated() {
    assertThat(wanted(Stream.of("run/Thumbs.db", "run/a.csv", "run/plate.tif", "run/sub/b.Q-View")))
        .isEqualTo("[1, 3]");
    user.drop("run/a.csv", ONE.report(), "run/notes.txt", "Fridge is warm.")
        .sees("Passed over 3 other files: Thumbs.db, plate.tif, notes.txt.");
    assertThat(user.workspace().state().prompts().notices()).noneMatch(Notice::error);
    assertThat(wanted(IntStream.rangeClosed(1, 2000).mapToObj(i -> "run/" + i + ".csv")))
        .endsWith("1999]");
    assertThat(wanted(IntStream.rangeClosed(0, 2000).mapToObj(i -> "run/" + i + ".csv")))
        .isEqualTo("[]");
    assertThat(wanted(Stream.of("run/" + "d/".repeat(8) + "a.csv"))).isEqualTo("[0]");
    assertThat(wanted(Stream.of("run/" + "d/".repeat(9) + "a.csv"))).isEqualTo("[]");
    assertThat(wanted(Stream.of("run/photo.jpg"))).isEqualTo("[]");
    user.drop()
        .sees("limit of 2000 files", "8 levels of subfolders", "a folder with no plate in it");
  }

  @Test
  void aPlatesFilesBecomeOnePlateWhateverTheirOrder() {
    user.drop(
        "run/p-raw-data-pixel.csv",
        ONE.grid(),
        "run/p-template.csv",
        ONE.template(),
        "run/p_auto_report.csv",
        ONE.shortReport(),
        "run/p_auto_all-parameters_report.csv",
        ONE.report());
    user.sees("Agrees with Q-View's own export in all")
        .seesNo("Save changes", "Study")
        .tab("Plate")
        .sees("All wells agree with p-template.csv");
    assertThat(user.find(Button.class, "Undo").isEnabled()).isFalse();
    assertThat(
            new String(
                user.tab("Tables", "Report history").download("Download diagnostics"), UTF_8))
        .containsIgnoringCase("compared")
        .doesNotContain("SIM-");
  }

  @Test
  void aFoldersOtherTemplateDoesNotDisplaceThePlatesOwn() {
    user.drop(
        "run/a.csv",
        ONE.report(),
        "run/a-template.csv",
        ONE.template(),
        "run/b-template.csv",
        TWO.template());
    user.sees("Which plates is b-template.csv for?")
        .press("None")
        .tab("Plate")
        .sees("All wells agree with a-template.csv");
  }

  @Test
  void aTemplateWaitsForItsPlateAndIsReplacedAndDownloaded() throws IOException {
    user.drop("first.csv", ONE.template())
        .sees("first.csv is waiting for its plate")
        .drop("p.csv", ONE.report())
        .tab("Plate")
        .sees("All wells agree with first.csv");
    user.drop("second.csv", ONE.template().replace("SIM-101,SIM-101", "SIM-101,X"))
        .sees("1 difference from second.csv");
    assertThat(Fixtures.template(user.download("Download this layout")))
        .isEqualTo(Fixtures.template(ONE.template()));
  }

  @Test
  void inAStudyTheUserSaysWhoseATemplateIs() {
    user.drop("a.csv", ONE.report(), "b.csv", TWO.report())
        .drop("plan.csv", new SimulatedPlate(3).samples(6, List.of()).template())
        .tick("b")
        .press("Apply");
    assertThat(user.table(TableName.TEMPLATE, "plate")).containsOnly("b");
  }

  @Test
  void aGridAndItsTemplateAskForTheTopCalibrators() {
    SimulatedPlate plate = new SimulatedPlate(1).analytes(List.of("X (u)")).samples(2, List.of());
    user.drop("grid.csv", plate.grid())
        .sees("Add the template")
        .drop("plan.csv", plate.template())
        .results()
        .sees("pixel intensities only");
    user.tab("Overview")
        .press("Type the top calibrators…")
        .type("Dilution factor between calibrators", "3")
        .type("X", "1,500")
        .press("Fit curves")
        .sees("Type 1500 or 1.500.");
    user.type("X", "729").sees("Cal 7 = 1.").press("Fit curves").seesNo("Type the top calibrators");
    assertThat(user.table(TableName.VERDICTS, "verdict")).containsExactly("pass");
  }

  @ParameterizedTest
  @CsvSource({"One plate,1", "Two plates,2"})
  void theUserIsAskedWhereTwoFilesMayBeOnePlate(String answer, int plates) {
    String names = "Project: P\nPlate: 1\nImage: I\n";
    user.drop(
        "a.csv",
        names + MadeUpPlate.clean().group("S1", "10", "11").text(),
        "b.csv",
        names + new MadeUpPlate().group("S1", "30", "31").group("S2", "5", "6").text());
    user.sees("Are these one plate?").press(answer).seesNo("Are these one plate?");
    assertThat(user.open().plateNames()).hasSize(plates);
  }

  @Test
  void theEncodingCanBeChosenAndChosenAgainWithoutLosingAnEdit() {
    byte[] greek =
        toReview().group("Δείγμα", "5", "5").text().getBytes(Charset.forName("windows-1253"));
    user.drop("p.csv", greek).runs().click("S1", -1).press("Review").press("Accept");
    user.tab("Overview")
        .press("Choose the encoding…")
        .pick("The computer that saved them was set to", "Turkish")
        .press("Read again");
    user.tab("Tables", "Report history")
        .press("Choose the encoding…")
        .pick("The computer that saved them was set to", "Greek")
        .press("Read again");
    assertThat(user.table(TableName.VALUES, "sample_id", "status"))
        .contains("Δείγμα|ok", "S1|accepted");
    assertThat(user.table(TableName.FINDINGS, "check")).doesNotContain("encoding");
  }

  @Test
  void aRedBannerGoesOnceALaterDropHasWorked() {
    user.drop("wrong.pdf", "%PDF-1.7")
        .drop("list.csv", "a,b\n1,2\n")
        .sees("wrong.pdf: This is a PDF", "it needs a column headed Sample ID");
    assertThat(new String(user.download("Download diagnostics"), UTF_8))
        .contains("Reading stopped");
    user.drop(
            "broken.Q-View", "1\nQ-View Project", "p.csv", ONE.report(), "again.csv", ONE.report())
        .sees("broken.Q-View: This project is damaged", "again.csv is the same plate as p")
        .seesNo("wrong.pdf", "list.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "Try an example,Simulated cytokine panel",
    "Try an example study,1 to check, 5 passed"
  })
  void aRealFileReplacesAnExample(String button, String shown) {
    user.press(button).sees(shown).drop("real.csv", toReview().text());
    assertThat(user.open().plateNames()).containsExactly("real");
    assertThat(user.open().study().finalOptions().samples()).isNull();
    assertThat(uploads()).isEqualTo(1);
    user.drop("second.csv", TWO.report());
    assertThat(user.open().plateNames()).containsExactly("real", "second");
  }

  @Test
  void aReloadInTheMiddleOfADropFinishesItAndSaysSo() {
    user.post("file", "run/p.csv", ONE.report().getBytes(UTF_8));
    user.post("file", "run/p-template.csv", ONE.template().getBytes(UTF_8));
    new PageUser(resources, "?open=" + user.workspace().id())
        .sees("An upload was interrupted")
        .tab("Plate")
        .sees("All wells agree with p-template.csv");
  }

  @Test
  void aPlateKeepsItsNameAndItsUndoWhenAFullerFileJoinsIt() {
    user.drop("short.csv", ONE.shortReport())
        .tab("Plate")
        .press("Comment…")
        .type("Comment", "Seen")
        .drop("full.csv", ONE.report())
        .press("Add the comment")
        .sees("Edits (1)");
    assertThat(user.open().plateNames()).containsExactly("short");
  }

  @Test
  void aRealTemplateIsNotSpentOnTheExample() {
    user.press("Try an example")
        .drop("plan.csv", ONE.template())
        .drop("p.csv", ONE.report())
        .tab("Plate")
        .sees("All wells agree with plan.csv");
  }

  @Test
  void aFileThatWasMergedIsAskedAboutAgain() {
    String names = "Project: P\nPlate: 1\nImage: I\n";
    String other = names + new MadeUpPlate().group("S1", "30", "31").group("S2", "5", "6").text();
    user.drop("a.csv", names + MadeUpPlate.clean().group("S1", "10", "11").text(), "b.csv", other)
        .press("One plate")
        .drop("b.csv", other)
        .sees("Are these one plate?");
  }

  @Test
  void theChosenIdColumnOutlivesAnotherEncoding() {
    user.drop(
            "p.csv",
            MadeUpPlate.clean().group("1", "9").group("2", "27").text(),
            "list.csv",
            "Sample,Σωλήνας,Arm\n1,2,Placebo\n2,1,Treated\n"
                .getBytes(Charset.forName("windows-1253")))
        .press("Decide later");
    user.workspace()
        .run(
            StudyCommands.setFinalOptions(
                "Chose", now -> now.withSamples(now.samples().choosing(1), now.samplesFile())));
    user.tab("Tables", "Report history")
        .press("Choose the encoding…")
        .pick("The computer that saved them was set to", "Greek")
        .press("Read again");
    assertThat(user.open().study().finalOptions().samples().headings()).contains("Σωλήνας");
    assertThat(user.table(TableName.FINAL_RESULTS, "sample_id", "Arm"))
        .containsExactly("1|Treated", "2|Placebo");
  }
}
