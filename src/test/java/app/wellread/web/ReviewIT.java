package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Template;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.ReferenceSamples;
import app.wellread.support.Spreadsheets;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * From the drop through the review to the next plate and the page to sign, by keyboard alone and by
 * mouse alone.
 */
class ReviewIT extends InBrowser {
  private static final int DOUBTS = 12;

  private Path plate() throws IOException {
    MadeUpPlate made = MadeUpPlate.clean();
    IntStream.range(0, DOUBTS).forEach(i -> made.group("S" + i, "10", Integer.toString(200 - i)));
    return file("twelve.csv", made.text());
  }

  private static void checkTemplate(byte[] template) throws IOException {
    assertThat(
            Fixtures.template(template).assignments().values().stream()
                .filter(entry -> "sample".equals(entry.groupType()))
                .map(Template.Assignment::sampleId)
                .distinct())
        .containsExactlyInAnyOrder("S1", "S11");
  }

  @Test
  void twelveDoubtsTakeTwelveKeys() throws IOException {
    user.drop(plate()).tabTo(user.find(AriaRole.BUTTON, "Review 12 questions")).keys("Enter");
    user.keys("1r2aaaaaaaar".split("", DOUBTS))
        .sees("Nothing is left to review. Repeat 2 samples.");
    user.keys("b")
        .sees("12 of 12")
        .tabTo(user.find(AriaRole.TEXTBOX, "Reason"))
        .page()
        .keyboard()
        .press("Control+a");
    user.page().keyboard().type("A rash mistake");
    user.keys("Enter").expect("input:focus").hasCount(0);
    user.keys("r")
        .sees("A rash mistake")
        .keys("n")
        .tabTo(user.find(AriaRole.LINK, "Download the template"));
    checkTemplate(Files.readAllBytes(user.page().waitForDownload(() -> user.keys("Enter")).path()));
  }

  @Test
  void aMouseNeedNotMoveAndADoubleClickDecidesOnce() throws IOException {
    user.drop(plate()).press("Review 12 questions").press("Exclude A3").press("Reject and repeat");
    BoundingBox accept = user.find(AriaRole.BUTTON, "Accept").boundingBox();
    user.page().mouse().click(accept.x + 9, accept.y + 9);
    user.sees("4 of 12")
        .page()
        .mouse()
        .click(accept.x + 9, accept.y + 9, new Mouse.ClickOptions().setClickCount(2));
    user.settle().sees("5 of 12");
    for (int step = 5; step < DOUBTS; step++) {
      user.page().mouse().click(accept.x + 9, accept.y + 9);
      user.sees((step + 1) + " of 12");
    }
    assertThat(user.press("Reject and repeat").download("Download the report to sign"))
        .startsWith("%PDF".getBytes(UTF_8));
    checkTemplate(user.press("Plan the next plate").download("Download the template"));
  }

  /** A measured plate where the reference samples are at hand, and else a made-up one. */
  @Test
  void aKeyAlwaysDecidesWhateverWasTypedOrPickedBefore() throws IOException {
    Path measured = ReferenceSamples.path("real/cytokines-13.csv");
    user.drop(Files.exists(measured) ? measured : plate())
        .tabTo(user.page().getByText(Pattern.compile("Review \\d+ questions")))
        .keys("Enter");
    user.tabTo(user.find(AriaRole.TEXTBOX, "Your initials")).page().keyboard().type("JD");
    user.keys("Enter", "a")
        .tabTo(user.find(AriaRole.TEXTBOX, "Reason"))
        .page()
        .keyboard()
        .press("Control+a");
    user.page().keyboard().type("Seen as sound");
    user.keys("Enter", "a", "a")
        .tabTo(user.find(AriaRole.COMBOBOX, "Usual reasons"))
        .keys("ArrowDown", "s")
        .sees("5 of");
    while (user.find(AriaRole.BUTTON, "Skip").isVisible()) {
      user.keys("a");
    }
    user.sees("1 question skipped").keys("g", "a").sees("Nothing is left to review");
    List<List<Object>> edits =
        Spreadsheets.read(user.otherFormat("Every table (Excel)")).get("edits");
    assertThat(edits.stream().skip(1).map(row -> row.get(edits.get(0).indexOf("by"))))
        .containsOnly("JD");
    assertThat(
            edits.stream().skip(1).map(row -> row.get(edits.get(0).indexOf("reason"))).distinct())
        .contains("Seen as sound")
        .doesNotContain("Good enough for this study");
  }
}
