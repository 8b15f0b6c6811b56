package app.wellread.support;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.assay.Numbers;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * Runs a plate from its template. Its one analyte X has a range from 1/3 to 243 in the well, and no
 * well scatters.
 */
public final class SimulatedLab {
  private static final double TOP = 243;

  private SimulatedLab() {}

  /** The report of that plate. {@code amounts} gives what each sample truly holds, by its name. */
  public static String run(Template template, int day, ToDoubleFunction<String> amounts) {
    List<String> rows =
        new ArrayList<>(
            List.of(
                "Lot,Lower Limit of Quantification,,,0.3",
                ",Upper Limit of Quantification,,," + TOP));
    template.assignments().keySet().stream()
        .sorted()
        .collect(groupingBy(template::at, LinkedHashMap::new, toList()))
        .forEach((entry, wells) -> addGroup(rows, entry, wells, amounts));
    return String.format(Locale.ROOT, "Plate: %d\nReport Created: %02d Mar 2026 10:00\n", day, day)
        + Fixtures.report("X (u)", rows.toArray(String[]::new));
  }

  private static void addGroup(
      List<String> rows,
      Template.Assignment entry,
      List<Well> wells,
      ToDoubleFunction<String> amounts) {
    WellType type = entry.type().orElseThrow();
    double dilution = requireNonNullElse(entry.dilution(), 1.0);
    double inWell =
        switch (type) {
          case STANDARD ->
              TOP / Math.pow(3, Integer.parseInt(entry.sampleId().replace("Cal ", "")) - 1);
          case NEGATIVE -> 0;
          case CONTROL -> 20;
          case SAMPLE -> amounts.applyAsDouble(entry.sampleId()) / dilution;
        };
    String cell =
        inWell > TOP
            ? "> " + TOP * dilution
            : inWell < 0.3 ? "< " + 0.3 * dilution : Double.toString(inWell * dilution);
    String name = entry.sampleId() + (dilution == 1 ? "" : " (1:" + Numbers.exact(dilution) + ")");
    for (int i = 0; i < wells.size(); i++) {
      rows.add(
          (i == 0 ? name : "")
              + ",Reduced Concentration (Replicate "
              + (i + 1)
              + "),"
              + wells.get(i)
              + ",,"
              + cell);
    }
    if (type == WellType.STANDARD) {
      rows.add(",Theoretical Concentration,,," + inWell);
    }
  }
}
