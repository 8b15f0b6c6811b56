package app.wellread.web;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.Dilutions;
import app.wellread.assay.Numbers;
import app.wellread.web.ui.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the page shows of a study, read from its screens as a user would.
 *
 * @param finals each sample's final values and categories, with their marks
 * @param runs the same for the groups of the plate that is shown
 * @param repeats "sample dilution" for each tube of the next plate
 */
record PageFacts(Map<String, List<String>> finals, List<List<String>> runs, Set<String> repeats) {
  static PageFacts of(PageUser user) {
    Map<String, List<String>> finals = new LinkedHashMap<>();
    cells(user.results()).forEach(row -> finals.put(row.get(0), row.subList(1, row.size())));
    user.nextPlate();
    Set<String> repeats =
        user.all(Sheet.class).findAny().isEmpty()
            ? Set.of()
            : cells(user).stream()
                .filter(row -> row.get(0).endsWith("Yes"))
                .map(
                    row ->
                        tube(
                            row.get(1),
                            Dilutions.factorIn(row.get(2).replace(Quantity.EDITED, ""))))
                .collect(toSet());
    return new PageFacts(finals, cells(user.runs()), repeats);
  }

  private static List<List<String>> cells(PageUser user) {
    return user.rows().stream().map(row -> List.of(row.split("\\|", -1))).toList();
  }

  static String tube(String sample, Object dilution) {
    return sample + " " + Numbers.exact(Double.parseDouble(dilution.toString()));
  }

  long samplesToRepeat() {
    return repeats.stream().map(tube -> tube.replaceFirst(" \\S+$", "")).distinct().count();
  }
}
