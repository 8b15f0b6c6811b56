package app.wellread.image;

import app.wellread.assay.Point;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Maps places on a flat, square grid to the image. It allows for a shift, a turn, unequal sides, a
 * camera that looks from the side, and a lens that bends around any centre.
 *
 * <p>With the place as a complex number z, the departure from the first guess is a + bz + cz* + dz²
 * + e|z|² + fz|z|², in steps of the grid. That is linear in a to f, so least squares fits it.
 */
final class Lattice {
  private static final int TERMS = 12;

  /** How well one cell is located, in steps of the grid. */
  private static final double PRECISION = 0.01;

  /** How large a to f are expected to be. This steadies a fit to a few cells. */
  private static final double[] EXPECTED = {1, 0.05, 0.02, 0.003, 0.005, 0.001};

  private final Point origin;
  private final Point step;
  private final double[] terms;
  private final RealMatrix covariance;

  /** The guess of {@code origin} and {@code step}, corrected by the cells that have been found. */
  Lattice(Point origin, Point step, Map<Cell, Point> found) {
    this.origin = origin;
    this.step = step;
    double[][] normal = new double[TERMS][TERMS];
    double[] target = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      normal[i][i] = Math.pow(PRECISION / EXPECTED[i / 2], 2);
    }
    found.forEach(
        (cell, seen) -> {
          Point departure = inSteps(seen.minus(origin)).minus(cell.place());
          double[][] basis = basis(cell.place());
          for (int i = 0; i < TERMS; i++) {
            target[i] += basis[0][i] * departure.x() + basis[1][i] * departure.y();
            for (int j = 0; j < TERMS; j++) {
              normal[i][j] += basis[0][i] * basis[0][j] + basis[1][i] * basis[1][j];
            }
          }
        });
    covariance = MatrixUtils.inverse(MatrixUtils.createRealMatrix(normal));
    terms = covariance.operate(target);
  }

  Lattice fittedTo(Map<Cell, Point> found) {
    return new Lattice(origin, step, found);
  }

  /** The length of a step in the middle of the given places, in pixels. */
  double pitchAt(Point place) {
    return at(place.plus(new Point(0.5, 0))).minus(at(place.minus(new Point(0.5, 0)))).length();
  }

  Point at(Point place) {
    double[][] basis = basis(place);
    double across = place.x() + dot(basis[0], terms);
    double down = place.y() + dot(basis[1], terms);
    return origin.plus(
        new Point(across * step.x() - down * step.y(), across * step.y() + down * step.x()));
  }

  /** The standard error of {@link #at}, in steps. It grows away from the cells that were found. */
  double errorAt(Point place) {
    double[] basis = basis(place)[0];
    return PRECISION * Math.sqrt(2 * dot(basis, covariance.operate(basis)));
  }

  private Point inSteps(Point shift) {
    return new Point(
            shift.x() * step.x() + shift.y() * step.y(),
            shift.y() * step.x() - shift.x() * step.y())
        .times(1 / Math.pow(step.length(), 2));
  }

  /** What the real and the imaginary part of each term add across, and down. */
  private static double[][] basis(Point place) {
    double x = place.x();
    double y = place.y();
    double square = x * x + y * y;
    double[] real = {1, x, x, x * x - y * y, square, x * square};
    double[] imaginary = {0, y, -y, 2 * x * y, 0, y * square};
    double[][] basis = new double[2][TERMS];
    for (int i = 0; i < real.length; i++) {
      basis[0][2 * i] = real[i];
      basis[0][2 * i + 1] = -imaginary[i];
      basis[1][2 * i] = imaginary[i];
      basis[1][2 * i + 1] = real[i];
    }
    return basis;
  }

  private static double dot(double[] some, double[] others) {
    double sum = 0;
    for (int i = 0; i < some.length; i++) {
      sum += some[i] * others[i];
    }
    return sum;
  }
}
