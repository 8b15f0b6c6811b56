package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte in one group of samples.
 *
 * @param values the usable ones, limits included
 * @param missing how many samples have none
 */
public record GroupSummary(String group, Analyte analyte, List<FinalCell> values, int missing) {
  /** In the order of the groups. */
  public static List<GroupSummary> of(FinalSheet sheet, Analyte analyte) {
    return sheet.groups().entrySet().stream()
        .map(group -> of(sheet, group.getKey(), group.getValue(), analyte))
        .toList();
  }

  public static GroupSummary of(
      FinalSheet sheet, String group, List<String> samples, Analyte analyte) {
    List<FinalCell> usable =
        samples.stream()
            .flatMap(sample -> sheet.value(sample, analyte).stream())
            .filter(FinalCell::isUsable)
            .toList();
    return new GroupSummary(group, analyte, usable, samples.size() - usable.size());
  }

  /** Of its usable values; null without any. */
  public @Nullable Double percent(long count) {
    return values.isEmpty() ? null : Numbers.round(100.0 * count / values.size(), 14);
  }

  /** Empty unless every value is a number above zero, or has one that stands in for it. */
  public Optional<GeometricMean> geometricMean() {
    List<Double> numbers =
        values.stream()
            .flatMap(value -> Stream.ofNullable(value.reading().measured()))
            .filter(number -> number > 0)
            .toList();
    return numbers.size() < values.size()
        ? Optional.empty()
        : GeometricMean.of(numbers, values.stream().anyMatch(FinalCell::isStandIn));
  }

  public long below() {
    return values.stream().filter(value -> value.known().isBelowRange()).count();
  }

  public long above() {
    return values.stream().filter(value -> value.known().isAboveRange()).count();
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
    double[] sorted = values.stream().map(FinalCell::interval).mapToDouble(end).sorted().toArray();
    double place = share * (sorted.length - 1);
    int below = (int) place;
    double weight = place - below;
    return weight == 0
        ? sorted[below]
        : Numbers.round((1 - weight) * sorted[below] + weight * sorted[below + 1], 14);
  }
}
