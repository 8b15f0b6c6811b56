package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Stats;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A geometric mean with its 95% t interval, which a single number does not have.
 *
 * @param onStandIns whether some of its numbers stand in for values out of range
 */
public record GeometricMean(double mean, Bounds interval, boolean onStandIns) {

  /** One of its three numbers, with the mark that they share. */
  private record Part(double number, boolean onStandIns) implements Quantity {
    @Override
    public Reading reading() {
      return new Reading("", Numbers.round(number, 14), Flag.NONE);
    }

    @Override
    public boolean computed() {
      return true;
    }

    @Override
    public String suffix() {
      return onStandIns ? STAND_IN : "";
    }
  }

  /** Of numbers above zero; empty if there are none. */
  static Optional<GeometricMean> of(List<Double> numbers, boolean onStandIns) {
    return Stats.of(numbers.stream().map(Math::log).toList())
        .map(logs -> new GeometricMean(Math.exp(logs.mean()), interval(logs), onStandIns));
  }

  private static Bounds interval(Stats logs) {
    Double sd = logs.sd();
    if (sd == null) {
      return Bounds.NONE;
    }
    double reach =
        new TDistribution(null, logs.n() - 1, 1e-12).inverseCumulativeProbability(0.975)
            * sd
            / Math.sqrt(logs.n());
    return new Bounds(Math.exp(logs.mean() - reach), Math.exp(logs.mean() + reach));
  }

  public @Nullable Quantity marked(@Nullable Double number) {
    return number == null || !Double.isFinite(number) ? null : new Part(number, onStandIns);
  }
}
