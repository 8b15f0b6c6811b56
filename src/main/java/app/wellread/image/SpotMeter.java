package app.wellread.image;

import app.wellread.assay.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Measures how bright each spot of a cell is above its ground, once for each cell. */
final class SpotMeter {
  private static final List<Point> CORNERS =
      List.of(
          new Point(-0.48, -0.48),
          new Point(0.48, -0.48),
          new Point(-0.48, 0.48),
          new Point(0.48, 0.48));

  private final Pixels image;
  private final Lattice lattice;
  private final SpotPattern pattern;
  private final int brightest;
  private final Map<Cell, double[]> measured = new HashMap<>();

  SpotMeter(Pixels image, Lattice lattice, SpotPattern pattern) {
    this.image = image;
    this.lattice = lattice;
    this.pattern = pattern;
    brightest = image.quantile(1);
  }

  int spots() {
    return pattern.spots().size();
  }

  /** The centre of the cell's well, on the grid. */
  Point centre(Cell cell) {
    return cell.place().plus(pattern.centre());
  }

  boolean isInFrame(Cell cell) {
    return image.contains(lattice.at(centre(cell)));
  }

  /** NaN for a spot outside the image. All saturated spots are equally bright. */
  double brightness(Cell cell, int spot) {
    return measured.computeIfAbsent(cell, this::measure)[spot];
  }

  private double[] measure(Cell cell) {
    double ground = median(CORNERS.stream().flatMap(corner -> around(centre(cell).plus(corner))));
    return pattern.spots().stream()
        .map(centre(cell)::plus)
        .mapToDouble(
            place -> image.contains(lattice.at(place)) ? median(around(place)) : Double.NaN)
        .map(level -> level >= 0.98 * brightest ? brightest : level - ground)
        .toArray();
  }

  /** Nine places well inside a spot. Their median is not moved by a speck of dust. */
  private Stream<Point> around(Point place) {
    return IntStream.range(0, 9)
        .mapToObj(
            i -> new Cell(i % 3 - 1, i / 3 - 1).place().times(0.35 * pattern.radius()).plus(place));
  }

  private double median(Stream<Point> places) {
    return new Median().evaluate(places.map(lattice::at).mapToDouble(image::at).toArray());
  }
}
