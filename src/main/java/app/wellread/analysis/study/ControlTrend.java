package app.wellread.analysis.study;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.plate.Cause;
import app.wellread.assay.Analyte;
import app.wellread.assay.Band;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One control and analyte over the plates of one lot, in run order.
 *
 * @param lot empty where the reports name none
 * @param limits null where there are too few plates to set any
 * @param step null unless the control has moved to a new level within the lot, and stayed there
 */
public record ControlTrend(
    String sampleId,
    Analyte analyte,
    String lot,
    List<Point> points,
    @Nullable Band limits,
    Basis basis,
    @Nullable Step step) {
  /** Stands for a reading of zero or less, which has no log. */
  private static final double LOWEST_RATIO = 1e-6;

  /** Westgard's rules, and one for a control that is far off however wide its spread. */
  public enum Rule {
    ONE_2S("1-2s", "over 2 SD from its usual value"),
    TWO_2S(
        "2-2s",
        "over 2 SD from its usual value, on the same side as the plate before or another control"),
    ONE_3S("1-3s", "over 3 SD from its usual value"),
    THREEFOLD("3-fold", "3 times off its usual value");
    private final String id;
    private final String meaning;

    Rule(String id, String meaning) {
      this.id = id;
      this.meaning = meaning;
    }

    public String id() {
      return id;
    }

    public String meaning() {
      return meaning;
    }

    public boolean rejects() {
      return this != ONE_2S;
    }
  }

  /** How the limits were set, or why they were not. */
  public enum Basis {
    TARGET("Centre and spread are the target that was typed."),
    REFERENCE("Centre and spread are the mean and SD of the reference plates, on the log scale."),
    LOT(
        "Centre and spread are the median and the typical scatter (a robust SD) of the lot's"
            + " plates, on the log scale."),
    BEFORE_STEP(
        "Centre and spread are the median and the typical scatter (a robust SD) of the lot's plates"
            + " before the step."),
    TOO_FEW(
        "Too few plates: limits need a target, an in-range value from "
            + ControlLimits.MIN_PLATES
            + " plates of a lot, or from "
            + ControlLimits.MIN_REFERENCE
            + " marked as the reference."),
    TOO_FEW_REFERENCE(
        "Too few reference plates: limits need an in-range value from "
            + ControlLimits.MIN_REFERENCE
            + " of them in a lot.");

    private final String text;

    Basis(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }

    /**
     * How many SDs a value lies from the centre. A typed target is linear, and all else on the log
     * scale, where a low value is as far out as a high one.
     */
    double z(Band band, double value) {
      return this == TARGET
          ? (value - band.centre()) / band.sd()
          : Math.log(Math.max(value / band.centre(), LOWEST_RATIO)) * band.centre() / band.sd();
    }

    /** The value that lies this many SDs from the centre. */
    public double at(Band band, double z) {
      return this == TARGET
          ? band.centre() + z * band.sd()
          : band.centre() * Math.exp(z * band.sd() / band.centre());
    }
  }

  /**
   * A lasting move of the control.
   *
   * @param first the first run at the new level
   * @param ratio the new level over the old
   */
  public record Step(SampleRun first, double ratio) {
    /** "higher from plate-7 on". */
    String text() {
      return (ratio > 1 ? "higher" : "lower") + " from " + first.plate().name() + " on";
    }
  }

  /**
   * One plate's control.
   *
   * @param z null without limits, and for a control with no number that can be placed
   * @param afterStep whether it lies at the level of the step
   */
  public record Point(SampleRun run, @Nullable Double z, @Nullable Rule rule, boolean afterStep) {
    public boolean isOffTrend() {
      return rule != null && rule.rejects();
    }

    /** Whether it can be drawn and counted: it was not rejected, and its curve did not fail. */
    public boolean counts() {
      return ControlLimits.counts(run);
    }
  }

  /** Of the plain numbers, outliers included; its CV is the between-plate CV. */
  public Optional<Stats> stats() {
    return Stats.of(
        points.stream()
            .filter(Point::counts)
            .map(point -> point.run().reading().measured())
            .filter(Objects::nonNull)
            .toList());
  }

  /** What the trend says about the plate of one of its points. */
  Optional<Cause> cause(Point point) {
    Rule rule = point.rule();
    if (rule == null || limits == null) {
      return Optional.empty();
    }
    return Optional.of(
        rule.rejects() && step != null && point.afterStep()
            ? new TrendCause.AfterStep(sampleId, step)
            : new TrendCause.OffTrend(sampleId, point.run(), rule, limits.centre()));
  }
}
