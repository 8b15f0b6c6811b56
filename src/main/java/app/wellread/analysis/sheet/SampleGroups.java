package app.wellread.analysis.sheet;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Splits samples by columns of the sample sheet. The spellings of one value are one group. */
final class SampleGroups {
  private static final String NO_GROUP = "(not given)";

  private SampleGroups() {}

  /**
   * {@code order} gives the values of a column, first to last. Without a column, there is one of
   * all samples.
   */
  static Map<String, List<String>> of(
      List<String> samples,
      SampleJoin join,
      List<Integer> columns,
      Function<Integer, List<SheetCell>> order) {
    Map<String, List<String>> groups =
        Map.of(columns.isEmpty() ? FinalSheet.EVERY_SAMPLE : "", samples);
    for (int column : columns) {
      Map<SheetCell, Integer> places = new HashMap<>();
      order.apply(column).forEach(cell -> places.putIfAbsent(cell, places.size()));
      Map<SheetCell, String> names = new HashMap<>(Map.of(SheetCell.NOTHING, NO_GROUP));
      samples.forEach(
          sample -> names.putIfAbsent(join.meaning(sample, column), join.cell(sample, column)));
      Map<String, List<String>> finer = new LinkedHashMap<>();
      groups.forEach(
          (name, own) ->
              own.stream()
                  .sorted(
                      comparingInt(
                          sample ->
                              places.getOrDefault(join.meaning(sample, column), places.size())))
                  .forEachOrdered(
                      sample ->
                          finer
                              .computeIfAbsent(
                                  (name.isEmpty() ? "" : name + " · ")
                                      + names.get(join.meaning(sample, column)),
                                  same -> new ArrayList<>())
                              .add(sample)));
      groups = finer;
    }
    return groups;
  }
}
