package app.wellread.analysis.curves;

import static java.util.Comparator.comparingDouble;

import app.wellread.assay.CurveOptions;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Fits a 4PL or 5PL by weighted least squares. The asymptotes are linear and are solved exactly at
 * every step (variable projection), so Levenberg-Marquardt searches only centre, slope and
 * asymmetry, on a log-concentration axis scaled to run from -1 to 1.
 *
 * <p>A 5PL starts from the 4PL, so it never fits worse. It is a different family for each sign of
 * b, and both are tried. A signal of zero or less takes the weight of the dimmest positive one.
 */
public final class CurveFitter {
  /** A calibrator's nominal concentration, which may be 0, and its signal. */
  public record Point(double concentration, double signal) {}

  /** {@code rss} and {@code rSquared} are weighted as the fit was. */
  public record Fit(Logistic curve, double rss, double rSquared) {}

  /** Centre, log slope and log asymmetry stay within these, which keeps every parameter finite. */
  private static final double[] BOUNDS = {6, Math.log(200), Math.log(200)};

  private static final double[] START_SLOPES = {1, 2.2, 5, 11, 25};
  private static final int MAX_STEPS = 60;

  private final double[] position;
  private final double[] signal;
  private final double[] weight;
  private final double totalWeight;
  private final double middle;
  private final double halfRange;

  /** A trial of the nonlinear parameters, with the asymptotes that are best for it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared, and on the hot path.
  private record Trial(double[] shape, int sign, double a, double d, double rss) {}

  private CurveFitter(List<Point> points, CurveOptions.Weighting weighting) {
    DoubleSummaryStatistics logs =
        points.stream()
            .mapToDouble(Point::concentration)
            .filter(x -> x > 0)
            .map(Math::log)
            .summaryStatistics();
    middle = (logs.getMin() + logs.getMax()) / 2;
    halfRange = (logs.getMax() - logs.getMin()) / 2;
    position =
        points.stream()
            .mapToDouble(point -> (Math.log(point.concentration()) - middle) / halfRange)
            .toArray();
    signal = points.stream().mapToDouble(Point::signal).toArray();
    // A signal of zero or less has no weight of its own, and takes that of the dimmest real one.
    double dimmest = Arrays.stream(signal).filter(y -> y > 0).min().orElse(1);
    weight =
        Arrays.stream(signal)
            .map(y -> Math.pow(Math.max(y, dimmest), -weighting.power()))
            .toArray();
    totalWeight = Arrays.stream(weight).sum();
  }

  /** Empty where the points settle no curve, as with fewer than two concentrations above 0. */
  public static Optional<Fit> fit(
      List<Point> points, CurveOptions.Model model, CurveOptions.Weighting weighting) {
    CurveFitter fitter = new CurveFitter(points, weighting);
    if (!(fitter.halfRange > 0)) {
      return Optional.empty();
    }
    Trial best = fitter.starts().map(fitter::refine).min(comparingDouble(Trial::rss)).orElseThrow();
    if (model == CurveOptions.Model.FIVE) {
      // The 4PL is the g = 1 member of both 5PL families, so neither can end up worse than it.
      double[] shape = {best.shape()[0], best.shape()[1], 0};
      best =
          Stream.of(1, -1)
              .map(sign -> fitter.refine(fitter.evaluate(shape, sign, null)))
              .min(comparingDouble(Trial::rss))
              .orElseThrow();
    }
    return fitter.finish(best);
  }

  /** From a coarse grid, the best centre for each slope; of those, the two best. */
  private Stream<Trial> starts() {
    return Arrays.stream(START_SLOPES)
        .mapToObj(
            slope ->
                IntStream.rangeClosed(-5, 5)
                    .mapToObj(
                        step -> evaluate(new double[] {step * 0.27, Math.log(slope)}, 1, null))
                    .min(comparingDouble(Trial::rss))
                    .orElseThrow())
        .sorted(comparingDouble(Trial::rss))
        .limit(2);
  }

  private Trial refine(Trial start) {
    Trial[] best = {start};
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(1)
          .withCostRelativeTolerance(1e-11)
          .withOrthoTolerance(1e-9)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start.shape())
                  .target(new double[signal.length])
                  .model(shape -> linearise(shape, best))
                  .maxIterations(MAX_STEPS)
                  .maxEvaluations(4 * MAX_STEPS)
                  .build());
    } catch (MathIllegalStateException e) {
      // Out of steps on a ridge where the fit hardly changes: the best trial so far stands.
    }
    return best[0];
  }

  private Pair<RealVector, RealMatrix> linearise(RealVector shape, Trial[] best) {
    double[][] columns = new double[shape.getDimension() + 1][signal.length];
    Trial trial = evaluate(shape.toArray(), best[0].sign(), columns);
    if (trial.rss() < best[0].rss()) {
      best[0] = trial;
    }
    return new Pair<>(
        new ArrayRealVector(columns[0], false),
        new Array2DRowRealMatrix(Arrays.copyOfRange(columns, 1, columns.length), false)
            .transpose());
  }

  /** If {@code columns} is given, it receives the weighted residuals and then their derivatives. */
  private Trial evaluate(double[] asked, int sign, double @Nullable [][] columns) {
    double[] shape = new double[asked.length];
    Arrays.setAll(shape, k -> Math.max(-BOUNDS[k], Math.min(BOUNDS[k], asked[k])));
    double slope = sign * Math.exp(shape[1]);
    double g = shape.length > 2 ? Math.exp(shape[2]) : 1;
    double[] share = new double[signal.length];
    for (int i = 0; i < share.length; i++) {
      double t = Math.max(-1e6, Math.min(1e6, slope * (position[i] - shape[0])));
      double tail = Math.exp(-Math.abs(t));
      double softplus = Math.max(t, 0) + Math.log(1 + tail);
      share[i] = Math.exp(-g * softplus);
      if (columns != null) {
        double byT = -g * share[i] * (t > 0 ? 1 : tail) / (1 + tail);
        columns[1][i] = -byT * slope;
        columns[2][i] = byT * t;
        if (shape.length > 2) {
          columns[3][i] = -g * softplus * share[i];
        }
      }
    }
    double[] residuals = signal.clone();
    double span = removeLine(residuals, share);
    double d = mean(signal) - span * mean(share);
    double rss = 0;
    for (int i = 0; i < residuals.length; i++) {
      rss += residuals[i] * residuals[i];
    }
    if (columns != null) {
      columns[0] = residuals;
      for (int k = 0; k < shape.length; k++) {
        double[] column = columns[k + 1];
        double scale = Math.abs(asked[k]) > BOUNDS[k] ? 0 : -span;
        removeLine(column, share);
        Arrays.setAll(column, i -> column[i] * scale);
      }
    }
    return new Trial(shape, sign, d + span, d, rss);
  }

  /**
   * Replaces {@code y} by its weighted residuals from the best line in {@code x}; returns the
   * slope.
   */
  private double removeLine(double[] y, double[] x) {
    double meanX = mean(x);
    double meanY = mean(y);
    double xx = 0;
    double xy = 0;
    for (int i = 0; i < x.length; i++) {
      xx += weight[i] * (x[i] - meanX) * (x[i] - meanX);
      xy += weight[i] * (x[i] - meanX) * (y[i] - meanY);
    }
    double slope = xx > 1e-16 * totalWeight ? xy / xx : 0;
    for (int i = 0; i < x.length; i++) {
      y[i] = Math.sqrt(weight[i]) * (y[i] - meanY - slope * (x[i] - meanX));
    }
    return slope;
  }

  private double mean(double[] values) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weight[i] * values[i];
    }
    return sum / totalWeight;
  }

  private Optional<Fit> finish(Trial best) {
    double[] shape = best.shape();
    Logistic curve =
        new Logistic(
            best.a(),
            best.d(),
            Math.exp(middle + halfRange * shape[0]),
            best.sign() * Math.exp(shape[1]) / halfRange,
            shape.length > 2 ? Math.exp(shape[2]) : 1);
    double mean = mean(signal);
    double total =
        IntStream.range(0, signal.length)
            .mapToDouble(i -> weight[i] * (signal[i] - mean) * (signal[i] - mean))
            .sum();
    double rSquared = 1 - best.rss() / total;
    boolean sound =
        DoubleStream.of(curve.a(), curve.d(), curve.c(), curve.b(), best.rss(), rSquared)
                .allMatch(Double::isFinite)
            && curve.c() > 0
            && curve.a() != curve.d();
    return sound ? Optional.of(new Fit(curve, best.rss(), rSquared)) : Optional.empty();
  }
}
