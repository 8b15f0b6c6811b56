package app.wellread.assay;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for Wellread's own standard curves.
 *
 * @param model null for the one that the report names
 * @param exclusions on a plate, another view of its edits that exclude wells for one analyte
 * @param topCalibrators by analyte, for reports without theoretical concentrations
 * @param dilutionFactor the step between calibrators, where their labels give no dilution
 * @param topLevel which end of the numbered calibrators is the top; null to go by the plate
 */
public record CurveOptions(
    @Nullable Model model,
    Weighting weighting,
    Set<Exclusion> exclusions,
    Map<String, Double> topCalibrators,
    @Nullable Double dilutionFactor,
    @Nullable TopLevel topLevel) {
  public static final CurveOptions STANDARD =
      new CurveOptions(null, Weighting.INVERSE_SQUARE, Set.of(), Map.of(), null);

  /** The logistic family, by its number of parameters. */
  public enum Model implements Named {
    FOUR(4),
    FIVE(5);

    private final int parameters;

    Model(int parameters) {
      this.parameters = parameters;
    }

    public int parameters() {
      return parameters;
    }

    @Override
    public String id() {
      return parameters + "PL";
    }
  }

  /** The weight of a calibrator's squared residual, where y is its observed signal. */
  public enum Weighting implements Named {
    NONE("none", 0),
    INVERSE("1/y", 1),
    INVERSE_SQUARE("1/y2", 2);

    private final String id;
    private final int power;

    Weighting(String id, int power) {
      this.id = id;
      this.power = power;
    }

    @Override
    public String id() {
      return id;
    }

    public int power() {
      return power;
    }

    public String title() {
      return this == NONE ? "unweighted" : id.replace('2', '²');
    }
  }

  /**
   * Whether the calibrator with the lowest number is the strongest, or the one with the highest.
   */
  public enum TopLevel implements Named {
    FIRST,
    LAST
  }

  /** A calibrator well that the user left out of one analyte's fit. */
  public record Exclusion(String analyte, Well well) {}

  public CurveOptions {
    exclusions = Set.copyOf(exclusions);
    topCalibrators = Map.copyOf(topCalibrators);
    if (!topCalibrators.values().stream().allMatch(top -> top > 0 && top < 1e30)) {
      throw new IllegalArgumentException("A top calibrator must be a concentration above 0");
    }
    if (dilutionFactor != null && !(dilutionFactor > 1 && dilutionFactor <= 1000)) {
      throw new IllegalArgumentException("The dilution factor must be above 1, and 1000 at most");
    }
  }

  /**
   * Options that leave it to the plate to show which calibrator is the top.
   *
   * @throws IllegalArgumentException if a top calibrator is not above 0, or the factor is not above
   *     1 and at most 1000
   */
  public CurveOptions(
      @Nullable Model model,
      Weighting weighting,
      Set<Exclusion> exclusions,
      Map<String, Double> topCalibrators,
      @Nullable Double dilutionFactor) {
    this(model, weighting, exclusions, topCalibrators, dilutionFactor, null);
  }

  CurveOptions withExclusions(Set<Exclusion> other) {
    return new CurveOptions(model, weighting, other, topCalibrators, dilutionFactor, topLevel);
  }

  public CurveOptions withTopLevel(@Nullable TopLevel level) {
    return new CurveOptions(model, weighting, exclusions, topCalibrators, dilutionFactor, level);
  }

  public List<Exclusion> sortedExclusions() {
    return exclusions.stream()
        .sorted(comparing(Exclusion::analyte).thenComparing(Exclusion::well))
        .toList();
  }

  public CurveOptions withFit(@Nullable Model newModel, Weighting newWeighting) {
    return new CurveOptions(
        newModel, newWeighting, exclusions, topCalibrators, dilutionFactor, topLevel);
  }

  public CurveOptions withNominals(Map<String, Double> tops, @Nullable Double factor) {
    return new CurveOptions(model, weighting, exclusions, tops, factor, topLevel);
  }

  /**
   * The wells that are left out for one analyte.
   *
   * @deprecated Use the {@code exclude} rows of the {@code edits} table, which also say why, and
   *     hold the wells that are left out for every analyte.
   */
  @Deprecated(since = "0.3.0")
  @Override
  public Set<Exclusion> exclusions() {
    return exclusions;
  }

  /**
   * Leaves the calibrator out, or takes it back in.
   *
   * @deprecated Use an {@code exclude} row in an edits file.
   */
  @Deprecated(since = "0.3.0")
  public CurveOptions toggle(Exclusion exclusion) {
    Set<Exclusion> changed = new HashSet<>(exclusions);
    if (!changed.remove(exclusion)) {
      changed.add(exclusion);
    }
    return withExclusions(changed);
  }
}
