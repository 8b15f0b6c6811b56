package app.wellread.image;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.assay.WellPlacement;
import app.wellread.image.WellSearch.Found;
import app.wellread.image.WellSearch.Unproven;
import app.wellread.support.SimulatedCamera;
import app.wellread.support.SimulatedCamera.Depth;
import app.wellread.support.SimulatedCamera.Layout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finder against a simulated camera, which knows where everything truly is. */
class WellFinderTest {
  private static final int SCENES = Integer.getInteger("wellread.scenes", 16);

  @TempDir Path folder;

  /** Asserts that nothing is misplaced, and gives the share of the spots that are ringed. */
  private static double ringed(Scene scene, WellSearch search, String what) {
    if (!(search instanceof Found found)) {
      return 0;
    }
    SimulatedCamera camera = scene.camera();
    found
        .wells()
        .forEach(
            (well, centre) ->
                assertThat(centre.minus(camera.centre(well)).length())
                    .as("%s: %s", what, well)
                    .isLessThan(0.15 * camera.pitch()));
    found
        .spots()
        .forEach(
            (well, spots) ->
                spots.forEach(
                    (analyte, place) ->
                        assertThat(
                                place.minus(camera.spot(well, Integer.parseInt(analyte))).length())
                            .as("%s: spot %s of %s", what, analyte, well)
                            .isLessThan(camera.radius())));
    return (double) found.spotCount() / (scene.truth().size() * scene.spots());
  }

  @Test
  void noSpotIsRingedInTheWrongWellOrForTheWrongAnalyte() throws IOException {
    int found = 0;
    double ringed = 0;
    for (int seed = 1; seed <= SCENES; seed++) {
      Scene scene = Scene.random(seed);
      Pixels picture = scene.picture(folder, "tiff");
      WellSearch search = WellFinder.find(picture, scene.report());
      found += search instanceof Found ? 1 : 0;
      ringed += ringed(scene, search, "seed " + seed);
    }
    assertThat(found).isGreaterThanOrEqualTo(SCENES * 90 / 100);
    assertThat(ringed / SCENES).isGreaterThan(0.85);
  }

  @Test
  void anotherPlateOfTheSameLayoutAndCalibratorsShowsNoWell() throws IOException {
    for (int seed = 1; seed <= SCENES / 4; seed++) {
      Scene scene = Scene.random(seed);
      int columns = 4 + 2 * (seed % 5);
      Pixels other =
          new Scene(
                  scene.camera(),
                  Scene.intensities(seed, scene.spots(), columns, 0.2),
                  scene.spots())
              .picture(folder, "tiff");
      assertThat(
              WellFinder.find(
                  other,
                  Scene.report(
                      Scene.intensities(-seed, scene.spots(), columns, 0.2), scene.spots())))
          .as("seed %d", seed)
          .isInstanceOf(Unproven.class);
    }
  }

  private static Scene plain(Layout layout, int spots) {
    return new Scene(
        new SimulatedCamera(1, layout, spots).lens(2, 0.03),
        Scene.intensities(1, spots, 12, 0.8),
        spots);
  }

  @ParameterizedTest
  @CsvSource({
    "GRID,4,GREY_16,1,tiff",
    "GRID,18,GREY_16,1,png",
    "RING,18,GREY_8,1,png",
    "SUNFLOWER,11,COLOUR,1,jpeg",
    "RING,7,GREY_16,8,tiff"
  })
  void nearlyAllSpotsOfAFullPlateAreRinged(
      Layout layout, int spots, Depth depth, double exposure, String format) throws IOException {
    Scene scene = plain(layout, spots);
    scene.camera().stored(depth, false).light(exposure, 0, 0.3, 10);
    assertThat(ringed(scene, WellFinder.find(scene.picture(folder, format), scene.report()), ""))
        .isGreaterThan(0.95);
  }

  @Test
  void analytesThatRiseAndFallTogetherHaveWellsButNoRings() throws IOException {
    Scene scene = new Scene(plain(Layout.GRID, 6).camera(), Scene.intensities(1, 6, 12, 0), 6);
    scene.truth().values().forEach(values -> Arrays.fill(values, values[0]));
    Found found = (Found) WellFinder.find(scene.picture(folder, "tiff"), scene.report());
    assertThat(found.wells()).hasSize(96);
    assertThat(ringed(scene, found, "")).isZero();
  }

  @Test
  void aSpotThatCannotBeSeenIsNotTakenForALikeOneThatIsNotReported() throws IOException {
    Scene scene = plain(Layout.GRID, 6);
    scene.truth().values().forEach(values -> values[4] = values[5] / 5000);
    Found found =
        (Found) WellFinder.find(scene.picture(folder, "tiff"), Scene.report(scene.truth(), 5));
    assertThat(found.spots().get(new Well(3, 3))).containsOnlyKeys("0", "1", "2", "3");
  }

  @Test
  void aPlateThatReadsTheSameUpsideDownIsNotProven() throws IOException {
    Scene scene = plain(Layout.RING, 5);
    scene
        .truth()
        .replaceAll(
            (well, values) ->
                scene.truth().get(new Well(Math.min(well.row(), 9 - well.row()), well.column())));
    assertThat(WellFinder.find(scene.picture(folder, "tiff"), scene.report()))
        .isEqualTo(Unproven.NO_AGREEMENT);
  }

  @Test
  void eachLackOfProofHasItsReason() throws IOException {
    Scene scene = plain(Layout.GRID, 4);
    Pixels picture = scene.picture(folder, "tiff");
    assertThat(WellFinder.find(picture, Scene.report(Map.of(), 4)))
        .isEqualTo(Unproven.NO_INTENSITIES);
    assertThat(WellFinder.find(picture, Scene.report(Scene.intensities(1, 4, 2, 1), 4)))
        .isEqualTo(Unproven.FEW_SAMPLES);
    assertThat(WellFinder.find(picture.reducedTo(150), scene.report()))
        .isEqualTo(Unproven.FEW_PIXELS);
    assertThat(WellFinder.find(new Pixels(300, 200, 1, new char[60_000]), scene.report()))
        .isEqualTo(Unproven.NO_GRID);
    assertThat(WellFinder.find(new Pixels(300, 1, 1, new char[300]), scene.report()))
        .isEqualTo(Unproven.NO_GRID);
  }

  private static WellPlacement corners(SimulatedCamera camera) {
    List<Point> corners = WellPlacement.corners(Scene.PLATE).stream().map(camera::centre).toList();
    return new WellPlacement("", corners.get(0), corners.get(1), corners.get(2));
  }

  @Test
  void wellsThatTheUserPlacesHaveNoRingsWithoutProof() throws IOException {
    Scene scene = plain(Layout.GRID, 4);
    scene.camera().flipped(true, false);
    Found placed =
        WellFinder.find(
            scene.picture(folder, "tiff"), Scene.report(Map.of(), 4), corners(scene.camera()));
    assertThat(placed.byUser()).isTrue();
    assertThat(placed.wells()).hasSize(96);
    assertThat(ringed(scene, placed, "")).isZero();
  }

  @Test
  void theUsersCornersLeadToProofOfAPlateThatIsTiltedTooFar() throws IOException {
    Scene scene = plain(Layout.RING, 6);
    scene.camera().frame(1000, 0.65, 0).lens(20, 0.02);
    Pixels picture = scene.picture(folder, "tiff");
    assertThat(WellFinder.find(picture, scene.report())).isInstanceOf(Unproven.class);
    assertThat(ringed(scene, WellFinder.find(picture, scene.report(), corners(scene.camera())), ""))
        .isGreaterThan(0.95);
  }
}
