package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.assay.Well;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** What only a browser draws: charts, the image, the printed page and a narrow screen. */
class ChartsIT extends InBrowser {
  @Test
  void aHeatMapsLabelsPointAtTheirWellAtAnyWidth() throws IOException {
    Page page = user.upload(file("p.csv", new SimulatedPlate(1).report())).tab("Charts").page();
    for (int width : List.of(1366, 660)) {
      page.setViewportSize(width, 768);
      page.waitForFunction("width => innerWidth === width", width);
      user.settle();
      for (Well well : List.of(new Well(1, 1), new Well(8, 12))) {
        BoundingBox column =
            page.locator(".column-labels span").nth(well.column() - 1).boundingBox();
        BoundingBox row = page.locator(".row-labels span").nth(well.row() - 1).boundingBox();
        page.mouse().move(column.x + column.width / 2, row.y + row.height / 2);
        user.expect(".heat-tooltip").containsText(well + " · ");
      }
    }
    page.locator("[data-cell=A3]").first().click();
    user.sees("A3 · Low").expect(".heat-tooltip").hasCount(0);
  }

  @Test
  void aCalibratorIsLeftOutByAClickAndItsCurveIsSavedWithAPreview() throws IOException {
    user.upload(
            file(
                "c.csv",
                new SimulatedPlate(1).analytes(List.of("X (u)")).samples(0, List.of()).report()))
        .tab("Curves");
    user.page().locator(".curve-detail .apexcharts-marker[shape=square]").last().click();
    user.sees("Leave out a well of Cal 7")
        .pick("Pipetting error")
        .press("Leave out")
        .sees("still Q-View's")
        .press("Save the chart X");
    user.page().waitForFunction("() => document.querySelector('.preview img').naturalWidth > 0");
    assertThat(new String(user.download("SVG"), UTF_8)).contains("Left out");
  }

  @Test
  void theChosenCurveIsInViewAmongMany() throws IOException {
    user.upload(file("many.csv", new SimulatedPlate(1).eighteenAnalytes().report()))
        .press("Angiopoietin-2");
    user.expect(".thumbnails [aria-pressed=true]").isInViewport();
  }

  @Test
  void theImageHasContrastAndZoom() throws Exception {
    byte[] image = ProjectBuilder.image(480, "tiff", 1);
    user.upload(new ProjectBuilder(H2Engine.V1_2).image(image).write(folder.resolve("none.Q-View")))
        .sees("generate a report")
        .press("See its images");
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
  }

  private String printed() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(user.page().pdf())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  @Test
  void aTableIsPrintedWholeOrNotAtAll() throws IOException {
    user.upload(file("p.csv", new SimulatedPlate(1).report())).tab("Results");
    assertThat(printed()).contains("SIM-101", "SIM-138", "CRP");
    user.tab("Tables").subTab("All measurements");
    assertThat(printed()).contains("too large to print").doesNotContain("Cal 1");
  }

  @Test
  void eightAnalytesFitTheLabPcAndNoWordBreaksOnATablet() throws IOException {
    user.upload(
            file("p.csv", new SimulatedPlate(1).report().replace("Plate 1", "Inflammationspanel")))
        .tab("Results");
    assertThat(
            user.page()
                .locator("wellread-sheet")
                .evaluate("sheet => sheet.scrollWidth <= sheet.clientWidth"))
        .isEqualTo(true);
    user.page().setViewportSize(768, 1024);
    assertThat(
            user.tab("Overview")
                .page()
                .getByText("Inflammationspanel")
                .evaluate(
                    "name => { const text = new Range(); text.selectNodeContents(name); return"
                        + " text.getClientRects().length; }"))
        .isEqualTo(1);
  }

  @Test
  void aSpotInTheImageNamesItselfAndOpensItsCard() {
    user.press("Try an example").tab("Plate").subTab("Image");
    BoundingBox well = user.page().locator(".image-marks .selected").boundingBox();
    // The simulated camera puts a spot in the middle of each well, and eight around it.
    double x = well.x + 1.5 * well.width + 0.227 * well.width;
    double y = well.y + 0.5 * well.height;
    user.page().mouse().move(x, y);
    String[] lines = user.page().locator(".image-tooltip").innerText().split("\n", -1);
    assertThat(lines[0]).isEqualTo("C6 · SIM-209 (1:4)");
    String analyte = lines[lines.length - 1].replaceFirst(", reported intensity: \\d.*", "");
    user.page().mouse().click(x, y);
    user.expect(".well-card h2").hasText("C6 · SIM-209");
    user.expect(".well-card h3").hasText(analyte);
    user.keys("ArrowDown").expect(".well-card h2").containsText("D6");
  }
}
