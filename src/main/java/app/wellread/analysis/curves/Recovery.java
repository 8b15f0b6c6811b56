package app.wellread.analysis.curves;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How well a curve reads its calibrators back. The curve may be Q-View's or Wellread's.
 *
 * @param levels the concentrations above 0 that have a well in the fit
 * @param range in the well, before dilution; unknown where fewer than two levels pass
 * @param reason a sentence on the outcome
 */
public record Recovery(
    List<Calibrator> calibrators,
    int levels,
    int levelsPassed,
    Bounds range,
    Outcome outcome,
    String reason) {
  /** Whether there is a curve, and whether it passes. */
  public enum Outcome {
    ACCEPTED(Verdict.Level.PASS),
    /** The calibrators in the range pass, but they are on few levels. */
    SHORT(Verdict.Level.LOOK),
    /** The values come from another plate's curve, which nothing on this plate confirms. */
    BORROWED(Verdict.Level.LOOK),
    /** Too few calibrators came back. */
    REJECTED(Verdict.Level.FAIL),
    /** The calibrators are there, but they settle no curve. */
    NO_FIT(Verdict.Level.FAIL),
    /** The report does not hold what a curve needs. */
    NO_STANDARDS(Verdict.Level.NOT_ASSESSED);

    private final Verdict.Level level;

    Outcome(Verdict.Level level) {
      this.level = level;
    }

    public Verdict.Level level() {
      return level;
    }
  }

  /** The wells of one nominal concentration. */
  public record Level(List<Calibrator> wells) {
    /** The mean recovery of the wells in the fit; null if none has one. */
    public @Nullable Double percent() {
      return Stats.of(
              wells.stream()
                  .filter(Calibrator::used)
                  .map(Calibrator::recoveryPercent)
                  .filter(Objects::nonNull)
                  .toList())
          .map(Stats::mean)
          .orElse(null);
    }

    public boolean hasFailure() {
      return wells.stream().anyMatch(Calibrator::failed);
    }

    /** The mark in front of its number, for a well out of tolerance. */
    public String before() {
      return hasFailure() ? Status.CHECK.mark() + " " : "";
    }

    /** The words behind its number, for a level outside the range. */
    public String after() {
      return wells.stream().anyMatch(Calibrator::anchor) ? " not counted" : "";
    }

    public String text() {
      Double percent = percent();
      return percent == null ? "–" : before() + Numbers.percent(Math.rint(percent)) + after();
    }
  }

  /** From the top down, without a zero calibrator. */
  public List<Level> byLevel() {
    return calibrators.stream()
        .filter(each -> each.nominal() > 0)
        .collect(groupingBy(Calibrator::nominal, TreeMap::new, toList()))
        .descendingMap()
        .values()
        .stream()
        .map(Level::new)
        .toList();
  }

  /** Whether values can be read from the curve, inside its range. */
  public boolean isUsable() {
    return outcome == Outcome.ACCEPTED || outcome == Outcome.SHORT || outcome == Outcome.BORROWED;
  }

  Recovery saying(String more) {
    return new Recovery(calibrators, levels, levelsPassed, range, outcome, reason + " " + more);
  }

  public Optional<Calibrator> at(Well well) {
    return calibrators.stream().filter(each -> each.well().equals(well)).findFirst();
  }

  /** The wells of each level in the range that passed or failed, lowest level first. */
  public List<List<Calibrator>> levelsInRange() {
    return List.copyOf(
        calibrators.stream()
            .filter(each -> each.used() && each.passed() != null && !each.anchor())
            .collect(groupingBy(Calibrator::nominal, TreeMap::new, toList()))
            .values());
  }
}
