package app.wellread.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.analysis.curves.CurveFitter;
import app.wellread.analysis.curves.Logistic;
import app.wellread.assay.CurveOptions.Model;
import app.wellread.assay.CurveOptions.Weighting;
import app.wellread.support.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveFitterTest {
  @TempDir Path folder;

  private static double signal(double[] p, double x) {
    return p[1] + (p[0] - p[1]) / Math.pow(1 + Math.pow(x / p[2], p[3]), p[4]);
  }

  @Test
  void fitsRandomCurvesAtLeastAsWellAsTheirTrueParameters() {
    Random random = new Random(20260302);
    int asGood = 0;
    for (int i = 0; i < 1000; i++) {
      Model model = random.nextBoolean() ? Model.FOUR : Model.FIVE;
      Weighting weighting = List.of(Weighting.values()).get(random.nextInt(3));
      double top = Math.pow(10, 6 * random.nextDouble() - 1);
      double step = 2 + random.nextInt(4);
      int levels = 6 + random.nextInt(4);
      double[] truth = {
        50 + 500 * random.nextDouble(),
        20000 + 45000 * random.nextDouble(),
        top / Math.pow(step, (levels - 1) * (0.9 * random.nextDouble() - 0.1)),
        (random.nextBoolean() ? 1 : -1) * (0.5 + 2 * random.nextDouble()),
        model == Model.FOUR ? 1 : Math.exp(2.4 * random.nextDouble() - 1.2)
      };
      double noise = 0.002 + 0.1 * random.nextDouble();
      List<CurveFitter.Point> points = new ArrayList<>();
      for (int well = random.nextBoolean() ? -2 : 0; well < 2 * levels; well++) {
        int level = well / 2;
        double x = well < 0 ? 0 : top / Math.pow(step, level);
        points.add(
            new CurveFitter.Point(x, signal(truth, x) * Math.exp(noise * random.nextGaussian())));
      }
      Logistic fit = CurveFitter.fit(points, model, weighting).orElseThrow().curve();
      assertThat(model == Model.FIVE || (fit.g() == 1 && fit.b() > 0)).isTrue();
      asGood +=
          rss(new double[] {fit.a(), fit.d(), fit.c(), fit.b(), fit.g()}, points, weighting)
                  <= rss(truth, points, weighting)
              ? 1
              : 0;
    }
    System.out.println(
        asGood + " of 1000 random curves fit at least as well as their true parameters");
    assertThat(asGood).isGreaterThanOrEqualTo(995);
  }

  private static double rss(double[] curve, List<CurveFitter.Point> points, Weighting weighting) {
    return points.stream()
        .mapToDouble(
            point ->
                Math.pow(point.signal() - signal(curve, point.concentration()), 2)
                    / Math.pow(point.signal(), weighting.power()))
        .sum();
  }

  /** R simulates the data and fits it from the true parameters; we must get there from nothing. */
  @ParameterizedTest
  @CsvSource({
    "FOUR,NONE,1.1,1",
    "FOUR,INVERSE,0.8,1",
    "FOUR,INVERSE_SQUARE,1.3,1",
    "FIVE,INVERSE_SQUARE,1.2,0.6",
    "FIVE,INVERSE_SQUARE,-1.4,0.5"
  })
  void agreesWithRsNls(Model model, Weighting weighting, double b, double g) throws Exception {
    List<String> lines =
        Tools.r(
            folder,
            """
            set.seed(3); x <- rep(1000 / 3^(0:8), each = 2); start <- list(a = 200, d = 50000, c = 20, b = %s); g <- %s
            y <- with(start, d + (a - d) / (1 + (x / c)^b)^g) * exp(rnorm(18, 0, 0.02))
            if (g != 1) start$g <- g
            fit <- nls(y ~ d + (a - d) / (1 + (x / c)^b)^g, start = start, weights = 1 / y^%d, control = list(tol = 1e-6, maxiter = 500))
            cat(sprintf('%%.17g', c(x, y, coef(fit)[1:4], deviance(fit))), sep = '\\n')
            """
                .formatted(b, g, weighting.power()));
    double[] r = lines.stream().mapToDouble(Double::parseDouble).toArray();
    CurveFitter.Fit fit =
        CurveFitter.fit(
                IntStream.range(0, 18)
                    .mapToObj(i -> new CurveFitter.Point(r[i], r[18 + i]))
                    .toList(),
                model,
                weighting)
            .orElseThrow();
    double[] ours = {fit.curve().a(), fit.curve().d(), fit.curve().c(), fit.curve().b(), fit.rss()};
    IntStream.range(0, 5)
        .forEach(i -> assertThat(ours[i]).isCloseTo(r[36 + i], withinPercentage(0.01)));
  }
}
