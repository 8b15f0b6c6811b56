package app.wellread.analysis.plate;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Whether the report's average lies among its own replicates. How Q-View averages is not published,
 * so any number from the lowest well to the highest is believed.
 */
final class AverageCheck {
  /** What rounding may add, as a share of the number. */
  private static final double SLACK = 0.01;

  private AverageCheck() {}

  static Optional<Cause> of(Value value) {
    Measure measure = value.run().measure();
    Group group = value.group();
    Reading average = group.average(measure, value.analyte());
    if (value.origin() != Value.Origin.REPORTED
        || average.value() == null
        || group.replicates().size() < group.wells().size()) {
      return Optional.empty();
    }
    List<Reading> wells =
        group.replicates().stream()
            .map(
                rows ->
                    measure == Measure.INTENSITY
                        ? rows.signal(value.analyte())
                        : rows.concentration(value.analyte()))
            .filter(well -> well.flag() != Flag.MASKED)
            .toList();
    if (wells.stream().anyMatch(well -> well.value() == null)) {
      return Optional.empty();
    }
    Bounds.Side side = widened(Bounds.around(wells), average).side(average);
    return side == Bounds.Side.BELOW || side == Bounds.Side.ABOVE
        ? Optional.of(new ValueCause.AverageMismatch(average, wells))
        : Optional.empty();
  }

  private static Bounds widened(Bounds wells, Reading average) {
    double number = requireNonNull(average.value());
    double lastDigit =
        Math.pow(10, -Math.max(0, BigDecimal.valueOf(number).stripTrailingZeros().scale()));
    double slack = SLACK * Math.abs(number) + lastDigit / 2;
    return new Bounds(
        wells.low() == null ? null : wells.low() - slack,
        wells.high() == null ? null : wells.high() + slack);
  }
}
