package app.wellread.analysis.study;

import java.util.List;

/**
 * The runs that a sample's best value comes from.
 *
 * @param runs all at one dilution
 */
public record Choice(Kind kind, List<SampleRun> runs) {
  /** What the sample's runs come to. */
  public enum Kind {
    /** One number, or the mean of repeats on several plates. */
    NUMBER,
    BELOW_RANGE,
    ABOVE_RANGE,
    /** One run is above range and the next below it. The first is the chosen one. */
    BETWEEN_DILUTIONS,
    /** One plate has several groups of the name, which may be different samples. */
    NAME_CONFLICT,
    NO_VALUE
  }

  public Choice {
    runs = List.copyOf(runs);
  }

  SampleRun first() {
    return runs.get(0);
  }

  boolean has(SampleRun run) {
    return runs.stream().anyMatch(run::isSameAs);
  }
}
