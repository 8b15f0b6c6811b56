package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.MadeUpPlate;
import app.wellread.support.ReferenceSamples;
import app.wellread.support.Technician;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same corrections by mouse and by keyboard, through a save and back. */
class EditingIT extends InBrowser {
  /** The wells of S1 disagree, and B4 reads about 297. S2 reads about 514 at 1:10. */
  private Path plate(boolean reference) throws IOException {
    if (reference) {
      Assumptions.assumeTrue(ReferenceSamples.arePresent(), "The reference samples are not here.");
      return ReferenceSamples.path("judging/review.csv");
    }
    return file(
        "review.csv",
        MadeUpPlate.clean()
            .line("S1,Reduced Concentration (Replicate 1),B3,,10")
            .line(",Reduced Concentration (Replicate 2),B4,,297")
            .line("S2 (1:10),Reduced Concentration (Replicate 1),C3,,514")
            .line(",Reduced Concentration (Replicate 2),C4,,514")
            .line("Sl5,Reduced Concentration (Replicate 1),G3,,20")
            .line(",Reduced Concentration (Replicate 2),H3,,20")
            .text());
  }

  private Locator valueOf(String sample) {
    return user.page()
        .locator(
            "wellread-sheet tr",
            new Page.LocatorOptions().setHas(user.find(AriaRole.GRIDCELL, sample)))
        .locator("td.action");
  }

  private Locator button(String name) {
    return user.find(AriaRole.BUTTON, name);
  }

  private String shown(String selector) {
    return user.settle().page().locator(selector).innerText();
  }

  private void checkCorrected() {
    Technician.expect(valueOf("S1")).hasText(Pattern.compile("29[67][.\\d]*†"));
    Technician.expect(valueOf("S2")).hasText(Pattern.compile("1\\u00a002[78][.\\d]*†"));
    Technician.expect(valueOf("S15")).isVisible();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void byMouse(boolean reference) throws IOException {
    user.drop(plate(reference))
        .press("Review 1 question")
        .find(AriaRole.COMBOBOX, "Usual reasons")
        .selectOption("Pipetting error");
    user.settle().press("Exclude B3").tab("Results");
    valueOf("Sl5").click();
    user.press("Correct name, type or dilution…").type("Name", "S15").press("Correct");
    valueOf("S2").click();
    user.press("Correct name, type or dilution…")
        .type("Dilution, such as 1:50", "20")
        .pick("As in the lab book")
        .press("Correct")
        .press("Undo");
    Technician.expect(valueOf("S2")).not().containsText("†");
    user.press("Redo");
    checkCorrected();
    String values = shown("wellread-sheet");
    user.press("Edits (3)");
    String edits = shown("vaadin-dialog-overlay table");
    Path saved =
        Files.write(folder.resolve("saved.json"), user.press("Done").download("Save changes"));

    user.press("Close").drop(saved).tab("Results");
    assertThat(shown("wellread-sheet")).isEqualTo(values);
    user.press("Edits (3)");
    assertThat(shown("vaadin-dialog-overlay table"))
        .isEqualTo(edits)
        .contains("Excluded B3 of S1", "Pipetting error", "As in the lab book");
  }

  private void correctByKeys(String sample, String field, String text) {
    user.tabTo(user.page().locator("wellread-sheet")).keys("ArrowRight");
    int row =
        ((Number)
                valueOf(sample)
                    .evaluate(
                        "cell => cell.parentElement.rowIndex -"
                            + " document.activeElement.parentElement.rowIndex"))
            .intValue();
    user.keys(
            Collections.nCopies(Math.abs(row), row < 0 ? "ArrowUp" : "ArrowDown")
                .toArray(String[]::new))
        .keys("Enter");
    user.tabTo(button("Correct name, type or dilution…"))
        .keys("Enter")
        .tabTo(user.find(AriaRole.TEXTBOX, field))
        .keys("Control+a");
    user.page().keyboard().type(text);
    user.keys("Enter").expect("vaadin-dialog-overlay").hasCount(0);
    user.expect("wellread-sheet :focus").hasCount(1);
  }

  private void resultsByKeys() {
    user.tabTo(user.page().locator("nav vaadin-tabs")).keys("ArrowRight", "Enter");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void byKeyboard(boolean reference) throws IOException {
    Path plate = plate(reference);
    user.tabTo(button("Choose files"))
        .page()
        .waitForFileChooser(() -> user.keys("Enter"))
        .setFiles(plate);
    user.tabTo(button("Review 1 question"))
        .keys("Enter")
        .tabTo(user.find(AriaRole.COMBOBOX, "Usual reasons"))
        .keys("ArrowDown", "ArrowDown", "ArrowDown", "1")
        .sees("Nothing is left to review.");
    resultsByKeys();
    correctByKeys("Sl5", "Name", "S15");
    correctByKeys("S2", "Dilution, such as 1:50", "20");
    user.keys("Control+z");
    Technician.expect(valueOf("S2")).not().containsText("†");
    user.keys("Control+y");
    checkCorrected();
    String values = shown("wellread-sheet");
    user.tabTo(button("Close")).keys("Enter").tabTo(user.find(AriaRole.LINK, "Save, then close"));
    Path saved =
        Files.copy(
            user.page().waitForDownload(() -> user.keys("Enter")).path(),
            folder.resolve("saved.json"));

    user.sees("Closed ")
        .settle()
        .tabTo(button("Choose files"))
        .page()
        .waitForFileChooser(() -> user.keys("Enter"))
        .setFiles(saved);
    user.sees("Nothing is left to review.");
    resultsByKeys();
    assertThat(shown("wellread-sheet")).isEqualTo(values);
    user.tabTo(button("Edits (3)"))
        .keys("Enter")
        .sees("Excluded B3 of S1", "Pipetting error", "Renamed Sl5", "to 1:20");
  }
}
