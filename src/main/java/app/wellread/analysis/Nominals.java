package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Statistic;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The calibrators' nominal concentrations: the report's, or else from the user's top calibrator.
 */
public final class Nominals {
  private static final Pattern LEVEL = Pattern.compile("(?<!\\d)(\\d{1,2})$");

  private Nominals() {}

  /** Whether the report lacks them, so that the user has to type the top calibrator. */
  public static boolean needsTop(Plate plate, Analyte analyte) {
    List<WellGroup> standards = plate.groups(WellType.STANDARD);
    return standards.stream().allMatch(group -> reported(group, analyte) == null)
        && standards.stream()
            .anyMatch(group -> !group.measured(Measure.INTENSITY, analyte).isEmpty());
  }

  /** Whether the calibrators' labels give their dilutions, so that no factor is needed. */
  public static boolean hasLabelledSteps(Plate plate) {
    return plate.groups(WellType.STANDARD).stream()
            .map(WellGroup::dilutionFactor)
            .distinct()
            .count()
        > 1;
  }

  static @Nullable Double of(Plate plate, Analyte analyte, WellGroup group) {
    Double reported = reported(group, analyte);
    CurveOptions options = plate.choices().curves();
    Double top = options.topCalibrators().get(analyte.name());
    if (reported != null || top == null || !needsTop(plate, analyte)) {
      return reported;
    }
    List<WellGroup> standards = plate.groups(WellType.STANDARD);
    if (hasLabelledSteps(plate)) {
      // One unlabelled calibrator among labelled ones is the neat one; several are unknown.
      boolean unclear =
          group.dilution() == null
              && standards.stream()
                      .filter(other -> other.dilutionFactor() == 1)
                      .map(WellGroup::name)
                      .distinct()
                      .count()
                  > 1;
      return unclear
          ? null
          : Numbers.round(
              top
                  * standards.stream().mapToDouble(WellGroup::dilutionFactor).min().orElse(1)
                  / group.dilutionFactor(),
              12);
    }
    Double factor = options.dilutionFactor();
    OptionalInt level = level(group);
    if (factor == null || level.isEmpty()) {
      return null;
    }
    int first =
        standards.stream()
            .flatMapToInt(other -> level(other).stream())
            .filter(number -> number > 0)
            .min()
            .orElse(1);
    return level.getAsInt() == 0
        ? 0
        : Numbers.round(top / Math.pow(factor, level.getAsInt() - first), 12);
  }

  private static OptionalInt level(WellGroup group) {
    Matcher level = LEVEL.matcher(group.sampleId());
    return level.find() ? OptionalInt.of(Integer.parseInt(level.group(1))) : OptionalInt.empty();
  }

  private static @Nullable Double reported(WellGroup group, Analyte analyte) {
    List<Double> values =
        group.rows().stream()
            .filter(row -> row.label().measure() == Measure.THEORETICAL)
            .filter(
                row ->
                    row.label().statistic() != Statistic.STD_DEV
                        && row.label().statistic() != Statistic.CV)
            .map(row -> row.reading(analyte).measured())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return values.size() == 1 && values.get(0) >= 0 ? values.get(0) : null;
  }
}
