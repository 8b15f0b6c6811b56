package app.wellread.image;

import app.wellread.assay.Point;
import java.util.Optional;

/** One cell of a {@link Relief}, straightened to a square of samples, with a margin around it. */
final class Patch {
  /** Samples along a cell. */
  static final int SIDE = 40;

  /** How far a cell is looked for from where it is expected, in samples. */
  private static final int MARGIN = 4;

  private static final int FULL = SIDE + 2 * MARGIN;

  /** Where a pattern fits best, in steps of the grid, and the correlation there. */
  record Match(Point shift, double correlation) {}

  private final float[] samples = new float[FULL * FULL];

  Patch(Relief relief, Lattice lattice, Point place) {
    Point centre = lattice.at(place);
    Point across =
        lattice.at(place.plus(new Point(0.5, 0))).minus(lattice.at(place.minus(new Point(0.5, 0))));
    Point down =
        lattice.at(place.plus(new Point(0, 0.5))).minus(lattice.at(place.minus(new Point(0, 0.5))));
    for (int i = 0; i < samples.length; i++) {
      double u = offset(i % FULL - MARGIN);
      double v = offset(i / FULL - MARGIN);
      samples[i] =
          relief.at(
              centre.x() + u * across.x() + v * down.x(),
              centre.y() + u * across.y() + v * down.y());
    }
  }

  /** From the middle of the cell to a sample, in steps of the grid. */
  static double offset(double sample) {
    return (sample + 0.5) / SIDE - 0.5;
  }

  /** Adds the cell itself, without its margin, to a sum of cells. */
  void addTo(float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += samples[(i / SIDE + MARGIN) * FULL + i % SIDE + MARGIN];
    }
  }

  /** Empty if the best fit lies at the edge of the margin, and so is no peak. */
  Optional<Match> match(float[] pattern) {
    int shifts = 2 * MARGIN + 1;
    double[] products = new double[shifts * shifts];
    int best = 0;
    for (int i = 0; i < products.length; i++) {
      products[i] = product(pattern, i % shifts, i / shifts);
      best = products[i] > products[best] ? i : best;
    }
    int x = best % shifts;
    int y = best / shifts;
    if (Math.min(x, y) == 0 || Math.max(x, y) == shifts - 1) {
      return Optional.empty();
    }
    Point shift =
        new Point(
            x - MARGIN + vertex(products[best - 1], products[best], products[best + 1]),
            y - MARGIN + vertex(products[best - shifts], products[best], products[best + shifts]));
    return Optional.of(new Match(shift.times(1.0 / SIDE), correlation(pattern, x, y)));
  }

  /** Where the parabola through three neighbours peaks, from the middle one. */
  private static double vertex(double before, double peak, double after) {
    return (before - after) / (2 * (before - 2 * peak + after));
  }

  private double product(float[] pattern, int left, int top) {
    float sum = 0;
    for (int row = 0; row < SIDE; row++) {
      int start = (row + top) * FULL + left;
      for (int column = 0; column < SIDE; column++) {
        sum += pattern[row * SIDE + column] * samples[start + column];
      }
    }
    return sum;
  }

  private double correlation(float[] pattern, int left, int top) {
    Correlation correlation = new Correlation();
    for (int i = 0; i < pattern.length; i++) {
      correlation.add(pattern[i], samples[(i / SIDE + top) * FULL + i % SIDE + left]);
    }
    return correlation.value();
  }
}
