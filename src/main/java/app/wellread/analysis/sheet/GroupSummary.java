package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One analyte in one group of samples.
 *
 * @param values the usable ones, limits included
 * @param missing how many samples have none
 */
public record GroupSummary(String group, Analyte analyte, List<FinalValue> values, int missing) {
  /** In the order of the groups. */
  public static List<GroupSummary> of(FinalSheet sheet, Analyte analyte) {
    return sheet.groups().entrySet().stream()
        .map(
            group -> {
              List<FinalValue> usable =
                  group.getValue().stream()
                      .flatMap(sample -> sheet.value(sample, analyte).stream())
                      .filter(FinalValue::isUsable)
                      .toList();
              return new GroupSummary(
                  group.getKey(), analyte, usable, group.getValue().size() - usable.size());
            })
        .toList();
  }

  public long below() {
    return values.stream().filter(value -> value.best().value().isBelowRange()).count();
  }

  public long above() {
    return values.stream().filter(value -> value.best().value().isAboveRange()).count();
  }

  public long toCheck() {
    return values.stream().filter(value -> value.status() == Status.CHECK).count();
  }

  /**
   * As R's default takes it, with every limit at its lowest and then at its highest. Empty without
   * values.
   */
  public Optional<Interval> quantile(double share) {
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Interval(quantile(share, Interval::low), quantile(share, Interval::high)));
  }

  /** Commons Math gives no number where a neighbour that has no weight is infinite. */
  private double quantile(double share, ToDoubleFunction<Interval> end) {
    double[] sorted = values.stream().map(FinalValue::interval).mapToDouble(end).sorted().toArray();
    double place = share * (sorted.length - 1);
    int below = (int) place;
    double weight = place - below;
    return weight == 0
        ? sorted[below]
        : Numbers.round((1 - weight) * sorted[below] + weight * sorted[below + 1], 14);
  }
}
