package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/**
 * How many of a group's samples are in one category.
 *
 * @param known how many have a category that is known; 0 for the indeterminate, which have no share
 * @param toCheck how many of the {@code count} rest on a value that is still to check
 */
public record CategoryShare(
    String group, Analyte analyte, String category, int count, int known, int toCheck) {
  /**
   * Group by group, with every category of the analyte, and then the indeterminate if there are
   * any.
   */
  public static List<CategoryShare> of(FinalSheet sheet, Analyte analyte) {
    List<CategoryShare> shares = new ArrayList<>();
    sheet
        .groups()
        .forEach(
            (group, samples) -> {
              Map<String, List<Category>> byName = new LinkedHashMap<>();
              sheet
                  .rules()
                  .categoriesOf(analyte.name())
                  .forEach(name -> byName.put(name, new ArrayList<>()));
              samples.stream()
                  .flatMap(sample -> sheet.category(sample, analyte).stream())
                  .forEach(
                      category ->
                          byName
                              .computeIfAbsent(category.name(), same -> new ArrayList<>())
                              .add(category));
              int known =
                  byName.values().stream().mapToInt(List::size).sum()
                      - byName.getOrDefault(Bands.INDETERMINATE, List.of()).size();
              byName.forEach(
                  (name, own) ->
                      shares.add(
                          new CategoryShare(
                              group,
                              analyte,
                              name,
                              own.size(),
                              name.equals(Bands.INDETERMINATE) ? 0 : known,
                              (int)
                                  own.stream()
                                      .filter(category -> category.status() == Status.CHECK)
                                      .count())));
            });
    return shares;
  }

  public Optional<Double> percent() {
    return known == 0 ? Optional.empty() : Optional.of(Numbers.round(100.0 * count / known, 14));
  }

  /** Wilson's 95% interval, in percent. */
  public Optional<Interval> interval() {
    if (known == 0) {
      return Optional.empty();
    }
    ConfidenceInterval wilson = IntervalUtils.getWilsonScoreInterval(known, count, 0.95);
    return Optional.of(
        new Interval(
            count == 0 ? 0 : Numbers.round(100 * wilson.getLowerBound(), 10),
            count == known ? 100 : Numbers.round(100 * wilson.getUpperBound(), 10)));
  }
}
