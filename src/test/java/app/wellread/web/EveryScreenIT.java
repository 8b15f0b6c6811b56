package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Axe;
import app.wellread.support.SimulatedPlate;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What must hold on every screen: users' text stays text, and axe-core finds nothing serious. */
class EveryScreenIT extends InBrowser {
  private static final String MARKUP = "<img src=x onerror=window.hacked=1>";
  private static final List<String> TABS =
      List.of("Overview", "Results", "Charts", "Curves", "Tables", "Plate");

  private final Axe axe = new Axe();

  @Test
  void markupIsTextEverywhere() throws IOException {
    SimulatedPlate simulated =
        new SimulatedPlate(1)
            .project(MARKUP)
            .run("<u>today</u>", MARKUP, 1)
            .analytes(List.of(MARKUP + " (<u>)", "<u>b</u> (u)"))
            .samples(1, List.of(MARKUP))
            .intensity("C3", 1, "9000");
    user.upload(
        file("markup.csv", simulated.report()),
        file("markup-plan.csv", simulated.template().replace("Cal 1", MARKUP)),
        file("samples.csv", "ID,<u>Arm</u>\n" + MARKUP + "," + MARKUP + "\n"));
    user.page().locator(".headline vaadin-button").click();
    while (!user.settle().find(AriaRole.BUTTON, "Exclude C3").isVisible()) {
      user.expect("body img, body u").hasCount(0);
      user.press("Skip");
    }
    user.expect("body img, body u").hasCount(0);
    user.type("Reason", MARKUP)
        .type("Your initials", "<u>")
        .press("Reject and repeat")
        .press("Undo")
        .press("Redo")
        .press("Edits (1)")
        .expect("body img, body u")
        .hasCount(0);
    user.press("Done").tab("Next plate").expect("body img, body u").hasCount(0);
    for (String tab : TABS) {
      user.tab(tab).expect("body img, body u").hasCount(0);
    }
    user.tab("Charts").page().locator("[data-cell=C3]").first().hover();
    user.expect(".heat-tooltip").containsText("C3 · " + MARKUP);
    for (String chart : List.of("Replicates", "Distributions", "Concentrations")) {
      user.subTab(chart)
          .page()
          .locator(".apexcharts-marker[default-marker-size='5']")
          .first()
          .hover(new Locator.HoverOptions().setForce(true));
      user.expect(".apexcharts-tooltip.apexcharts-active")
          .containsText(Pattern.compile("<img src=x|<u>"));
    }
    user.tab("Results")
        .subTab("By group")
        .choose("Group by", "<u>Arm</u>")
        .expect("body img, body u")
        .hasCount(0);
    user.subTab("Units and cut-offs")
        .cell(MARKUP)
        .press("Add cut-offs")
        .type("Cut-off", "5")
        .type("Below it", "&lt;u&gt;")
        .sees("Samples: &lt;u&gt;")
        .expect("body img, body u")
        .hasCount(0);
    assertThat(user.page().evaluate("window.hacked")).isNull();
  }

  @Test
  void axeFindsNothingSeriousInLightOrDark() throws IOException {
    axe.check("Start", user);
    axe.check("Study", user.press("Try an example study").upload(file("bad.pdf", "%PDF")));
    axe.check("Menu of a plate", user.cell("⋯"));
    axe.check("Controls", user.press("Remove from the study").tab("Quality"));
    axe.check("Agreement", user.subTab("Agreement"));
    axe.check("Review of a cause", user.tab("Review"));
    while (!user.find(AriaRole.BUTTON, "Exclude C6").isVisible()) {
      user.keys("s");
    }
    axe.check("Review of a sample", user.keys("e"));
    axe.check("End of the review", user.keys("a"));
    axe.check("Next plate", user.press("Undo").tab("Next plate"));
    axe.check("By group", user.tab("Findings"));
    axe.check("Changes", user.subTab("Changes"));
    axe.check("Visits", user.press("People and visits…"));
    axe.check(
        "Derived value",
        user.press("Cancel").subTab("Units and cut-offs").press("Add a derived value…"));
    user.press("Cancel");
    axe.check("Analyte form", user.subTab("Units and cut-offs").cell("IL-1β"));
    user.press("Cancel");
    axe.check("Sample sheet", user.tab("Results").choose("Below range", "Half the limit"));
    axe.check("Value", user.cell("! 702.07"));
    axe.check("Reject", user.press("Reject…"));
    user.press("Cancel").cell("! 702.07");
    axe.check("Exclude", user.press("Exclude C6").press("Exclude"));
    axe.check("Edits", user.pick("Pipetting error").press("Exclude").press("Edits (1)"));
    axe.check("Save first", user.press("Done").press("Close all"));
    user.press("Close without saving").press("Try an example");
    for (String tab : TABS) {
      axe.check(tab, user.tab(tab));
    }
    axe.check("Images", user.subTab("Image"));
    axe.check("Database", user.tab("Tables").subTab("Database"));
    axe.check("Ranges", user.tab("Overview").press("Range or target of Low"));
    axe.check("Figure", user.press("Cancel").tab("Plate").subTab("Map").press("Save figure…"));
    assertThat(axe.violations()).isEmpty();
    user.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    user.press("Done")
        .press("Switch between light and dark")
        .reload()
        .expect("html")
        .hasAttribute("theme", "dark");
  }
}
