package app.wellread.image;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Analyte;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.image.WellSearch.Found;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** Cuts pictures of wells out of one image. */
public final class WellCutter {
  /** A spot is shown at full white only if it is this many times the noise. */
  private static final double FAINTEST = 12;

  /** Room above the spot, so that a brighter speck on it can be seen. */
  private static final double HEADROOM = 1.25;

  /** A ring is this much larger than its spot, so that it hides none of it. */
  private static final double RING = 1.45;

  /**
   * One well, as it lies in the image.
   *
   * @param spot where the analyte's spot is, as shares of the side; null if that is not proven
   * @param radius of the ring around the spot, as a share of the side
   */
  public record Picture(Well well, BufferedImage image, @Nullable Point spot, double radius) {
    public byte[] png() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
        ImageIO.write(image, "png", out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return bytes.toByteArray();
    }
  }

  private final Pixels pixels;
  private final Found found;
  private final int side;

  WellCutter(Pixels pixels, Found found) {
    this.pixels = pixels;
    this.found = found;
    side =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(pixels.width(), pixels.height()),
                    Math.round(found.pitch() / pixels.scale())));
  }

  /** Whether the wells are where the user placed them, and are not proven. */
  public boolean isPlacedByUser() {
    return found.byUser();
  }

  /**
   * Pictures at one contrast, which suits the analyte's spot in the {@code subjects}. The {@code
   * others} follow them, for comparison. A well whose place is not known is left out.
   *
   * @param analyte null to show every spot, and ring none
   */
  public List<Picture> cut(List<Well> subjects, List<Well> others, @Nullable Analyte analyte) {
    List<Well> known = subjects.stream().filter(found.wells()::containsKey).toList();
    if (known.isEmpty()) {
      return List.of();
    }
    double[] values =
        known.stream()
            .flatMapToDouble(well -> Arrays.stream(values(well)).asDoubleStream())
            .toArray();
    double black = new Percentile().evaluate(values, 5);
    double floor = FAINTEST * noise(values);
    OptionalDouble spot =
        known.stream().flatMap(well -> spot(well, analyte).stream()).mapToDouble(pixels::at).max();
    DoubleUnaryOperator grey;
    if (spot.isPresent()) {
      double white = Math.max(floor, HEADROOM * (spot.getAsDouble() - black));
      grey = value -> Math.pow(Math.max(0, value - black) / white, 0.7);
    } else {
      double white = Math.max(floor, new Percentile().evaluate(values, 99.8) - black);
      double knee = Math.max(floor / 2, white / 200);
      grey = value -> Math.log1p(Math.max(0, value - black) / knee) / Math.log1p(white / knee);
    }
    return Stream.concat(known.stream(), others.stream().filter(found.wells()::containsKey))
        .distinct()
        .map(well -> picture(well, analyte, grey))
        .toList();
  }

  private static double noise(double[] values) {
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .toArray();
    return steps.length == 0 ? 1 : Math.max(1, new Percentile().evaluate(steps, 40));
  }

  private Optional<Point> spot(Well well, @Nullable Analyte analyte) {
    return analyte == null ? Optional.empty() : found.spot(well, analyte);
  }

  private Picture picture(Well well, @Nullable Analyte analyte, DoubleUnaryOperator grey) {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    int[] colours =
        Arrays.stream(values(well))
            .map(value -> 0x010101 * (int) Math.round(255 * Math.min(1, grey.applyAsDouble(value))))
            .toArray();
    image.setRGB(0, 0, side, side, colours, 0, side);
    Point spot =
        spot(well, analyte)
            .map(
                place ->
                    place.times(1.0 / pixels.scale()).minus(corner(well).place()).times(1.0 / side))
            .orElse(null);
    return new Picture(well, image, spot, RING * found.spotRadius() / pixels.scale() / side);
  }

  private Cell corner(Well well) {
    Point centre = requireNonNull(found.wells().get(well)).times(1.0 / pixels.scale());
    return new Cell(
        (int) Math.round(centre.x() - side / 2.0), (int) Math.round(centre.y() - side / 2.0));
  }

  private int[] values(Well well) {
    Cell corner = corner(well);
    return IntStream.range(0, side * side)
        .map(i -> pixels.get(corner.across() + i % side, corner.down() + i / side))
        .toArray();
  }
}
