package app.wellread.analysis.common;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Source;
import app.wellread.assay.Statistic;
import app.wellread.assay.WellGroup;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the report gives for one group and analyte, before any edit or judgement.
 *
 * @param computed whether the number is Wellread's mean of the replicates, not a value from Q-View
 */
public record ReportedValue(Reading reading, boolean computed) implements Quantity {
  private static final ReportedValue NONE = new ReportedValue(Reading.ABSENT, false);

  /** Concentration, unless Q-View gave none for this analyte. */
  public static Measure measure(Plate plate, Analyte analyte) {
    boolean quantitative = !analyte.isQualitative() && plate.hasConcentrations();
    return quantitative ? Measure.CONCENTRATION : Measure.INTENSITY;
  }

  /** Q-View's own average or reduced value, else the mean of the replicates. */
  public static ReportedValue of(Plate plate, WellGroup group, Analyte analyte, Measure measure) {
    List<ReportRow> bare =
        group.rows().stream()
            .filter(
                row ->
                    row.label().measure() == measure
                        && row.label().statistic() == Statistic.REDUCED)
            .toList();
    // Several bare rows are the group's wells one by one, and so are replicates.
    Optional<Reading> reported =
        Stream.concat(
                group.row(measure, Statistic.AVERAGE).stream(),
                bare.size() == 1 ? bare.stream() : Stream.empty())
            .map(row -> row.reading(analyte))
            .filter(reading -> reading.flag() != Flag.MISSING)
            .findFirst();
    if (reported.isPresent()) {
      return new ReportedValue(reported.get(), false);
    }
    // Where salvage lost the average, it may have lost a replicate too.
    if (plate.source().method() == Source.Method.SALVAGE && plate.hasAverages()) {
      return NONE;
    }
    return combine(group.replicates(measure).stream().map(row -> row.reading(analyte)).toList());
  }

  /** A masked replicate is left out, as its user meant. A limit is never averaged with anything. */
  public static ReportedValue combine(List<Reading> cells) {
    List<Reading> replicates = cells.stream().filter(cell -> cell.flag() != Flag.MISSING).toList();
    List<Reading> used =
        replicates.stream().filter(reading -> reading.flag() != Flag.MASKED).toList();
    if (used.isEmpty()) {
      return replicates.isEmpty() ? NONE : new ReportedValue(replicates.get(0), false);
    }
    List<Double> numbers = used.stream().map(Reading::measured).filter(Objects::nonNull).toList();
    if (numbers.size() == used.size() && replicates.size() > 1) {
      double mean = Numbers.round(new Stats(numbers).mean(), 14);
      return new ReportedValue(new Reading(Numbers.exact(mean), mean, Flag.NONE), true);
    } else if (used.stream().allMatch(used.get(0)::agreesWith)) {
      return new ReportedValue(used.get(0), false);
    } else if (used.stream().allMatch(Reading::isAboveRange)
        || used.stream().allMatch(Reading::isBelowRange)) {
      // The limit that holds for every one of these replicates.
      return new ReportedValue(
          used.stream()
              .filter(reading -> reading.value() != null)
              .min(
                  comparingDouble(
                      reading ->
                          (reading.isAboveRange() ? 1 : -1) * requireNonNull(reading.value())))
              .orElse(used.get(0)),
          false);
    }
    return new ReportedValue(
        Reading.flagged(used.stream().map(Reading::text).collect(joining("; ")), Flag.INCALCULABLE),
        false);
  }
}
