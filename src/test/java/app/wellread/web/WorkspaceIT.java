package app.wellread.web;

import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.template;
import static app.wellread.support.Fixtures.unzip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.assay.Well;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Technician;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The main job and every tab, in Chromium against the packaged jar. */
class WorkspaceIT extends InBrowser {
  private static final String MARKUP = "<img src=x onerror=window.hacked=1>";
  private static final List<String> TABS =
      List.of("Overview", "Results", "Plate", "Charts", "Curves", "Tables", "File");

  @BeforeAll
  static void startServer() throws IOException {
    start();
  }

  @Test
  void aFullSizeProjectFromUploadToEveryDownload() throws Exception {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(38, SimulatedPlate.AWKWARD);
    Path project =
        ProjectBuilder.fullSize(folder.resolve("Prüfung \u03b2; 1.Q-View"), simulated, 1);
    assertThat(Files.size(project)).isGreaterThan(20 << 20);
    user.upload(project, file("plan.csv", simulated.template()))
        .sees("Every analyte passed.", "SIM-LOT-1", "38 samples");
    user.expect("wellread-chart[drawn]").hasCount(3);
    TABS.forEach(user::tab);
    user.tab("Plate").sees("All wells agree with plan.csv").tab("Tables");
    Arrays.stream(TableName.values())
        .forEach(table -> user.subTab(table.title()).sees(table.description()));

    String average =
        simulated.rows().stream()
            .filter(
                row ->
                    row.size() > 4
                        && row.get(1).equals("Reduced Concentration Average")
                        && row.get(2).equals("C3, C4"))
            .findFirst()
            .orElseThrow()
            .get(4);
    Download workbook = user.save("Download Excel");
    assertThat(workbook.suggestedFilename()).isEqualTo("Prüfung \u03b2; 1 wellread.xlsx");
    assertThat(Spreadsheets.read(Files.readAllBytes(workbook.path())).get("results").get(11))
        .startsWith("007", "sample", "C3, C4", 4.0, Double.valueOf(average));
    String number = new BigDecimal(average).stripTrailingZeros().toPlainString();
    assertThat(new String(unzip(user.otherFormat("CSV files (zip)")).get("results.csv"), UTF_8))
        .startsWith("\uFEFFsample_id,")
        .contains("007,sample,\"C3, C4\",4," + number, "'=1+1");
    assertThat(
            new String(
                unzip(user.otherFormat("CSV files with semicolons and decimal commas (zip)"))
                    .get("results.csv"),
                UTF_8))
        .contains("007;sample;C3, C4;4;" + number.replace('.', ','));
    assertThat(new String(user.otherFormat("Plate report (PDF)"), ISO_8859_1)).startsWith("%PDF");
    Path saved =
        Files.write(
            folder.resolve("saved.json"),
            user.otherFormat("Wellread file, to open here again (.json)"));
    Files.write(folder.resolve("x.rds"), user.otherFormat("R data (.rds)"));
    assertThat(plate(saved).reportText()).isEqualTo(simulated.report());
    user.press("Close").upload(saved).tab("Plate").sees("All wells agree with plan.csv");
    assertThat(
            Tools.r(
                folder,
                "x <- readRDS('x.rds')$concentrations; cat(x$concentration[x$sample_id == '007' &"
                    + " x$statistic == 'average'][1])"))
        .containsExactly(number);
  }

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
        file("markup-plan.csv", simulated.template().replace("Cal 1", MARKUP)));
    for (String tab : TABS) {
      user.tab(tab).expect("main img, main u, header img").hasCount(0);
    }
    user.tab("Charts").page().locator(".apexcharts-heatmap-rect[i='5'][j='2']").first().hover();
    user.expect(".apexcharts-tooltip.apexcharts-active").containsText("C3 · " + MARKUP);
    for (String chart : List.of("Replicates", "Distributions", "Concentrations")) {
      user.subTab(chart)
          .page()
          .locator(".apexcharts-marker[default-marker-size='5']")
          .first()
          .hover(new Locator.HoverOptions().setForce(true));
      user.expect(".apexcharts-tooltip.apexcharts-active")
          .containsText(Pattern.compile("<img src=x|<u>b</u>"));
      user.expect("main img, main u").hasCount(0);
    }
    assertThat(user.page().evaluate("window.hacked")).isNull();
  }

  @Test
  void resultsFilterSortCopyAndDownloadWhatIsShown() throws IOException {
    user.upload(
            file(
                "r.csv",
                report(
                    "X (u)",
                    "Cal 1,Reduced Concentration,A1,,100",
                    "007,Reduced Concentration,A2,,< 0.3",
                    "008,Reduced Concentration,A3,,9.5",
                    "=1+1,Reduced Concentration,A4,,Masked")))
        .tab("Results");
    user.expect("td[part~=below]").hasCount(1);
    user.expect("td[part~=masked]").hasCount(1);
    user.choose("", "Samples").sees("3 rows").type("Search the table", "00").sees("2 rows");
    Locator sorter = user.page().locator("vaadin-grid-sorter").last();
    sorter.click();
    sorter.click();
    assertThat(new String(user.settle().download("CSV"), UTF_8).lines().skip(1))
        .containsExactly("008,sample,A3,,9.5", "007,sample,A2,,< 0.3");
    visitor.grantPermissions(List.of("clipboard-read"));
    user.press("Copy").sees("Copied 2 rows");
    assertThat((String) user.page().evaluate("navigator.clipboard.readText()"))
        .contains("008\tsample\tA3\t\t9.5");
    assertThat(
            (String)
                user.page()
                    .evaluate(
                        "async () => (await (await"
                            + " navigator.clipboard.read())[0].getType('text/html')).text()"))
        .containsPattern("mso-number-format[^>]*>007<");
  }

  @Test
  void wellsAreReachedFromFindingsChartsAndKeys() {
    user.press("Try an example")
        .press("SIM-228 · F9 · TNF-α")
        .sees("F9 · SIM-228", "The spot is masked");
    user.expect(".well.replicate").hasCount(2);
    user.page().locator("[data-well=F9]").press("ArrowUp");
    user.sees("E9 · SIM-227")
        .choose("", "Replicate CV")
        .sees("CV of pixel intensity, % (log)")
        .find(AriaRole.CHECKBOX, "Log scale")
        .click();
    user.expect("wellread-plate .legend").not().containsText("(log)");
    user.tab("Charts").page().locator(".apexcharts-heatmap-rect[i='7'][j='2']").first().click();
    user.sees("A3 · Low");
  }

  @Test
  void aHeatMapsLabelsPointAtTheirWellAtAnyWidth() throws IOException {
    Page page = user.upload(file("p.csv", new SimulatedPlate(1).report())).tab("Charts").page();
    for (int width : List.of(1366, 660)) {
      page.setViewportSize(width, 768);
      page.waitForFunction(
          "() => { const width = name => document.querySelector(name).clientWidth;"
              + " return Math.abs(width('.apexcharts-svg') - width('.column-labels')) < 2; }");
      for (Well well : List.of(new Well(1, 1), new Well(8, 12))) {
        BoundingBox column =
            page.locator(".column-labels span").nth(well.column() - 1).boundingBox();
        BoundingBox row = page.locator(".row-labels span").nth(well.row() - 1).boundingBox();
        page.mouse()
            .move(
                column.x + column.width / 2,
                row.y + row.height / 2,
                new Mouse.MoveOptions().setSteps(5));
        user.expect(".apexcharts-tooltip.apexcharts-active").containsText(well + " · ");
      }
    }
  }

  @Test
  void aTemplateIsAddedReplacedRemovedAndDownloaded() throws IOException {
    SimulatedPlate simulated = new SimulatedPlate(1).samples(2, List.of("P", "Q"));
    user.upload(file("first.csv", simulated.template()))
        .sees("is waiting for its plate")
        .upload(file("p.csv", simulated.report()))
        .tab("Plate")
        .sees("All wells agree with first.csv");
    user.page()
        .waitForFileChooser(() -> user.press("Replace"))
        .setFiles(file("second.csv", simulated.template().replace("P,P", "P,X")));
    user.sees("1 difference from second.csv")
        .expect(".grid .well.differs")
        .hasAttribute("data-well", "C4");
    assertThat(template(user.download("Download this layout")))
        .isEqualTo(template(simulated.template()));
    user.press("Remove").sees("Add template").expect(".well.differs").hasCount(0);
  }

  @Test
  void aCalibratorIsLeftOutAndThresholdsAreEdited() throws IOException {
    user.upload(
            file(
                "c.csv",
                new SimulatedPlate(1)
                    .analytes(List.of("X (u)"))
                    .samples(0, List.of())
                    .intensity("D2", 1, "2500")
                    .report()))
        .sees("1 of 1 analyte failed.")
        .tab("Curves");
    // Calibrators that fail are the chart's last series, in plate order; D2 is far from the others.
    Locator failed = user.page().locator(".curve-detail .apexcharts-marker[shape=triangle]");
    List<String> before =
        user.page()
            .locator(".small-table tbody tr:has(.problem) td:nth-child(2)")
            .allTextContents();
    failed.nth(before.indexOf("D2")).click();
    user.sees("Left out by you", "13 of 14 calibrators and 7 of 7 levels pass");
    assertThat(Spreadsheets.read(user.download("Download Excel")).get("settings"))
        .contains(List.of("excluded_calibrator", "X", "D2"));
    user.tab("Overview")
        .press("Thresholds…")
        .type("Levels that must pass", "99")
        .press("Apply")
        .sees("Type a number from 2 to 24.")
        .type("Levels that must pass", "8")
        .press("Apply")
        .sees("the rule is 75% and 8 levels");
    user.tab("Curves")
        .choose("", "4PL")
        .sees("4PL fit")
        .find(AriaRole.CHECKBOX, "Use D2 in the fit")
        .click();
    user.expect(".small-table").not().containsText("Left out by you");
  }

  @Test
  void aQualitativePlateGetsCurvesFromATypedTop() throws IOException {
    user.upload(
            file("q.csv", new SimulatedPlate(1).analytes(List.of("X (u)")).qualitative().report()))
        .sees("could not be assessed")
        .tab("Results")
        .sees("pixel intensity");
    user.tab("Curves")
        .press("Type the top calibrators…")
        .type("Dilution factor between calibrators", "3")
        .type("X (u)", "1,500")
        .press("Fit curves")
        .sees("Type 1500 or 1.500.");
    user.type("X (u)", "729").press("Fit curves").sees("Quantifiable from 1 to 729 u.");
  }

  @Test
  void figuresAreSavedAtTheChosenSize() throws IOException {
    user.press("Try an example")
        .press("Save figure…")
        .type("Width (mm)", "127")
        .type("Resolution (dpi)", "5000")
        .sees("from 72 to 1200 dpi")
        .type("Resolution (dpi)", "100");
    assertThat(ImageIO.read(new ByteArrayInputStream(user.download("PNG"))).getWidth())
        .isEqualTo(500);
    assertThat(new String(user.download("SVG"), UTF_8))
        .contains("width=\"127mm\"", "Replicate concordance");
    assertThat(new String(user.download("PDF"), ISO_8859_1)).startsWith("%PDF");
    assertThat(
            new String(
                user.press("Done")
                    .tab("Plate")
                    .choose("", "Replicate CV")
                    .press("Save figure…")
                    .download("SVG"),
                UTF_8))
        .contains("CV of pixel intensity");
  }

  @Test
  void theFileTabSwitchesReportsAndShowsImagesAndTables() throws Exception {
    byte[] image = ProjectBuilder.image(480, "tiff", 1);
    user.upload(
        new ProjectBuilder(H2Engine.V1_3)
            .report(new SimulatedPlate(1).project("Older"))
            .report(new SimulatedPlate(2).project("Newer"))
            .image(image)
            .write(folder.resolve("h.Q-View")));
    user.tab("File")
        .press("Open report 1")
        .sees("Older report: 1 of 2")
        .expect("h1")
        .hasText("Older");
    assertThat(Spreadsheets.read(user.download("Download Excel")).get("metadata"))
        .contains(List.of("project", "Older"));
    assertThat(new String(user.download("Download diagnostics"), UTF_8))
        .contains("REPORTHISTORY")
        .doesNotContain("Older");

    user.press("Close")
        .upload(
            new ProjectBuilder(H2Engine.V1_2)
                .image(image)
                .types(Map.of("007", "sample"))
                .write(folder.resolve("none.Q-View")))
        .sees("generate a report")
        .press("See its images and database")
        .subTab("Images");
    String brightness =
        "canvas => canvas.getContext('2d').getImageData(0, 0, 480, 320).data.reduce((sum, value) =>"
            + " sum + value)";
    Number automatic = (Number) user.page().locator("canvas").evaluate(brightness);
    user.find(AriaRole.SLIDER, "White").fill("1000");
    assertThat(((Number) user.page().locator("canvas").evaluate(brightness)).longValue())
        .isGreaterThan(automatic.longValue());
    double width = user.page().locator("canvas").boundingBox().width;
    user.find(AriaRole.SLIDER, "Zoom").fill("3");
    assertThat(user.page().locator("canvas").boundingBox().width).isCloseTo(3 * width, within(3.0));
    assertThat(user.download("Download original")).isEqualTo(image);
    assertThat(new String(user.subTab("Database").choose("", "WELLGROUP").download("CSV"), UTF_8))
        .contains("1,007,FALSE,FALSE,TRUE,FALSE");
  }

  @Test
  void aReloadKeepsThePlateAndTwoTabsHoldTwo() throws IOException {
    user.upload(file("one.csv", new SimulatedPlate(1).project("First").report())).tab("Results");
    Technician second =
        new Technician(visitor, server.url())
            .sees("Still open in this browser")
            .upload(file("two.csv", new SimulatedPlate(2).project("Second").report()));
    user.upload(file("wrong.pdf", "%PDF-1.7")).sees("wrong.pdf: This is a PDF", "SIM-101");
    assertThat(new String(user.download("Download diagnostics"), UTF_8))
        .contains("Reading stopped");
    String address = user.page().url();
    user.page().reload();
    user.sees("First", "SIM-101").expect("[data-tab=results]").isVisible();
    user.press("Close").sees("Drop a Q-View project here").page().navigate(address);
    user.sees("That plate is not open any more").press("Help").sees("qviewparsR");
    second.tab("Results").sees("Second", "SIM-201");
  }

  @Test
  void aSecondTabOnOneAddressTakesThePlateOver() {
    user.press("Try an example").page().waitForURL(Pattern.compile("open="));
    Technician second = new Technician(visitor, user.page().url()).sees("Simulated cytokine panel");
    user.tab("Results")
        .sees("opened or closed in another browser tab", "Drop a Q-View project here");
    second.tab("Results").sees("SIM-201");
  }

  @Test
  void anOpenDialogDoesNotStopAnUploadAndCloseForgetsThresholds() throws IOException {
    user.press("Help")
        .upload(file("d.csv", new SimulatedPlate(1).report()))
        .press("Done")
        .press("Thresholds…")
        .type("Levels that must pass", "8")
        .press("Apply")
        .sees("8 of 8 analytes failed.", "differ from this server's defaults");
    user.press("Close").upload(folder.resolve("d.csv")).sees("Every analyte passed.");
  }

  @Test
  void aStudyWithOneBadFile() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int day = 1; day <= 6; day++) {
      files.add(
          file(
              "day " + day + ".csv",
              new SimulatedPlate(day)
                  .samples(2, List.of())
                  .run("0" + day + " Mar 2026", day < 5 ? "LOT-A" : "LOT-B", day == 3 ? 1.6 : 1)
                  .report()));
    }
    files.add(2, file("broken.Q-View", "1\nQ-View Project"));
    files.add(file("again.csv", Files.readString(files.get(0))));
    user.upload(files.toArray(Path[]::new))
        .sees(
            "Look at day 3",
            "broken.Q-View: This project is damaged",
            "again.csv is the same plate as day 1",
            "LOT-B (new lot)");
    user.upload(file("plan.csv", new SimulatedPlate(2).samples(2, List.of()).template()))
        .press("Tick none")
        .find(AriaRole.CHECKBOX, "day 2")
        .click();
    Map<String, List<List<Object>>> workbook =
        Spreadsheets.read(user.press("Apply").download("Download Excel, 6 plates"));
    assertThat(workbook.get("results"))
        .hasSize(1 + 6 * 12)
        .extracting(row -> row.subList(0, 2))
        .contains(List.of("plate", "sample_id"), List.of("day 6", "SIM-602"));
    assertThat(workbook.get("template").stream().skip(1).map(row -> row.get(0)))
        .containsOnly("day 2");
    assertThat(
            workbook.get("control_trends").stream()
                .filter(row -> "day 3".equals(row.get(0)))
                .map(row -> row.get(6)))
        .hasSize(16)
        .containsOnly("1-3s");
    user.find(AriaRole.CHECKBOX, "Use day 1 as a reference").click();
    user.sees("Too few reference plates")
        .subTab("Controls")
        .sees("Change of lot", "between-plate CV")
        .subTab("Curves overlaid")
        .sees("Lot LOT-B")
        .subTab("Best dilution")
        .sees("Least diluted in-range value.");
    user.subTab("Plates").find(AriaRole.CHECKBOX, "Use day 1 as a reference").click();
    user.sees("Look at day 3")
        .press("day 3")
        .tab("Tables")
        .subTab("Findings")
        .sees("control_trend")
        .tab("Study")
        .press("Remove day 6")
        .press("day 4")
        .tab("Results")
        .sees("SIM-401", "Download Excel, 5 plates");
  }

  @ParameterizedTest
  @EnumSource(
      value = ColorScheme.class,
      names = {"LIGHT", "DARK"})
  void axeFindsNothingSerious(ColorScheme scheme) throws IOException {
    user.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    user.expect("html").hasAttribute("theme", scheme.name().toLowerCase(Locale.ROOT));
    user.page().evaluate(Files.readString(Path.of("frontend/node_modules/axe-core/axe.min.js")));
    List<String> violations = new ArrayList<>(axe("Start"));
    user.press("Try an example")
        .upload(file("more.csv", new SimulatedPlate(7).report()), file("bad.pdf", "%PDF"));
    Map<String, List<String>> within =
        Map.of(
            "Study",
            List.of("Controls"),
            "Charts",
            List.of("Concentrations"),
            "File",
            List.of("Images", "Database"));
    for (String tab : Stream.concat(Stream.of("Study"), TABS.stream()).toList()) {
      user.tab(tab);
      violations.addAll(axe(tab));
      for (String subTab : within.getOrDefault(tab, List.of())) {
        user.subTab(subTab);
        violations.addAll(axe(subTab));
      }
    }
    assertThat(violations).isEmpty();
    user.press("Switch between light and dark").page().reload();
    user.expect("html").hasAttribute("theme", scheme == ColorScheme.DARK ? "light" : "dark");
  }

  private List<String> axe(String where) {
    List<?> found =
        (List<?>)
            user.page()
                .evaluate(
                    """
                    async () => {
                      await Promise.allSettled(document.getAnimations().map(animation => animation.finished));
                      return (await axe.run({resultTypes: ['violations']})).violations.filter(each => ['serious', 'critical'].includes(each.impact))
                        .map(each => `${each.id} at ${each.nodes[0].target}: ${each.nodes[0].failureSummary}`);
                    }
                    """);
    return found.stream().map(violation -> where + ": " + violation).toList();
  }
}
