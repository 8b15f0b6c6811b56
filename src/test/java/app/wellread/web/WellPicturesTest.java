package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import app.wellread.assay.Plate;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.web.session.LibraryActions;
import app.wellread.web.session.Workspace;
import com.vaadin.flow.component.html.NativeButton;
import elemental.json.Json;
import elemental.json.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** Pictures of wells on the page and in the PDF, with Undo, Save and a kept study. */
class WellPicturesTest extends WithLibrary {
  private static final SimulatedPlate PLATE = new SimulatedPlate(2).intensity("C6", 2, "9400");

  private byte[] project(byte[]... images) throws Exception {
    ProjectBuilder project = new ProjectBuilder(H2Engine.V1_2).report(PLATE);
    Arrays.stream(images).forEach(project::image);
    return Files.readAllBytes(project.write(folder.resolve("p.Q-View")));
  }

  private List<String> pictures() {
    return user.all(NativeButton.class)
        .flatMap(button -> button.getAriaLabel().stream())
        .filter(label -> label.startsWith("Picture of "))
        .map(label -> label.substring("Picture of ".length()))
        .toList();
  }

  private boolean hasSearched() {
    Plate plate = user.view().plate();
    return resources.images.known(user.open().project(plate).orElseThrow(), plate).isPresent();
  }

  private static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
    }
  }

  private String report() throws IOException {
    return text(user.download("Plate report, to print and sign (PDF)"));
  }

  @Test
  void theSearchStartsWithTheFirstWellAndTakesTheImageThatFits() throws Exception {
    user.drop("p.Q-View", project(new SimulatedPlate(3).image(600, "png"), PLATE.image(600, "png")))
        .download("Download Excel");
    assertThat(report()).doesNotContain("accepted wells");
    assertThat(hasSearched()).isFalse();
    user.tab("Review").sees("IL-6 is ringed");
    assertThat(hasSearched()).isTrue();
    assertThat(pictures())
        .hasSize(4)
        .startsWith("C5", "C6", "H1 Blank")
        .last()
        .asString()
        .contains("Cal");
    user.press("Exclude C6");
    assertThat(report())
        .contains(
            "From image-2.png",
            "C6, excluded C5 Excluded C6 of SIM-209 for IL-6. Replicates disagree");
    user.tab("Plate", "Image")
        .sees("IL-1β is ringed")
        .pick("Image", "image-1.png")
        .sees("It may be of another plate");
  }

  @Test
  void aSignedReportKeepsItsPictures() throws Exception {
    user.drop("p.Q-View", project(PLATE.image(600, "png"))).tab("Review").press("Exclude C6");
    keep(user, "Mine");
    Workspace workspace = user.workspace();
    CompletableFuture.runAsync(
            () ->
                assertThatCode(
                        () ->
                            new LibraryActions(workspace)
                                .signOff("Head of lab", workspace.state().open().analysis()))
                    .doesNotThrowAnyException())
        .join();
    restart();
    user.press("Mine");
    assertThat(report()).contains("Head of lab", "C6, excluded");
  }

  private void place(double... places) {
    JsonArray numbers = Json.createArray();
    Arrays.stream(places).forEach(number -> numbers.set(numbers.length(), number));
    Requests.fire(user.element("wellread-image"), "placed", "event.detail", numbers);
    user.settle();
  }

  @Test
  void wellsThatTheUserPlacesAreLabelledAndSaved() throws Exception {
    byte[] project = project(new SimulatedPlate(3).image(600, "png"));
    user.drop("p.Q-View", project).tab("Review").sees("No picture of the well", "another plate");
    assertThat(pictures()).isEmpty();
    user.press("Exclude C6");
    assertThat(report()).contains("No well is shown.");
    user.tab("Plate", "Image").press("Place the wells…");
    place(60, 70, 545, 70, 545, 200);
    user.sees("cannot be A1, A12 and H12");
    place(60, 70, 545, 70, 545, 380);
    user.sees("These wells were placed by the user", "not proven. No spot is ringed");
    assertThat(report()).contains("placed by the user", "C6, excluded");
    user.press("Undo").sees("No well is marked").press("Redo");

    byte[] saved = user.download("Wellread file, with all your work");
    keep(user, "Mine");
    restart();
    user.press("Mine").tab("Plate", "Image").sees("These wells were placed by the user");
    user.press("Close")
        .drop("s.json", saved)
        .drop("p.Q-View", project)
        .tab("Plate", "Image")
        .sees("These wells were placed by the user");
    user.press("Remove").sees("No well is marked");
  }

  @Test
  void anImageThatCannotBeDecodedSaysSoAndCannotBePlaced() throws Exception {
    user.drop("p.Q-View", project(Arrays.copyOf(PLATE.image(300, "png"), 2000)))
        .tab("Plate")
        .sees("No picture of the well. The image is damaged");
    user.tab("Plate", "Image").seesNo("Place the wells…");
  }

  @Test
  void aPlateWithoutAnImageSaysNothingOfPictures() throws Exception {
    user.drop("p.Q-View", project()).tab("Review").sees("SIM-209").seesNo("No picture");
  }
}
