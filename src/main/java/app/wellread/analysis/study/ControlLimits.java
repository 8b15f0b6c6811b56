package app.wellread.analysis.study;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Verdict;
import app.wellread.assay.Band;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The centre and spread of one control and analyte in one lot.
 *
 * @param band null where there are too few plates
 */
record ControlLimits(
    @Nullable Band band, ControlTrend.Basis basis, ControlTrend.@Nullable Step step) {
  static final int MIN_PLATES = 5;
  static final int MIN_REFERENCE = 3;

  /** Scales a median absolute deviation to the standard deviation of normal data. */
  private static final double MAD_TO_SD = 1.4826;

  /** A number from a curve that failed is no measurement of the control. */
  static boolean counts(SampleRun run) {
    return !run.status().isSetAside()
        && run.value().run().recovery().outcome().level() != Verdict.Level.FAIL;
  }

  static List<SampleRun> numbers(List<SampleRun> runs) {
    return runs.stream().filter(run -> counts(run) && run.inRange()).toList();
  }

  /** {@code noise} is the CV from one run to the next, against which a step is told. */
  static ControlLimits of(
      List<SampleRun> runs, Set<String> reference, double noise, StudyCache cache) {
    List<SampleRun> numbers = ControlSteps.positive(numbers(runs));
    ControlTrend.Step step = ControlSteps.first(numbers, noise, cache).orElse(null);
    if (runs.stream().anyMatch(run -> reference.contains(run.plate().name()))) {
      List<SampleRun> chosen =
          numbers.stream().filter(run -> reference.contains(run.plate().name())).toList();
      return plates(chosen) < MIN_REFERENCE
          ? new ControlLimits(null, ControlTrend.Basis.TOO_FEW_REFERENCE, null)
          : new ControlLimits(
              band(logs(chosen).mean(), requireNonNull(logs(chosen).sd())),
              ControlTrend.Basis.REFERENCE,
              step);
    } else if (plates(numbers) < MIN_PLATES) {
      return new ControlLimits(null, ControlTrend.Basis.TOO_FEW, null);
    }
    return step == null
        ? new ControlLimits(robust(numbers), ControlTrend.Basis.LOT, null)
        : new ControlLimits(
            robust(numbers.subList(0, numbers.indexOf(step.first()))),
            ControlTrend.Basis.BEFORE_STEP,
            step);
  }

  private static long plates(List<SampleRun> runs) {
    return runs.stream().map(SampleRun::analysed).distinct().count();
  }

  static Stats stats(List<SampleRun> numbers) {
    return new Stats(numbers.stream().map(SampleRun::amount).toList());
  }

  private static Stats logs(List<SampleRun> numbers) {
    return new Stats(numbers.stream().map(run -> Math.log(run.amount())).toList());
  }

  /** In the analyte's unit, so that its SD is the centre times that of the logs. */
  private static Band band(double logCentre, double logSd) {
    double centre = Numbers.round(Math.exp(logCentre), 12);
    return new Band(centre, centre * logSd);
  }

  private static Band robust(List<SampleRun> numbers) {
    double median = logs(numbers).median();
    double mad =
        new Stats(numbers.stream().map(run -> Math.abs(Math.log(run.amount()) - median)).toList())
            .median();
    // The factor in n removes the MAD's bias in small samples.
    return band(median, MAD_TO_SD * mad * numbers.size() / (numbers.size() - 0.8));
  }

  Optional<Double> cv() {
    return band == null || band.centre() <= 0
        ? Optional.empty()
        : Optional.of(band.sd() / band.centre());
  }

  /** With an SD of at least this share of the centre. */
  ControlLimits widened(double cv) {
    double sd = band == null ? 0 : Math.max(band.sd(), Math.abs(band.centre()) * cv);
    return new ControlLimits(
        band != null && sd > 0 ? new Band(band.centre(), sd) : null, basis, step);
  }
}
