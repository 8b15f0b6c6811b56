package app.wellread.analysis.plate;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks values against the range that this plate's calibrators support. A sample beyond that range
 * is given as a limit, and not as a number.
 */
final class PlateRange {
  private PlateRange() {}

  /**
   * Where the value, or Q-View's limit for it, lies beyond the range. The end calibrators
   * themselves may read off by their tolerance, so a value may too.
   */
  static Optional<Cause> check(EditedPlate plate, Value value) {
    Recovery recovery = value.run().recovery();
    if (!value.group().isMeasured() || !recovery.isUsable()) {
      return Optional.empty();
    }
    double dilution = value.group().dilutionFactor();
    double margin = plate.threshold(Threshold.RECOVERY_AT_LIMITS) / 100;
    Bounds range = recovery.range().times(dilution, dilution);
    Bounds.Side side = side(value, range.times(1 - margin, 1 + margin));
    boolean isSample = value.group().type() == WellType.SAMPLE;
    if ((side != Bounds.Side.BELOW && side != Bounds.Side.ABOVE)
        || (!isSample && value.reading().measured() == null)) {
      return Optional.empty();
    }
    Reading limit =
        side == Bounds.Side.BELOW
            ? limit(requireNonNull(range.low()), Flag.BELOW)
            : limit(requireNonNull(range.high()), Flag.ABOVE);
    return Optional.of(new ValueCause.OutsideRange(value, range, isSample ? limit : null));
  }

  /** Wells that give no single number, such as 2 and &lt; 1, may still all lie beyond one end. */
  private static Bounds.Side side(Value value, Bounds range) {
    Reading whole = withLimit(value, value.reading());
    List<Bounds.Side> sides =
        (whole.value() != null
                ? Stream.of(whole)
                : value.used().stream().map(well -> withLimit(value, well.reading())))
            .map(range::side)
            .distinct()
            .toList();
    return sides.size() == 1 ? sides.get(0) : Bounds.Side.UNKNOWN;
  }

  /**
   * Incalculable Low or High as Q-View's limit, where that is known. Any other reading stays as it
   * is.
   */
  static Reading withLimit(Value value, Reading reading) {
    Bounds limits = value.run().limits();
    Double end =
        reading.isBelowRange() ? limits.low() : reading.isAboveRange() ? limits.high() : null;
    return reading.value() != null || end == null
        ? reading
        : limit(
            end * value.group().dilutionFactor(), reading.isBelowRange() ? Flag.BELOW : Flag.ABOVE);
  }

  private static Reading limit(double amount, Flag flag) {
    return new Reading("", Numbers.round(amount, 12), flag);
  }
}
