package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.MadeUpPlate;
import app.wellread.web.state.Notice;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two levels of the page, and the study's first screen. */
class StudyScreensTest extends Browserless {
  private List<String> tabs() {
    return user.all(Tabs.class)
        .findFirst()
        .orElseThrow()
        .getChildren()
        .map(tab -> ((Tab) tab).getLabel())
        .toList();
  }

  private void dropAGoodAndABadPlate() {
    user.drop(
        "bad.csv",
        MadeUpPlate.clean().group("S1", "9").group("QC", "9").range("80", "120").text(),
        "good.csv",
        MadeUpPlate.clean().group("S1", "9", "9").group("S2", "10", "200").text());
  }

  @Test
  void aPlateWithNothingToDoHasSixTabsAndOneTableOfResults() {
    user.drop("p.csv", MadeUpPlate.clean().group("S", "9", "9").group("QC", "9").text())
        .sees("Curves pass", "Controls not judged: give a range…");
    assertThat(tabs())
        .containsExactly("Overview", "Results", "Plate", "Charts", "Curves", "Tables");
    user.tab("Results")
        .seesNo("Every run")
        .drop("q.csv", MadeUpPlate.clean().group("S", "10", "10").text())
        .tab("Results")
        .sees("Every run");
  }

  @Test
  void thePageIsOnOneLevelAndItsHeaderNamesThat() {
    dropAGoodAndABadPlate();
    assertThat(tabs())
        .containsExactly(
            "Plates", "Review", "Results", "Quality", "Findings", "Next plate", "Tables");
    assertThat(user.rows()).containsExactly("bad|✕||⋯", "good|•|1|⋯");
    user.click("bad", 1).sees("Study › bad", "Read back by");
    assertThat(tabs())
        .containsExactly("Overview", "Results", "Plate", "Charts", "Curves", "Tables");
    user.press("Next plate of the study")
        .sees("Study › good", "Read back by")
        .tab("Overview")
        .review()
        .seesNo("Study ›");
  }

  @Test
  void aStudyWhoseTroublesAreDecidedLooksFinishedAndSaysWhatWasRejected() {
    dropAGoodAndABadPlate();
    user.sees("1 failed, 1 passed", "2 questions")
        .plateMenu("bad", "Reject…")
        .pick("Reason", "Pipetting or dilution error")
        .press("Reject")
        .tab("Review")
        .press("Accept")
        .tab("Plates");
    user.sees(
            "1 rejected, 1 passed",
            "Nothing to check",
            "Rejected: bad",
            "Ready",
            "Download the report")
        .seesNo("failed");
    assertThat(user.rows()).containsExactly("bad|↻||⋯", "good|•||⋯");
    assertThat(tabs()).doesNotContain("Review", "Next plate");
    user.press("Undo").press("Undo").tab("Review").press("Accept").press("Accept").tab("Plates");
    assertThat(user.rows()).startsWith("bad|✓||⋯");
  }

  @ParameterizedTest
  @CsvSource({
    "study,,Review the study",
    "study,all-results,Cal 7",
    "study,curves-overlaid,Each line joins",
    "study,joined-tables,Project details",
    "final,,best run",
    "final,by-group,Quartiles     ",
    "final,units-and-cut-offs,Add an analyte sheet",
    "final,run-again,Download the template",
    "final,how-each-was-chosen,chosen among its dilutions",
    "file,,Download diagnostics",
    "file,database,Only a .Q-View project",
    "review,,1 of 2"
  })
  void aReleasedAddressLeadsToTheNewPlace(String tab, String part, String shown) {
    dropAGoodAndABadPlate();
    user =
        new PageUser(
            resources,
            "?open="
                + user.workspace().id()
                + "&tab="
                + tab
                + (part == null ? "" : "&part=" + part)
                + "&plate=2");
    user.sees(shown);
  }

  @Test
  void theColoursOfTheMapOutliveAnEdit() {
    user.drop("p.csv", toReview().text())
        .tab("Plate")
        .pick("Colour by", "Replicate CV")
        .press("Exclude A3")
        .pick("Reason", "Pipetting error")
        .press("Exclude");
    assertThat(user.element("wellread-plate").getProperty("spec")).contains("CV");
  }

  @Test
  void manyFilesThatCannotBeUsedGiveOneMessage() {
    user.drop(
        IntStream.range(0, 18)
            .boxed()
            .flatMap(i -> Stream.of("f" + i + ".Q-View", "no project " + i))
            .toArray());
    assertThat(user.workspace().state().prompts().notices())
        .singleElement()
        .extracting(Notice::text)
        .asString()
        .startsWith("18 files could not be used.");
    user.press("List them").sees("f0.Q-View", "f17.Q-View");
  }
}
