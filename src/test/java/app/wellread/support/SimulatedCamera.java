package app.wellread.support;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;

/**
 * Draws a simulated picture of a plate, and knows where each spot truly is. Its lens is not the
 * model that the product fits: it bends around the frame's centre, with a term of the fourth order.
 */
public final class SimulatedCamera {
  /** How the spots lie in a well. */
  public enum Layout {
    RING,
    GRID,
    SUNFLOWER
  }

  /** How the pixels are stored. */
  public enum Depth {
    GREY_16,
    GREY_8,
    COLOUR
  }

  private static final double FULL_WELL = 65535;

  private final long seed;
  private final List<Point> spots = new ArrayList<>();
  private double radius;
  private int width = 900;
  private double pitch = 60;
  private Point shift = new Point(0, 0);
  private Point flip = new Point(1, 1);
  private double tilt;
  private double bend;
  private double exposure = 1;
  private double glow;
  private double falloff;
  private int dust;
  private boolean negative;
  private Depth depth = Depth.GREY_16;

  public SimulatedCamera(long seed, Layout layout, int count) {
    this.seed = seed;
    int columns = (int) Math.ceil(Math.sqrt(count));
    for (int i = 0; i < count; i++) {
      spots.add(
          switch (layout) {
            case RING ->
                count > 10 && i % 3 == 0
                    ? polar(0.14, i * 2 * Math.PI / count)
                    : polar(count > 10 ? 0.3 : 0.24, i * 2 * Math.PI / count);
            case GRID ->
                new Point(
                        i % columns - (columns - 1) / 2.0,
                        Math.floorDiv(i, columns) - Math.floorDiv(count - 1, columns) / 2.0)
                    .times(0.68 / columns);
            case SUNFLOWER -> polar(0.32 * Math.sqrt((i + 0.5) / count), i * 2.39996);
          });
    }
    Collections.shuffle(spots, new Random(seed));
    double nearest =
        spots.stream()
            .flatMap(one -> spots.stream().map(one::minus))
            .mapToDouble(Point::length)
            .filter(gap -> gap > 0)
            .min()
            .orElse(1);
    radius = Math.min(0.09, 0.34 * nearest);
  }

  private static Point polar(double distance, double angle) {
    return new Point(distance * Math.cos(angle), distance * Math.sin(angle));
  }

  /** {@code share} is the part of the frame's width that the plate fills. */
  public SimulatedCamera frame(int pixelsWide, double share, double offCentre) {
    width = pixelsWide;
    pitch = share * width / 12;
    shift = new Point(1, -0.6).times(offCentre * width);
    return this;
  }

  public SimulatedCamera flipped(boolean leftToRight, boolean topToBottom) {
    flip = new Point(leftToRight ? -1 : 1, topToBottom ? -1 : 1);
    return this;
  }

  /** {@code bent} is how far the frame's corner is moved, as a share of its distance. */
  public SimulatedCamera lens(double degrees, double bent) {
    tilt = Math.toRadians(degrees);
    bend = bent;
    return this;
  }

  /** {@code dimmedAtEdge} is the share of the light that is lost in the frame's far corner. */
  public SimulatedCamera light(double times, double wellGlow, double dimmedAtEdge, int specks) {
    exposure = times;
    glow = wellGlow;
    falloff = dimmedAtEdge;
    dust = specks;
    return this;
  }

  public SimulatedCamera stored(Depth how, boolean darkSpots) {
    depth = how;
    negative = darkSpots;
    return this;
  }

  public double pitch() {
    return pitch;
  }

  public double radius() {
    return radius * pitch;
  }

  private int height() {
    return width * 3 / 4;
  }

  public Point centre(Well well) {
    return project(well, new Point(0, 0));
  }

  /** {@code spot} counts from 0. */
  public Point spot(Well well, int spot) {
    return project(well, spots.get(spot));
  }

  private Point project(Well well, Point offset) {
    double x = flip.x() * pitch * (well.column() - 6.5 + offset.x());
    double y = flip.y() * pitch * (well.row() - 4.5 + offset.y());
    Point flat =
        new Point(x * Math.cos(tilt) - y * Math.sin(tilt), x * Math.sin(tilt) + y * Math.cos(tilt))
            .plus(shift);
    Point middle = new Point(width, height()).times(0.5);
    double out = Math.pow(flat.length() / middle.length(), 2);
    return middle.plus(flat.times(1 + bend * (0.8 * out + 0.2 * out * out)));
  }

  /** {@code intensities} has one number for each spot of each well in use. */
  public byte[] shoot(Map<Well, double[]> intensities, String format) throws IOException {
    Random random = new Random(seed);
    float[] light = new float[width * height()];
    new TreeMap<>(intensities)
        .forEach(
            (well, values) -> {
              disc(
                  light,
                  centre(well),
                  0.42 * pitch,
                  glow * Arrays.stream(values).average().orElse(0));
              for (int spot = 0; spot < values.length; spot++) {
                disc(
                    light,
                    spot(well, spot),
                    radius(),
                    values[spot] * (1 + 0.02 * random.nextGaussian()));
              }
            });
    for (int i = 0; i < dust; i++) {
      disc(
          light,
          new Point(random.nextInt(width), random.nextInt(height())),
          pitch * (0.02 + 0.05 * random.nextDouble()),
          40_000 * random.nextDouble());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(develop(light, random), format, out);
    return out.toByteArray();
  }

  private void disc(float[] light, Point centre, double size, double brightness) {
    for (int y = (int) Math.max(0, centre.y() - size - 1);
        y < Math.min(height(), centre.y() + size + 1);
        y++) {
      for (int x = (int) Math.max(0, centre.x() - size - 1);
          x < Math.min(width, centre.x() + size + 1);
          x++) {
        double inside =
            size
                + 0.5
                - Math.sqrt(Math.pow(x + 0.5 - centre.x(), 2) + Math.pow(y + 0.5 - centre.y(), 2));
        light[y * width + x] += (float) (brightness * Math.max(0, Math.min(1, inside)));
      }
    }
  }

  private BufferedImage develop(float[] light, Random random) {
    BufferedImage image =
        new BufferedImage(
            width,
            height(),
            switch (depth) {
              case GREY_16 -> BufferedImage.TYPE_USHORT_GRAY;
              case GREY_8 -> BufferedImage.TYPE_BYTE_GRAY;
              case COLOUR -> BufferedImage.TYPE_3BYTE_BGR;
            });
    WritableRaster raster = image.getRaster();
    double[] grain = DoubleStream.generate(random::nextGaussian).limit(100_003).toArray();
    for (int i = 0; i < light.length; i++) {
      int x = i % width;
      int y = i / width;
      double far =
          (Math.pow(x - 0.4 * width, 2) + Math.pow(y - 0.3 * width, 2)) / (0.56 * width * width);
      double lit = light[i] * exposure * (1 - falloff * far) + 120 + 400 * falloff * x / width;
      double share =
          Math.max(0, Math.min(1, (lit + Math.sqrt(lit) * grain[i % grain.length]) / FULL_WELL));
      double shown = negative ? 1 - share : share;
      switch (depth) {
        case GREY_16 -> raster.setSample(x, y, 0, (int) (shown * FULL_WELL));
        case GREY_8 -> raster.setSample(x, y, 0, (int) (shown * 255));
        case COLOUR ->
            raster.setPixel(
                x, y, new double[] {60 * shown, 160 * Math.sqrt(shown), 255 * Math.sqrt(shown)});
      }
    }
    return image;
  }

  /** A picture of this plate's report, with its reference spot. A masked spot is dark. */
  public byte[] shoot(Plate plate, String format) throws IOException {
    Map<Well, double[]> intensities = new HashMap<>();
    for (WellGroup group : plate.groups()) {
      for (Well well : group.wells()) {
        intensities.put(
            well,
            plate.report().analytes().stream()
                .mapToDouble(
                    analyte ->
                        requireNonNullElse(
                            group.reading(Measure.INTENSITY, well, analyte).value(), 0.0))
                .toArray());
      }
    }
    return shoot(intensities, format);
  }
}
