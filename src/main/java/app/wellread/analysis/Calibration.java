package app.wellread.analysis;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.StandardCurve.Outcome;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes one analyte from its calibrator wells to a judged curve. */
final class Calibration {
  /** A response is flat if the levels span less than this share of the brightest. */
  private static final double FLAT = 0.2;

  /** A top level is hooked if it falls back by this share of the response. */
  private static final double HOOK = 0.1;

  private static final Pattern NAMED_MODEL = Pattern.compile("(?i)\\b([45])[ -]?(?:PL\\b|param)");

  private final Plate plate;
  private final Analyte analyte;
  private final CurveOptions options;
  private final Thresholds thresholds;
  private final CurveOptions.Model model;

  Calibration(Plate plate, Analyte analyte) {
    this.plate = plate;
    this.analyte = analyte;
    options = plate.choices().curves();
    thresholds = plate.choices().thresholds();
    Matcher named = NAMED_MODEL.matcher(requireNonNullElse(analyte.model(), ""));
    model =
        requireNonNullElse(
            options.model(),
            named.find() && named.group(1).equals("5")
                ? CurveOptions.Model.FIVE
                : CurveOptions.Model.FOUR);
  }

  StandardCurve run() {
    List<Calibrator> calibrators = gather();
    if (calibrators.stream().allMatch(calibrator -> calibrator.signal() == null)) {
      return noCurve(calibrators, Outcome.NO_STANDARDS, whyNoStandards());
    }
    NavigableMap<Double, Double> means = means(calibrators);
    if (means.size() > 1 && isFlat(means.values())) {
      return noCurve(
          calibrators,
          Outcome.NO_FIT,
          "The response is flat: the calibrators' signals differ by less than "
              + Numbers.percent(100 * FLAT)
              + ".");
    }
    calibrators = withoutHook(calibrators, means);
    int levels = means(calibrators).size();
    if (levels < model.parameters()) {
      return noCurve(
          calibrators,
          Outcome.NO_FIT,
          "Too few levels: a "
              + model.id()
              + " needs "
              + model.parameters()
              + ", and this has "
              + levels
              + ".");
    }
    Optional<CurveFitter.Fit> fit =
        CurveFitter.fit(
            calibrators.stream()
                .filter(Calibrator::used)
                .map(each -> new CurveFitter.Point(each.nominal(), requireNonNull(each.signal())))
                .toList(),
            model,
            options.weighting());
    return fit.isEmpty()
        ? noCurve(calibrators, Outcome.NO_FIT, "No logistic curve fits these calibrators.")
        : judge(calibrators, fit.get());
  }

  private List<Calibrator> gather() {
    List<Calibrator> calibrators = new ArrayList<>();
    for (WellGroup group : plate.groups(WellType.STANDARD)) {
      Double nominal = Nominals.of(plate, analyte, group);
      for (ReportRow row : group.replicates(Measure.INTENSITY)) {
        if (nominal != null && !row.wells().isEmpty()) {
          Well well = row.wells().get(0);
          Double signal = row.reading(analyte).measured();
          calibrators.add(
              new Calibrator(group, well, nominal, signal, use(well, signal), null, null));
        }
      }
    }
    return calibrators;
  }

  private Calibrator.Use use(Well well, @Nullable Double signal) {
    if (signal == null) {
      return Calibrator.Use.NO_SIGNAL;
    } else if (options.exclusions().contains(new CurveOptions.Exclusion(analyte.name(), well))) {
      return Calibrator.Use.EXCLUDED;
    }
    return signal >= thresholds.get(Threshold.SATURATION)
        ? Calibrator.Use.SATURATED
        : Calibrator.Use.USED;
  }

  private String whyNoStandards() {
    if (plate.groups(WellType.STANDARD).isEmpty()) {
      return "The plate has no calibrators. If they have other names, add the template, which gives"
          + " their type.";
    } else if (!Nominals.needsTop(plate, analyte)) {
      return "The report gives no pixel intensities for the calibrators. Export it with all"
          + " parameters.";
    } else if (options.topCalibrators().containsKey(analyte.name())) {
      return "The calibrators' dilution steps are not known. Type the dilution factor; it needs"
          + " numbered calibrators, as in Cal 1, Cal 2.";
    }
    return "The report gives no theoretical concentrations. To fit a curve, type the top calibrator"
        + " on the Curves tab.";
  }

  /** The mean signal of each level in the fit. */
  private static NavigableMap<Double, Double> means(List<Calibrator> calibrators) {
    return calibrators.stream()
        .filter(Calibrator::used)
        .collect(
            groupingBy(
                Calibrator::nominal,
                TreeMap::new,
                Collectors.averagingDouble(each -> requireNonNull(each.signal()))));
  }

  private static boolean isFlat(Collection<Double> means) {
    Stats stats = new Stats(means);
    return stats.max() - stats.min()
        <= FLAT * Math.max(Math.abs(stats.max()), Math.abs(stats.min()));
  }

  /** Leaves out the levels past the peak, if the top one has turned back. */
  private static List<Calibrator> withoutHook(
      List<Calibrator> calibrators, NavigableMap<Double, Double> means) {
    if (means.size() < 3) {
      return calibrators;
    }
    Stats stats = new Stats(means.values());
    double first = means.firstEntry().getValue();
    int direction = stats.max() - first >= first - stats.min() ? 1 : -1;
    Map.Entry<Double, Double> peak =
        Collections.max(means.entrySet(), comparingDouble(level -> direction * level.getValue()));
    boolean hooked =
        direction * (peak.getValue() - means.lastEntry().getValue())
            > HOOK * (stats.max() - stats.min());
    return calibrators.stream()
        .map(
            each ->
                hooked && each.used() && each.nominal() > peak.getKey()
                    ? each.as(Calibrator.Use.HOOKED)
                    : each)
        .toList();
  }

  private StandardCurve noCurve(List<Calibrator> calibrators, Outcome outcome, String reason) {
    return new StandardCurve(
        analyte,
        model,
        options.weighting(),
        calibrators,
        null,
        means(calibrators).tailMap(0.0, false).size(),
        0,
        null,
        outcome,
        reason);
  }

  /** A calibrator that was left out counts as failed, so that trimming cannot buy a pass. */
  private StandardCurve judge(List<Calibrator> fitted, CurveFitter.Fit fit) {
    NavigableSet<Double> levels = means(fitted).navigableKeySet().tailSet(0.0, false);
    List<Calibrator> calibrators =
        fitted.stream().map(each -> backCalculate(each, fit.curve(), levels)).toList();
    List<Calibrator> judged = calibrators.stream().filter(each -> each.passed() != null).toList();
    long passed = judged.stream().filter(Calibration::counts).count();
    List<Double> passing =
        levels.stream()
            .filter(
                level -> {
                  List<Calibrator> replicates =
                      judged.stream()
                          .filter(each -> each.used() && each.nominal() == level)
                          .toList();
                  return 2 * replicates.stream().filter(Calibration::counts).count()
                      >= replicates.size();
                })
            .toList();
    double share = thresholds.get(Threshold.CALIBRATORS_PASSING);
    double needed = thresholds.get(Threshold.LEVELS_PASSING);
    boolean accepted = 100.0 * passed >= share * judged.size() && passing.size() >= needed;
    String tally =
        passed
            + " of "
            + judged.size()
            + " calibrators and "
            + passing.size()
            + " of "
            + levels.size()
            + " levels pass";
    return new StandardCurve(
        analyte,
        model,
        options.weighting(),
        calibrators,
        fit,
        levels.size(),
        passing.size(),
        passing.size() < 2
            ? null
            : new StandardCurve.Range(passing.get(0), passing.get(passing.size() - 1)),
        accepted ? Outcome.ACCEPTED : Outcome.REJECTED,
        accepted
            ? tally + "."
            : "Only "
                + tally
                + "; the rule is "
                + Numbers.percent(share)
                + " and "
                + Numbers.exact(needed)
                + " levels.");
  }

  private static boolean counts(Calibrator calibrator) {
    return calibrator.used() && Objects.equals(calibrator.passed(), true);
  }

  private Calibrator backCalculate(
      Calibrator calibrator, Logistic curve, NavigableSet<Double> levels) {
    Double signal = calibrator.signal();
    double nominal = calibrator.nominal();
    if (signal == null || nominal == 0) {
      return calibrator;
    }
    Double back = curve.concentration(signal);
    double tolerance =
        thresholds.get(
            nominal <= levels.first() || nominal >= levels.last()
                ? Threshold.RECOVERY_AT_LIMITS
                : Threshold.RECOVERY);
    return new Calibrator(
        calibrator.group(),
        calibrator.well(),
        nominal,
        signal,
        calibrator.use(),
        back,
        back != null && 100 * Math.abs(back / nominal - 1) <= tolerance);
  }
}
