package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;
import java.util.List;
import java.util.Optional;

/** One sample's entry in one column of the final results, whether it was measured or derived. */
public sealed interface FinalCell extends Quantity permits FinalValue, DerivedValue {
  String sample();

  /** With its final name and unit. */
  Analyte analyte();

  /** The number, the limit or the bounds, whatever stands in for them. */
  Reading known();

  /** Whether it is a number, a limit or bounds that may go into a summary. */
  boolean isUsable();

  /** The least and the most that a usable value can be. A limit itself lies outside. */
  Interval interval();

  /** The same as its remarks without the numbers, so that the analytes of a row can share it. */
  List<String> briefRemarks();

  default boolean isStandIn() {
    return false;
  }

  /** The number of a usable value that is in range and above zero, so that it has a logarithm. */
  default Optional<Double> inRange() {
    return Optional.ofNullable(known().measured()).filter(number -> isUsable() && number > 0);
  }
}
