package app.wellread.analysis.curves;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.WellRows;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Geometry;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes one analyte from its calibrator wells to Wellread's own curve. */
public final class Calibration {
  /** A response is flat if the levels span less than this share of the brightest. */
  private static final double FLAT = 0.2;

  /** A top level is hooked if it falls back by this share of the response. */
  private static final double HOOK = 0.1;

  private static final Pattern NAMED_MODEL = Pattern.compile("(?i)\\b([45])[ -]?(?:PL\\b|param)");

  private final EditedPlate plate;
  private final Nominals nominals;
  private final Analyte analyte;
  private final Fits fits;
  private final CurveOptions options;
  private final CurveOptions.Model model;

  public Calibration(EditedPlate plate, Nominals nominals, Analyte analyte, Fits fits) {
    this.fits = fits;
    this.plate = plate;
    this.nominals = nominals;
    this.analyte = analyte;
    options = plate.plate().choices().curves();
    Matcher named = NAMED_MODEL.matcher(requireNonNullElse(analyte.model(), ""));
    boolean five = named.find() && named.group(1).equals("5");
    model =
        requireNonNullElse(
            options.model(), five ? CurveOptions.Model.FIVE : CurveOptions.Model.FOUR);
  }

  /** The curve without the wells that the user left out. */
  StandardCurve fit() {
    return fitWithout(well -> plate.isExcluded(well, analyte));
  }

  public StandardCurve fitWithout(Predicate<Well> leftOut) {
    return fit(gather(leftOut));
  }

  /**
   * The curve that the calibrators would give if each had the signal of the well opposite, as A1
   * has H12.
   */
  public StandardCurve fitTurned() {
    Geometry size = plate.plate().geometry();
    List<Calibrator> turned = new ArrayList<>();
    for (Calibrator own : gather(well -> false)) {
      Well opposite =
          new Well(size.rows() + 1 - own.well().row(), size.columns() + 1 - own.well().column());
      plate.groupAt(opposite).stream()
          .flatMap(group -> group.replicates().stream())
          .filter(rows -> rows.wells().contains(opposite))
          .findFirst()
          .map(rows -> rows.signal(analyte))
          .ifPresent(
              signal ->
                  turned.add(
                      new Calibrator(
                          own.group(),
                          own.well(),
                          own.nominal(),
                          signal.measured(),
                          use(own.group(), signal, false))));
    }
    return fit(turned);
  }

  private StandardCurve fit(List<Calibrator> wells) {
    List<Calibrator> calibrators = wells;
    if (calibrators.stream().allMatch(calibrator -> calibrator.signal() == null)) {
      return noCurve(calibrators, Recovery.Outcome.NO_STANDARDS, nominals.whyNoCurve(analyte));
    }
    NavigableMap<Double, Double> means = means(calibrators);
    if (means.size() > 1 && isFlat(means.values())) {
      return noCurve(
          calibrators,
          Recovery.Outcome.NO_FIT,
          "The response is flat: the calibrators' signals differ by less than "
              + Numbers.percent(100 * FLAT)
              + ".");
    }
    calibrators = withoutHook(calibrators, means);
    int levels = means(calibrators).size();
    if (levels < model.parameters()) {
      return noCurve(
          calibrators,
          Recovery.Outcome.NO_FIT,
          "Too few levels: a "
              + model.id()
              + " needs "
              + model.parameters()
              + ", and this has "
              + levels
              + ".");
    }
    List<CurveFitter.Point> points =
        calibrators.stream()
            .filter(Calibrator::used)
            .map(each -> new CurveFitter.Point(each.nominal(), requireNonNull(each.signal())))
            .toList();
    CurveFitter.Fit fit = fits.of(points, model, options.weighting()).orElse(null);
    if (fit == null) {
      return noCurve(
          calibrators, Recovery.Outcome.NO_FIT, "No logistic curve fits these calibrators.");
    }
    List<Calibrator> readBack =
        calibrators.stream().map(each -> readBack(each, fit.curve())).toList();
    return new StandardCurve(
        analyte,
        model,
        options.weighting(),
        fit,
        CurveRule.judge(readBack, plate.plate().choices().thresholds()));
  }

  private static Calibrator readBack(Calibrator calibrator, Logistic curve) {
    Double signal = calibrator.signal();
    return signal == null || calibrator.nominal() == 0
        ? calibrator
        : calibrator.readAs(curve.concentration(signal));
  }

  /**
   * The well that spoils a curve: one that is far off, and without which the curve passes. Of
   * several, it is the one that leaves the best fit.
   */
  public Optional<Calibrator> spoiler(StandardCurve curve) {
    Calibrator spoiler = null;
    double best = Double.POSITIVE_INFINITY;
    for (Calibrator suspect : curve.calibrators().stream().filter(Calibrator::used).toList()) {
      StandardCurve without =
          fitWithout(well -> well.equals(suspect.well()) || plate.isExcluded(well, analyte));
      CurveFitter.Fit fit = without.fit();
      boolean innocent =
          without.calibrators().stream()
              .anyMatch(
                  each ->
                      each.well().equals(suspect.well()) && Objects.equals(each.passed(), true));
      if (fit != null
          && !innocent
          && without.recovery().outcome() == Recovery.Outcome.ACCEPTED
          && fit.rss() < best) {
        spoiler = suspect;
        best = fit.rss();
      }
    }
    return Optional.ofNullable(spoiler);
  }

  private List<Calibrator> gather(Predicate<Well> leftOut) {
    List<Calibrator> calibrators = new ArrayList<>();
    for (Group group : plate.groupsThatWere(WellType.STANDARD)) {
      Double nominal = nominals.of(group, analyte);
      for (WellRows rows : group.replicates()) {
        if (nominal != null && rows.signal() != null && !rows.wells().isEmpty()) {
          Well well = rows.wells().get(0);
          Reading signal = rows.signal(analyte);
          calibrators.add(
              new Calibrator(
                  group, well, nominal, signal.measured(), use(group, signal, leftOut.test(well))));
        }
      }
    }
    return calibrators;
  }

  private Calibrator.Use use(Group group, Reading signal, boolean leftOut) {
    if (signal.measured() == null) {
      return Calibrator.Use.NO_SIGNAL;
    } else if (plate.isSaturated(signal)) {
      return Calibrator.Use.SATURATED;
    } else if (group.type() != WellType.STANDARD) {
      return Calibrator.Use.RETYPED;
    }
    return leftOut ? Calibrator.Use.EXCLUDED : Calibrator.Use.USED;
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
    double fall = direction * (peak.getValue() - means.lastEntry().getValue());
    if (fall <= HOOK * (stats.max() - stats.min())) {
      return calibrators;
    }
    return calibrators.stream()
        .map(
            each ->
                each.used() && each.nominal() > peak.getKey()
                    ? each.as(Calibrator.Use.HOOKED)
                    : each)
        .toList();
  }

  private StandardCurve noCurve(
      List<Calibrator> calibrators, Recovery.Outcome outcome, String reason) {
    int levels = means(calibrators).tailMap(0.0, false).size();
    return new StandardCurve(
        analyte,
        model,
        options.weighting(),
        null,
        new Recovery(calibrators, levels, 0, Bounds.NONE, outcome, reason));
  }
}
