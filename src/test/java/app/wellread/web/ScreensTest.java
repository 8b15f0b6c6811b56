package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import app.wellread.web.session.Workspace;
import app.wellread.web.shell.MainView;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every tab, on the server's side. */
@Tag("slow")
class ScreensTest extends Browserless {
  @Test
  void everyTableIsListedAndSaysWhoseNumbersItHolds() {
    user.press("Try an example");
    for (TableName table : TableName.values()) {
      if (table != TableName.REPORTS) {
        user.tab("Tables", table.title()).sees(table.description(), table.layer().description());
      }
    }
    assertThat(
            user.all(Tabs.class)
                .skip(1)
                .flatMap(Tabs::getChildren)
                .map(tab -> ((Tab) tab).getLabel())
                .limit(11))
        .startsWith("Project details", "File contents")
        .endsWith("Report text", "Plate layout");
  }

  @Test
  void resultsFilterSortAndDownloadWhatIsShownWithItsNotes() {
    user.drop("p.csv", toReview().group("007", "", "").group("007 (1:10)", "", "").text()).runs();
    for (int click = 0; click < 2; click++) {
      Requests.fire(user.element("wellread-sheet"), "sort", "event.detail", 4);
    }
    assertThat(user.pick("Well type", "Samples").rows())
        .extracting(row -> row.substring(0, row.indexOf('|')))
        .containsExactly("S1", "S2", "Sl3", "007", "007");
    LocatorJ._setValue(user.find(Checkbox.class, "Only those to check"), true);
    assertThat(new String(user.download("CSV"), UTF_8).lines().skip(1))
        .singleElement()
        .asString()
        .startsWith("S1,")
        .contains("105", "The replicates read 10 and 200");
    assertThat(user.tab("Overview").runs().rows()).singleElement().asString().endsWith("! 105*");
  }

  @Test
  void aLineOfTheOverviewLeadsToItsStepAndThatToItsWell() {
    user.press("Try an example")
        .press("SIM-209: replicates disagree in IL-6")
        .sees("1 of 2")
        .press("Picture of C5")
        .sees("C5 · SIM-209", "IL-6 To check 146.19 pg/mL");
  }

  @Test
  void figuresAreSavedAtTheChosenSize() throws IOException {
    user.press("Try an example")
        .tab("Charts", "At a glance")
        .press("Save all as one figure…")
        .type("Width (mm)", "127")
        .type("Resolution (dpi)", "5000")
        .sees("from 72 to 1200 dpi")
        .type("Resolution (dpi)", "100");
    assertThat(ImageIO.read(new ByteArrayInputStream(user.download("PNG"))).getWidth())
        .isEqualTo(500);
    assertThat(new String(user.download("SVG"), UTF_8))
        .contains("width=\"127mm\"", "Replicate concordance");
    assertThat(new String(user.download("PDF"), UTF_8)).startsWith("%PDF");
    assertThat(
            new String(
                user.press("Done")
                    .tab("Plate")
                    .pick("Colour by", "Replicate CV")
                    .press("Save figure…")
                    .download("SVG"),
                UTF_8))
        .contains("CV");
  }

  @Test
  void theTablesTabSwitchesReportsAndShowsTheDatabase() throws Exception {
    Path project =
        new ProjectBuilder(H2Engine.V1_3)
            .report(new SimulatedPlate(1).project("Older"))
            .report(new SimulatedPlate(2).project("Newer"))
            .types(Map.of("007", "sample"))
            .write(folder.resolve("h.Q-View"));
    user.drop("h.Q-View", Files.readAllBytes(project))
        .tab("Tables", "Report history")
        .press("Open report 1")
        .sees("Older report: 1 of 2");
    assertThat(Spreadsheets.read(user.download("Every table (Excel)")).get("metadata"))
        .contains(List.of("project", "Older"));
    assertThat(new String(user.download("Download diagnostics"), UTF_8))
        .contains("REPORTHISTORY")
        .doesNotContain("Older");
    assertThat(
            new String(
                user.tab("Tables", "Database").pick("Table", "WELLGROUP").download("CSV"), UTF_8))
        .contains("1,007,FALSE,FALSE,TRUE,FALSE");
  }

  @Test
  void imagesWaitForTheirTurnWithoutTheSessionsLock() throws Exception {
    restart("concurrent-work=1");
    user.press("Try an example").choose(0, "Plate");
    assertThatThrownBy(() -> resources.inTurn(() -> 1)).hasMessageContaining("session's lock");
    CompletableFuture<Void> busy = new CompletableFuture<>();
    CompletableFuture<Void> done = new CompletableFuture<>();
    new Thread(
            new FutureTask<>(
                () ->
                    resources.inTurn(
                        () -> {
                          busy.complete(null);
                          return done.thenApply(nothing -> 1).join();
                        })))
        .start();
    busy.join();
    user.choose(1, "Image");
    CompletableFuture<Requests.Answer> waiting =
        Requests.start(user.element("wellread-waiting"), "target", Map.of(), new byte[0]);
    assertThat(user.text()).contains("Looking for the wells in the image…");
    assertThat(waiting).isNotDone();
    done.complete(null);
    waiting.join();
    user.settle().sees("Download original");
  }

  @Test
  void anAddressHoldsTheTabTheSubTabAndThePlate() {
    user.press("Try an example study")
        .click("day-3", 0)
        .tab("Charts", "Distributions")
        .study()
        .click("day-5", 0);
    String address =
        "open="
            + user.workspace().id()
            + "&tab=charts&part=replicates&plate="
            + user.open().study().plate("day-3").orElseThrow().id();
    Requests.fire(user.element("wellread-page"), "moved", "event.detail", address);
    user.sees("Replicates that agree");
    assertThat(user.view().plate().name()).isEqualTo("day-3");
    Requests.fire(
        user.element("wellread-page"),
        "moved",
        "event.detail",
        "open=gone&tab=file&plate=99999999999");
    user.sees("Replicates that agree");
  }

  @Test
  void aSecondPageTakesThePlateOverAndTheFirstOnesTabsGo() {
    Tabs bar = user.press("Try an example").all(Tabs.class).findFirst().orElseThrow();
    PageUser second =
        new PageUser(resources, "?open=" + user.workspace().id() + "&tab=results").sees("SIM-201");
    user.sees("opened or closed in another browser tab", "Still open in this browser");
    assertThat(bar.isAttached()).isFalse();
    user.press("Close it").sees("Closed the example.");
    second.sees("opened or closed in another browser tab");
  }

  @Test
  void aClosedPageIsNotHeldByItsPlates() {
    Workspace workspace = user.press("Try an example").workspace();
    WeakReference<MainView> page = new WeakReference<>(user.view());
    user.view().removeFromParent();
    user = new PageUser(resources, "");
    UI.getCurrent().getInternals().dumpPendingJavaScriptInvocations();
    UI.getCurrent().getInternals().getStateTree().collectChanges(change -> {});
    Server.await(
        "the page to be collected",
        () -> {
          System.gc();
          return page.get() == null;
        });
    assertThat(workspace.state().open().hasStudy()).isTrue();
  }
}
