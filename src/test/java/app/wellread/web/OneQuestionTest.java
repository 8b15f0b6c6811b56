package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.AssayStudy;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.html.NativeButton;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The questions about a whole study, on the page, with Undo and the downloads. */
class OneQuestionTest extends Browserless {
  private void dropSeraThatAreNotParallel() {
    AssayStudy made = new AssayStudy(1, 2);
    IntStream.range(0, 12)
        .forEach(i -> made.plate(1 + i % 2).diluted("N" + i, 1000 + 300 * i, 2.2));
    user.drop(made.files()).press("Review the study").sees("1 of 1", "It changes 48 final values.");
  }

  @Test
  void oneKeyGivesTheStudyItsRuleWhichHoldsForALaterPlate() {
    dropSeraThatAreNotParallel();
    user.press("Use the least diluted").sees("Nothing is left to review", "Edits (1)");
    assertThat(user.table(TableName.EDITS, "plate", "action", "analyte", "value"))
        .containsExactly("|dilution_rule||least");
    byte[] saved = user.download("Save changes");
    AssayStudy later = new AssayStudy(2, 3);
    later.plate(3).diluted("Late", 2000, 3.5);
    user.press("Close all")
        .drop("s.json", saved)
        .drop("p3.csv", later.files()[5])
        .sees("Nothing to check");
    user.tab("Quality", "Agreement")
        .press("Change the rule…")
        .pick("Use", "The most diluted clear run")
        .press("Use this rule")
        .sees("The study uses the most diluted")
        .press("Undo")
        .sees("The study uses the least diluted");
  }

  @Test
  void aDecisionForSomeAnalytesIsOneLineAndIsTakenBackWhole() throws IOException {
    dropSeraThatAreNotParallel();
    LocatorJ._click(
        user.all(NativeButton.class)
            .filter(tile -> "checkbox".equals(tile.getElement().getAttribute("role")))
            .findFirst()
            .orElseThrow());
    user.press("Use the most diluted").sees("do not dilute in parallel in A", "Edits (1)");
    assertThat(
            Spreadsheets.read(user.download("Download Excel, 2 plates")).get("Record").toString())
        .containsOnlyOnce("Used the most diluted")
        .contains("for B, C and D");
    user.press("Edits (1)").click("All", -1);
    assertThat(user.table(TableName.EDITS)).isEmpty();
  }

  @Test
  void anotherPlatesCurveSaysWhatTheControlsWillRead() {
    AssayStudy made = new AssayStudy(1, 6);
    made.plate(3).calibrators(0.4);
    user.drop(made.files())
        .press("Review the study")
        .sees("the calibrators are dim", "now they read 2")
        .press("Use the curve of p2")
        .tab("Plates")
        .sees("1 accepted, 5 passed");
    user.plateMenu("p2", "Remove from the study").sees("2 questions");
  }

  @Test
  void aTurnedPlateShowsWhereItsSignalIs() {
    AssayStudy made = new AssayStudy(1, 1);
    made.plate(1).turned();
    user.drop(made.files()).tab("Review").sees("turned by 180°", "Pixel intensity of A");
  }
}
