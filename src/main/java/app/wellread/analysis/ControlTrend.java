package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One control and analyte over the plates of a study, in run order.
 *
 * @param limits null where there are too few plates to set any
 * @param basis how the limits were set, or why they were not
 */
public record ControlTrend(
    String sampleId, Analyte analyte, List<Point> points, @Nullable Band limits, String basis) {
  /** Westgard's rules, most serious last. */
  public enum Rule {
    ONE_2S("1-2s", "is over 2 SD from the centre"),
    TWO_2S(
        "2-2s",
        "is over 2 SD from the centre, on the same side as the plate before or another control"),
    ONE_3S("1-3s", "is over 3 SD from the centre");

    private final String id;
    private final String meaning;

    Rule(String id, String meaning) {
      this.id = id;
      this.meaning = meaning;
    }

    public String id() {
      return id;
    }

    public boolean rejects() {
      return this != ONE_2S;
    }
  }

  /** The centre line and one standard deviation. */
  public record Band(double centre, double sd) {}

  /** {@code z} is null without limits, and for a control with no number that can be placed. */
  public record Point(Run run, @Nullable Double z, @Nullable Rule rule) {
    Optional<Finding> finding() {
      Finding finding = null;
      if (rule != null && z != null) {
        finding =
            Finding.warning(
                    Check.CONTROL_TREND,
                    "The control, at "
                        + run.reading().text()
                        + ", "
                        + rule.meaning
                        + " (z = "
                        + Numbers.exact(Math.rint(z * 10) / 10)
                        + ", rule "
                        + rule.id()
                        + "). "
                        + (rule.rejects()
                            ? "Review this plate before you use its results."
                            : "Watch the next plates."))
                .as(rule.rejects() ? Finding.Severity.WARNING : Finding.Severity.NOTE);
      } else if (!run.inRange()) {
        finding =
            Finding.note(
                Check.CONTROL_TREND,
                "The control gave no plain number, so it is not on its chart. Check it on the"
                    + " plate.");
      }
      return Optional.ofNullable(finding)
          .map(
              found ->
                  found
                      .at(run.group().sampleId(), run.group().wells())
                      .about(run.analyte().name()));
    }
  }

  /** Of the plain numbers, outliers included; its CV is the between-plate CV. */
  public Optional<Stats> stats() {
    return Stats.of(
        points.stream()
            .map(point -> point.run().reading().measured())
            .filter(Objects::nonNull)
            .toList());
  }
}
