package app.wellread.image;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Analyte;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.NeedsSamples;
import app.wellread.support.ReferenceSamples;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Simulated images that were made outside this project, with their spots' true places. */
@NeedsSamples
class ReferenceImagesTest {

  private static PlateImages search(String name) throws IOException {
    Path project = ReferenceSamples.path(name + ".Q-View");
    return PlateImages.search(project, Fixtures.plate(project));
  }

  @Test
  void everySpotOfATiltedImageIsFound() throws IOException {
    PlateImages images = search("projects/tilted");
    assertThat(images.best().orElseThrow().image().fileName()).isEqualTo("image-1.tif");
    List<Analyte> panel =
        Fixtures.plate(ReferenceSamples.path("projects/tilted.Q-View")).analytes();
    JsonNode truth =
        new ObjectMapper()
            .readTree(ReferenceSamples.path("projects/tilted.expected/facts.json").toFile())
            .get("spots");
    assertThat(truth).hasSize(768);
    for (PlateImages.Exposure exposure : images.exposures()) {
      for (JsonNode spot : truth) {
        Analyte analyte =
            panel.stream()
                .filter(each -> each.name().equals(spot.get(1).asText()))
                .findFirst()
                .orElseThrow();
        Point found =
            exposure
                .found()
                .orElseThrow()
                .spot(Well.parse(spot.get(0).asText()).orElseThrow(), analyte)
                .orElseThrow();
        assertThat(found.minus(new Point(spot.get(2).asDouble(), spot.get(3).asDouble())).length())
            .isLessThan(2);
      }
    }
  }

  @Test
  void anImageThatIsFilledToItsEdgesHasEveryWell() throws IOException {
    assertThat(
            search("simulated/full-size")
                .best()
                .flatMap(PlateImages.Exposure::found)
                .orElseThrow()
                .wells())
        .hasSize(96);
  }

  @Test
  void anotherPlatesImagesHaveNone() throws IOException {
    assertThat(search("projects/foreign-image").exposures())
        .extracting(PlateImages.Exposure::search)
        .containsOnly(WellSearch.Unproven.NO_AGREEMENT);
  }
}
