package app.wellread.analysis.study;

/**
 * Two runs of one sample and analyte that are both in range: the less diluted first, or that of the
 * earlier lot.
 */
public record RunPair(SampleRun first, SampleRun second) {
  /** Two dilution factors, the lower first. */
  public record Dilutions(double less, double more) {}

  /** Second over first. */
  public double ratio() {
    return second.amount() / first.amount();
  }

  Dilutions dilutions() {
    return new Dilutions(first.dilution(), second.dilution());
  }

  boolean isClear() {
    return first.isClear() && second.isClear();
  }

  static boolean canPair(SampleRun run) {
    return run.status().isUsable() && run.inRange() && run.amount() > 0;
  }
}
