package app.wellread.image;

import app.wellread.assay.Point;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The spots that every well has, found in the sum of the cells. All lengths are in steps of the
 * grid.
 *
 * @param centre of the well, from the middle of its cell
 * @param spots from the centre of the well
 */
record SpotPattern(Point centre, List<Point> spots, double radius) {
  private static final int SIDE = Patch.SIDE;

  /** How far a peak must stand above the way to any higher one, as a share of the whole range. */
  private static final double PROMINENCE = 0.15;

  private static final int LARGEST_SPOT = SIDE * SIDE / 10;
  private static final int MOST_SPOTS = 40;

  /** The sum wraps around, since a cell may begin in the middle of a well. */
  static Optional<SpotPattern> in(float[] sum) {
    float[] smooth = smoothed(sum);
    DoubleSummaryStatistics range =
        IntStream.range(0, smooth.length).mapToDouble(i -> smooth[i]).summaryStatistics();
    double drop = PROMINENCE * (range.getMax() - range.getMin());
    List<Point> peaks =
        IntStream.range(0, smooth.length)
            .filter(i -> smooth[i] > drop)
            .boxed()
            .flatMap(i -> summit(smooth, i, drop).stream())
            .toList();
    if (peaks.isEmpty() || peaks.size() > MOST_SPOTS) {
      return Optional.empty();
    }
    Point centre = new Point(middle(peaks, Point::x), middle(peaks, Point::y));
    List<Point> spots = peaks.stream().map(peak -> wrapped(peak.minus(centre))).toList();
    double radius =
        new Median().evaluate(peaks.stream().mapToDouble(peak -> radius(smooth, peak)).toArray());
    return Optional.of(new SpotPattern(centre, spots, radius));
  }

  private static float get(float[] sum, int x, int y) {
    return sum[Math.floorMod(y, SIDE) * SIDE + Math.floorMod(x, SIDE)];
  }

  private static float[] smoothed(float[] sum) {
    float[] smooth = new float[sum.length];
    for (int i = 0; i < sum.length; i++) {
      int x = i % SIDE;
      int y = i / SIDE;
      smooth[i] =
          (2 * sum[i]
                  + get(sum, x - 1, y)
                  + get(sum, x + 1, y)
                  + get(sum, x, y - 1)
                  + get(sum, x, y + 1))
              / 6;
    }
    return smooth;
  }

  /**
   * The middle of what lies within {@code drop} of a sample, if that is small and has none higher.
   */
  private static Optional<Point> summit(float[] sum, int start, double drop) {
    Set<Cell> top = new HashSet<>();
    Deque<Cell> open = new ArrayDeque<>(List.of(new Cell(start % SIDE, start / SIDE)));
    while (!open.isEmpty()) {
      Cell sample = open.remove();
      int x = sample.across();
      int y = sample.down();
      float value = get(sum, x, y);
      boolean earlier = Math.floorMod(y, SIDE) * SIDE + Math.floorMod(x, SIDE) < start;
      if (value > sum[start] || (value == sum[start] && earlier) || top.size() > LARGEST_SPOT) {
        return Optional.empty();
      }
      if (value > sum[start] - drop && top.add(sample)) {
        open.addAll(
            List.of(
                new Cell(x - 1, y), new Cell(x + 1, y), new Cell(x, y - 1), new Cell(x, y + 1)));
      }
    }
    Point middle =
        top.stream().map(Cell::place).reduce(new Point(0, 0), Point::plus).times(1.0 / top.size());
    return Optional.of(wrapped(new Point(Patch.offset(middle.x()), Patch.offset(middle.y()))));
  }

  /** Along one axis, the place opposite the widest gap between spots, which is the wells' wall. */
  private static double middle(List<Point> peaks, ToDoubleFunction<Point> axis) {
    double[] places = peaks.stream().mapToDouble(axis).sorted().toArray();
    double widest = 0;
    double middle = 0;
    for (int i = 0; i < places.length; i++) {
      double gap = (i + 1 < places.length ? places[i + 1] : places[0] + 1) - places[i];
      if (gap > widest) {
        widest = gap;
        middle = places[i] + gap / 2 + 0.5;
      }
    }
    return middle - Math.rint(middle);
  }

  private static Point wrapped(Point offset) {
    return new Point(offset.x() - Math.rint(offset.x()), offset.y() - Math.rint(offset.y()));
  }

  /** The distance at which a spot has fallen to a third of its height. */
  private static double radius(float[] sum, Point peak) {
    double radius = 0;
    while (radius < 0.2 && around(sum, peak, radius) > around(sum, peak, 0) / 3) {
      radius += 0.25 / SIDE;
    }
    return radius;
  }

  private static double around(float[] sum, Point peak, double radius) {
    return IntStream.range(0, 16)
        .mapToDouble(
            i ->
                get(
                    sum,
                    (int) Math.floor((peak.x() + 0.5 + radius * Math.cos(i * Math.PI / 8)) * SIDE),
                    (int) Math.floor((peak.y() + 0.5 + radius * Math.sin(i * Math.PI / 8)) * SIDE)))
        .average()
        .orElseThrow();
  }
}
