package app.wellread.image;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WellCutterTest {
  private static final SimulatedPlate PLATE =
      new SimulatedPlate(1)
          .intensity("C5", 1, "600")
          .intensity("C6", 1, "300")
          .intensity("D5", 1, "50000");

  @TempDir Path folder;

  private static int greyOfSpot(WellCutter.Picture picture) {
    Point spot = requireNonNull(picture.spot()).times(picture.image().getWidth());
    return picture.image().getRGB((int) spot.x(), (int) spot.y()) & 0xff;
  }

  @Test
  void aFaintSpotIsAsBrightAsAStrongOneAndReplicatesShareTheContrast() throws Exception {
    Path project =
        new ProjectBuilder(H2Engine.V1_2)
            .report(PLATE)
            .image(PLATE.image(900, "tiff"))
            .write(folder.resolve("p.Q-View"));
    Plate plate = Fixtures.plate(project);
    WellCutter cutter = PlateImages.search(project, plate).cutter().orElseThrow();
    Analyte first = plate.analytes().get(0);
    List<WellCutter.Picture> faint =
        cutter.cut(List.of(new Well(3, 5), new Well(3, 6)), List.of(new Well(4, 5)), first);
    int strong = greyOfSpot(cutter.cut(List.of(new Well(4, 5)), List.of(), first).get(0));
    assertThat(greyOfSpot(faint.get(0))).isGreaterThan(200).isCloseTo(strong, within(10));
    assertThat(greyOfSpot(faint.get(1))).isBetween(100, 180);
    assertThat(greyOfSpot(faint.get(2))).isEqualTo(255);
  }
}
