package app.wellread.image;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Geometry;
import app.wellread.assay.Well;
import app.wellread.support.SimulatedCamera;
import app.wellread.support.SimulatedCamera.Depth;
import app.wellread.support.SimulatedCamera.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A simulated plate's intensities, and the camera that takes its picture. */
record Scene(SimulatedCamera camera, Map<Well, double[]> truth, int spots) {
  static final Geometry PLATE = new Geometry(8, 12);
  static final int CALIBRATOR_COLUMNS = 2;

  private static <T> T oneOf(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  /** Anything that an instrument might plausibly give. */
  static Scene random(long seed) {
    Random random = new Random(seed * 7919);
    int spots = 4 + random.nextInt(15);
    SimulatedCamera camera =
        new SimulatedCamera(seed, oneOf(Layout.values(), random), spots)
            .frame(
                700 + random.nextInt(500),
                0.68 + 0.2 * random.nextDouble(),
                0.05 * random.nextDouble() - 0.025)
            .flipped(random.nextBoolean(), random.nextBoolean())
            .lens(6 * random.nextDouble() - 3, 0.06 * random.nextDouble() - 0.03)
            .light(
                Math.pow(4, 2 * random.nextDouble() - 1),
                random.nextBoolean() ? 0 : 0.04,
                0.5 * random.nextDouble(),
                random.nextInt(40))
            .stored(oneOf(Depth.values(), random), random.nextInt(8) == 0);
    return new Scene(
        camera,
        intensities(seed, spots, random.nextInt(3) == 0 ? 6 : 12, 0.3 + 0.7 * random.nextDouble()),
        spots);
  }

  /**
   * Two columns of calibrators, which are the same for every seed, and then samples in pairs.
   *
   * @param own how much a sample's analytes vary apart from each other, on a log scale
   */
  static Map<Well, double[]> intensities(long seed, int spots, int columns, double own) {
    Random random = new Random(seed);
    Map<Well, double[]> wells = new TreeMap<>();
    for (int column = 1; column < columns; column += 2) {
      for (int row = 1; row <= PLATE.rows(); row++) {
        boolean calibrator = column <= CALIBRATOR_COLUMNS;
        double level =
            calibrator ? Math.log(50_000) - 0.8 * (row - 1) : 8 + 0.6 * random.nextGaussian();
        double[] levels =
            IntStream.range(0, spots)
                .mapToDouble(
                    spot ->
                        level - 0.3 * (spot % 4) + (calibrator ? 0 : own * random.nextGaussian()))
                .toArray();
        for (Well well : List.of(new Well(row, column), new Well(row, column + 1))) {
          wells.put(
              well,
              Arrays.stream(levels)
                  .map(each -> Math.min(65_535, Math.exp(each + 0.05 * random.nextGaussian())))
                  .toArray());
        }
      }
    }
    return wells;
  }

  /** The analytes are named by their spots' numbers. */
  static Intensities report(Map<Well, double[]> wells, int analytes) {
    Map<String, List<Double>> byAnalyte = new LinkedHashMap<>();
    IntStream.range(0, analytes)
        .forEach(
            spot ->
                byAnalyte.put(
                    Integer.toString(spot),
                    wells.values().stream().map(values -> values[spot]).toList()));
    return new Intensities(
        PLATE,
        List.copyOf(wells.keySet()),
        wells.keySet().stream().filter(well -> well.column() > CALIBRATOR_COLUMNS).collect(toSet()),
        byAnalyte);
  }

  Intensities report() {
    return report(truth, spots);
  }

  Pixels picture(Path folder, String format) throws IOException {
    return ImageDecoder.read(Files.write(folder.resolve("image"), camera.shoot(truth, format)));
  }
}
