package app.wellread.analysis.curves;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Statistic;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The calibrators' nominal concentrations: the report's, or else from the user's top calibrator.
 */
public final class Nominals {
  private static final Pattern LEVEL = Pattern.compile("(?<!\\d)(\\d{1,2})$");

  private static final int FEWEST_LEVELS_TO_INFER = 4;
  static final String INFERRED =
      "The top calibrator was inferred from the readings and their dilutions, so an error that all"
          + " levels share cannot be seen.";

  private final Map<Integer, Optional<Double>> inferredTops = new ConcurrentHashMap<>();
  private final List<Group> standards;
  private final List<Group> series;
  private final CurveOptions options;
  private final NavigableMap<Integer, Group> numbered = new TreeMap<>();
  private final Lazy<Optional<SeriesOrder>> order;

  /**
   * {@code options} need not be the plate's own, so that a dialog can show what they would give.
   */
  public Nominals(EditedPlate plate, CurveOptions options) {
    this.options = options;
    standards = plate.groups(WellType.STANDARD);
    // A calibrator that was given another type keeps its place, or the others would move up a
    // level.
    series =
        Stream.concat(standards.stream(), plate.groupsThatWere(WellType.STANDARD).stream())
            .distinct()
            .toList();
    series.forEach(group -> level(group).ifPresent(level -> numbered.putIfAbsent(level, group)));
    List<Group> blanks = new ArrayList<>(plate.groups(WellType.NEGATIVE));
    // NSB wells are dark whichever way the curve runs, so they show no order.
    blanks.removeIf(Group::isNamedNsb);
    Optional.ofNullable(numbered.remove(0)).ifPresent(blanks::add);
    order =
        new Lazy<>(
            () -> SeriesOrder.of(List.copyOf(numbered.values()), blanks, plate.plate().analytes()));
  }

  public List<Group> standards() {
    return standards;
  }

  /**
   * Whether the plate has calibrator readings for this analyte, but the report gives no nominal
   * concentrations for them. The top calibrator must then be typed or inferred.
   */
  public boolean needsTop(Analyte analyte) {
    return standards.stream().allMatch(group -> reported(group, analyte) == null)
        && standards.stream()
            .anyMatch(
                group ->
                    group
                        .mean(Measure.INTENSITY, analyte)
                        .or(() -> group.mean(Measure.CONCENTRATION, analyte))
                        .isPresent());
  }

  /** Whether the calibrators' labels give their dilutions, so that no factor is needed. */
  public boolean hasLabelledSteps() {
    return standards.stream()
            .filter(group -> !group.isNamedB0())
            .map(Group::dilutionFactor)
            .distinct()
            .count()
        > 1;
  }

  /** Whether a calibrator's dilution decides its nominal concentration, for any analyte. */
  public boolean followDilutions(List<Analyte> analytes) {
    return analytes.stream().anyMatch(this::needsTop);
  }

  /** What the plate itself shows of which numbered calibrator is the top. */
  public Optional<SeriesOrder> order() {
    return order.get();
  }

  /** The calibrator at one end of the numbered series. */
  public Optional<Group> end(CurveOptions.TopLevel end) {
    return Optional.ofNullable(
            end == CurveOptions.TopLevel.FIRST ? numbered.firstEntry() : numbered.lastEntry())
        .map(Map.Entry::getValue);
  }

  /** Whether the analyte's nominals rest on a direction that neither plate nor user has given. */
  public boolean guessesOrder(Analyte analyte) {
    return options.topCalibrators().containsKey(analyte.name())
        && options.dilutionFactor() != null
        && options.topLevel() == null
        && !numbered.isEmpty()
        && !hasLabelledSteps()
        && needsTop(analyte)
        && order().isEmpty();
  }

  public @Nullable Double of(Group group, Analyte analyte) {
    Double top =
        Optional.ofNullable(options.topCalibrators().get(analyte.name()))
            .or(() -> inferredTop(analyte))
            .orElse(null);
    if (group.isNamedB0() && (top != null || !needsTop(analyte))) {
      return requireNonNullElse(reported(group, analyte), 0.0);
    } else if (top == null || !needsTop(analyte)) {
      return reported(group, analyte);
    }
    Double share = hasLabelledSteps() ? shareByLabel(group) : shareByNumber(group);
    return share == null ? null : Numbers.round(top * share, 12);
  }

  /**
   * Whether the analyte's top was neither reported nor typed, but worked out from Q-View's
   * readings.
   */
  public boolean isInferred(Analyte analyte) {
    return !options.topCalibrators().containsKey(analyte.name())
        && inferredTop(analyte).isPresent();
  }

  private Optional<Double> inferredTop(Analyte analyte) {
    return inferredTops.computeIfAbsent(analyte.spot(), spot -> inferTop(analyte));
  }

  /** The median of each well's reading times its dilution. */
  private Optional<Double> inferTop(Analyte analyte) {
    if (!needsTop(analyte) || !hasLabelledSteps()) {
      return Optional.empty();
    }
    List<Double> tops = new ArrayList<>();
    Set<Double> levels = new HashSet<>();
    for (Group group : series.stream().filter(not(Group::isNamedB0)).toList()) {
      Double share = shareByLabel(group);
      List<Double> readings = group.reported().measured(Measure.CONCENTRATION, analyte);
      if (share != null && !readings.isEmpty()) {
        levels.add(share);
        readings.forEach(reading -> tops.add(reading / share));
      }
    }
    return Stats.of(tops)
        .filter(any -> levels.size() >= FEWEST_LEVELS_TO_INFER)
        .map(stats -> Numbers.round(stats.median(), 6))
        .filter(top -> top > 0);
  }

  /** One unlabelled calibrator among labelled ones is the neat one; several are unknown. */
  private @Nullable Double shareByLabel(Group group) {
    long neat =
        standards.stream()
            .filter(other -> other.dilutionFactor() == 1 && !other.isNamedB0())
            .map(other -> other.reported().name())
            .distinct()
            .count();
    double least =
        series.stream()
            .filter(other -> !other.isNamedB0())
            .mapToDouble(Group::dilutionFactor)
            .min()
            .orElseThrow();
    return group.dilution() == null && neat > 1 ? null : least / group.dilutionFactor();
  }

  private @Nullable Double shareByNumber(Group group) {
    Double factor = options.dilutionFactor();
    Integer level = level(group).orElse(null);
    if (factor == null || level == null) {
      return null;
    } else if (level == 0) {
      return 0.0;
    }
    CurveOptions.TopLevel end =
        Optional.ofNullable(options.topLevel())
            .or(() -> order().map(SeriesOrder::top))
            .orElse(CurveOptions.TopLevel.FIRST);
    int top = end == CurveOptions.TopLevel.FIRST ? numbered.firstKey() : numbered.lastKey();
    return Math.pow(factor, -Math.abs(level - top));
  }

  /** A new name without a number leaves a calibrator at the level that the report gave it. */
  private static Optional<Integer> level(Group group) {
    return Stream.of(group.sampleId(), group.reported().sampleId())
        .flatMap(name -> LEVEL.matcher(name).results())
        .map(found -> Integer.valueOf(found.group(1)))
        .findFirst();
  }

  private static @Nullable Double reported(Group group, Analyte analyte) {
    List<Double> values =
        group.reported().rows().stream()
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

  /** Why no calibrator has both a nominal concentration and a signal, and what would mend that. */
  String whyNoCurve(Analyte analyte) {
    if (standards.isEmpty()) {
      return "The plate has no calibrators. If they have other names, add the template, which gives"
          + " their type.";
    } else if (needsTop(analyte)
        && !options.topCalibrators().containsKey(analyte.name())
        && !isInferred(analyte)) {
      return "The report gives no theoretical concentrations. To judge the curve, type the top"
          + " calibrator on the Curves tab.";
    } else if (needsTop(analyte)
        && standards.stream().allMatch(group -> of(group, analyte) == null)) {
      return "The calibrators' dilution steps are not known. Type the dilution factor; it needs"
          + " numbered calibrators, as in Cal 1, Cal 2.";
    }
    return "The report gives no pixel intensities for the calibrators. Export it with all"
        + " parameters.";
  }
}
