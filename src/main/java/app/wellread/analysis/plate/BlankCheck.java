package app.wellread.analysis.plate;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.assay.Measure;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a blank would pass for a calibrator: a note at the lowest level, a look at the second.
 */
final class BlankCheck {
  private BlankCheck() {}

  static List<Concern> of(PlateAnalysis plate) {
    return plate.values().stream()
        .filter(value -> value.group().type() == WellType.NEGATIVE)
        .flatMap(value -> of(plate.edited(), value).stream())
        .toList();
  }

  private static Optional<Concern> of(EditedPlate plate, Value blank) {
    return cause(plate, blank)
        .map(cause -> Concern.of(cause).in(blank.group()).about(blank.analyte()));
  }

  private static Optional<Cause> cause(EditedPlate plate, Value blank) {
    AnalyteRun run = blank.run();
    Double signal =
        mean(
            blank.replicates().stream()
                .filter(each -> !each.excluded())
                .map(each -> each.signal().measured()));
    List<Double> signals = levelSignals(plate, run, signal);
    if (run.falls() && blank.group().isNamedNsb()) {
      return signal == null
          ? Optional.empty()
          : reached(signals.stream().sorted().toList(), level -> signal >= level)
              .map(level -> new CurveCause.BrightNsb(signal, level));
    }
    if (signal != null && signals.size() > 1) {
      // The levels lead away from where a blank belongs, upwards or downwards.
      boolean falls = signals.get(signals.size() - 1) < signals.get(0);
      return reached(signals, level -> falls ? signal <= level : signal >= level)
          .map(level -> new CurveCause.BlankSignal(signal, falls, level));
    }
    Double read =
        run.measure() == Measure.CONCENTRATION && !blank.reading().isBelowRange()
            ? blank.reading().value()
            : null;
    if (read == null) {
      return Optional.empty();
    }
    double inWell = read / blank.group().dilutionFactor();
    return reached(levelConcentrations(plate, run), level -> inWell >= level)
        .map(level -> new CurveCause.BlankConcentration(blank.reading(), level));
  }

  private static Optional<CurveCause.Level> reached(List<Double> levels, DoublePredicate reaches) {
    if (levels.size() > 1 && reaches.test(levels.get(1))) {
      return Optional.of(new CurveCause.Level(true, levels.get(1)));
    }
    return levels.stream()
        .limit(1)
        .filter(reaches::test)
        .map(level -> new CurveCause.Level(false, level))
        .findFirst();
  }

  /** The mean signal of each level in the range, lowest concentration first. */
  private static List<Double> levelSignals(
      EditedPlate plate, AnalyteRun run, @Nullable Double blank) {
    if (run.recovery().outcome() != Recovery.Outcome.NO_STANDARDS) {
      return !run.recovery().isUsable()
          ? List.of()
          : run.recovery().levelsInRange().stream()
              .map(level -> mean(level.stream().map(Calibrator::signal)))
              .filter(Objects::nonNull)
              .toList();
    }
    List<Double> signals = new ArrayList<>(calibratorMeans(plate, run, Measure.INTENSITY));
    // Without concentrations, a blank in the brighter half is taken for a competitive assay's.
    boolean falls =
        run.basis() == AnalyteRun.Basis.Q_VIEW
            ? run.falls()
            : blank != null
                && !signals.isEmpty()
                && blank > (signals.get(0) + signals.get(signals.size() - 1)) / 2;
    if (falls) {
      Collections.reverse(signals);
    }
    return withoutPossibleZero(signals);
  }

  private static List<Double> levelConcentrations(EditedPlate plate, AnalyteRun run) {
    if (run.recovery().isUsable()) {
      return run.recovery().levelsInRange().stream().map(level -> level.get(0).nominal()).toList();
    }
    Double lloq = run.limits().low();
    List<Double> levels = calibratorMeans(plate, run, Measure.CONCENTRATION);
    if (lloq == null) {
      return withoutPossibleZero(levels);
    }
    return levels.isEmpty()
        ? List.of(lloq)
        : levels.stream().filter(level -> level >= lloq).toList();
  }

  /** Without nominal concentrations, a zero calibrator cannot be told from the lowest one. */
  private static List<Double> withoutPossibleZero(List<Double> levels) {
    return levels.stream().skip(1).toList();
  }

  private static List<Double> calibratorMeans(EditedPlate plate, AnalyteRun run, Measure measure) {
    return plate.groups(WellType.STANDARD).stream()
        .flatMap(group -> group.mean(measure, run.analyte()).stream())
        .sorted()
        .toList();
  }

  private static @Nullable Double mean(Stream<@Nullable Double> numbers) {
    return Stats.of(numbers.filter(Objects::nonNull).toList()).map(Stats::mean).orElse(null);
  }
}
