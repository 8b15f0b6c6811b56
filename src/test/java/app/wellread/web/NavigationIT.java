package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.SimulatedPlate;
import app.wellread.support.Technician;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The browser's own buttons, the focus, and slips of the hand. */
class NavigationIT extends InBrowser {
  private void shows(String tab, String plate) {
    user.expect("[data-tab=" + tab + "]").isVisible();
    user.expect("h1").hasText(plate);
    user.settle();
  }

  @Test
  void backAndForwardMoveBetweenTabsAndPlatesAndAReloadKeepsTheSubTab() {
    Page page =
        user.press("Try an example study")
            .cell("day-3")
            .tab("Charts")
            .subTab("Distributions")
            .up()
            .cell("day-5")
            .page();
    page.goBack();
    shows("plates", "Study");
    page.goBack();
    shows("charts", "day-3");
    user.reload().sees("Every well, with the median");
    page.goBack();
    user.sees("Each analyte has its own scale").settle();
    for (int step = 0; step < 3; step++) {
      page.goForward();
      user.settle();
    }
    shows("overview", "day-5");
    assertThat(page.url()).doesNotContain("day");
  }

  @Test
  void twoTabsHoldTwoPlatesAndAClosedPlatesAddressSaysSo() throws IOException {
    user.upload(file("one.csv", new SimulatedPlate(1).report())).tab("Results");
    Technician second =
        new Technician(visitor, server.url())
            .sees("Still open in this browser")
            .upload(file("two.csv", new SimulatedPlate(2).report()));
    user.reload().expect("h1").hasText("one");
    String address = user.sees("SIM-101").page().url();
    user.press("Close").reload().press("Delete now").page().navigate(address);
    user.sees("That plate is not open any more").press("Help").sees("qviewparsR");
    second.tab("Results").sees("SIM-201").expect("h1").hasText("two");
  }

  @Test
  void aClickOnADisplacedPageIsNoFault() {
    Technician second =
        new Technician(visitor, user.press("Try an example").page().url())
            .sees("Simulated cytokine panel");
    user.tab("Tables").sees("opened or closed in another browser tab", "Drop a Q-View project");
    second.tab("Results").sees("SIM-201");
    assertThat(server.log()).doesNotContain("out of range");
  }

  @Test
  void aCellGivesItsReasonToTheKeyboardAndARowsMenuRemovesItsPlate() {
    user.press("Try an example study")
        .tabTo(user.page().locator("wellread-sheet"))
        .keys("ArrowDown", "ArrowRight", "ArrowRight");
    user.expect(".cell-reason").containsText("IL-1β: Pass.");
    user.cell("⋯").tabTo(user.find(AriaRole.BUTTON, "Remove from the study")).keys("Enter");
    user.settle().sees("Download Excel, 5 plates", "Removed day-1 from the study.");
  }

  @Test
  void leavingWarnsOnlyOfUnsavedWork() throws IOException {
    List<String> dialogs = new ArrayList<>();
    user.page()
        .onDialog(
            dialog -> {
              dialogs.add(dialog.type());
              dialog.accept();
            });
    user.press("Try an example")
        .reload()
        .press("Review 2 questions")
        .press("Accept")
        .download("Download Excel");
    assertThat(dialogs).isEmpty();
    user.reload().download("Save changes");
    user.sees("Save").reload();
    assertThat(dialogs).containsExactly("beforeunload");
  }

  @Test
  void theFocusFollowsAFindingToItsWell() throws IOException {
    // With an image, the review would show the wells' pictures in place of the map.
    SimulatedPlate plate =
        new SimulatedPlate(2).intensity("C6", 2, "9400").intensity("D11", 9, "1850");
    user.upload(file("plate.csv", plate.report()))
        .tabTo(user.find(AriaRole.BUTTON, "SIM-209: replicates disagree in IL-6"))
        .keys("Enter")
        .sees("1 of 2")
        .tabTo(user.page().locator("wellread-plate"))
        .keys(
            "ArrowDown",
            "ArrowDown",
            "ArrowRight",
            "ArrowRight",
            "ArrowRight",
            "ArrowRight",
            "Enter");
    user.expect("[data-well=C5]").isFocused();
    user.expect(".well.replicate").hasCount(2);
    user.keys("ArrowUp").sees("B5 · SIM-208");
  }

  @Test
  void aStaleDownloadSaysWhatToDo() {
    Locator link = user.press("Try an example").find(AriaRole.LINK, "Download Excel");
    String stale = link.getAttribute("href");
    user.press("Close").press("Undo: Closed the example.");
    link.evaluate("(link, stale) => link.href = stale", stale);
    link.click();
    user.sees("Nothing was downloaded", "SIM-209").page().navigate(server.url() + stale);
    user.sees("This link does not work any more");
  }

  @Test
  void blockedCookiesAreExplained() {
    try (BrowserContext blocked = chromium.visitor()) {
      Page page = blocked.newPage();
      page.route(
          "**/*",
          route -> {
            blocked.clearCookies();
            route.resume();
          });
      page.navigate(server.url());
      Technician.expect(page.getByText("Wellread needs one cookie")).isVisible();
    }
  }

  @Test
  void anOpenDialogDoesNotStopAnUploadAndEnterAppliesOne() throws IOException {
    user.press("Help")
        .upload(file("d.csv", new SimulatedPlate(1).report()))
        .press("Done")
        .press("Thresholds…")
        .find(AriaRole.TEXTBOX, "Levels that must pass")
        .fill("8");
    user.keys("Enter").sees("All 8 analytes need a check.");
  }
}
