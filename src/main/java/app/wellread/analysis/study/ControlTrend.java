package app.wellread.analysis.study;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.assay.Analyte;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One control and analyte over the plates of a study, in run order.
 *
 * @param limits null where there are too few plates to set any
 * @param basis how the limits were set, or why they were not
 * @param step null unless the control has moved to a new level and stayed there
 */
public record ControlTrend(
    String sampleId,
    Analyte analyte,
    List<Point> points,
    @Nullable Band limits,
    String basis,
    @Nullable Step step) {
  /** Westgard's rules, most serious last. */
  public enum Rule {
    ONE_2S("1-2s", "over 2 SD from its usual value"),
    TWO_2S(
        "2-2s",
        "over 2 SD from its usual value, on the same side as the plate before or another control"),
    ONE_3S("1-3s", "over 3 SD from its usual value");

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

  /** The centre line and one standard deviation. */
  public record Band(double centre, double sd) {}

  /**
   * A lasting move of the control.
   *
   * @param first the place, among the points, of the first run at the new level
   * @param ratio the new level over the old
   * @param from where it starts, in words: "from plate-7 on, where the lot changes"
   */
  public record Step(int first, double ratio, String plate, String from) {
    String direction() {
      return ratio > 1 ? "higher" : "lower";
    }
  }

  /** {@code z} is null without limits, and for a control with no number that can be placed. */
  public record Point(SampleRun run, @Nullable Double z, @Nullable Rule rule) {}

  /** Of the plain numbers, outliers included; its CV is the between-plate CV. */
  public Optional<Stats> stats() {
    return Stats.of(
        points.stream()
            .map(point -> point.run().reading().measured())
            .filter(Objects::nonNull)
            .toList());
  }

  /** What the trend says about the plate of one of its points. */
  Optional<Concern> concern(int place) {
    Point point = points.get(place);
    Rule rule = point.rule();
    if (rule == null || limits == null) {
      return Optional.empty();
    }
    SampleRun run = point.run();
    double ratio = run.amount() / limits.centre();
    Cause cause =
        rule.rejects() && step != null && place >= step.first() && (ratio > 1) == (step.ratio() > 1)
            ? new TrendCause.AfterStep(sampleId, step)
            : new TrendCause.OffTrend(sampleId, run, rule, limits.centre());
    return Optional.of(Concern.of(cause).in(run.group()).about(run.analyte()));
  }
}
