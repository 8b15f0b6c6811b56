package app.wellread.assay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for the final sheet and the next plate.
 *
 * @param samplesFile the file that {@code samples} came from; null together with it
 * @param plan null unless the sample sheet is the list of the samples that the study is to run
 * @param edits the decisions for the whole study, oldest first
 */
@Internal
public record FinalOptions(
    Below below,
    Above above,
    @Nullable SampleSheet samples,
    @Nullable InputFile samplesFile,
    List<RerunChoice> reruns,
    AnalyteSheet analytes,
    Grouping grouping,
    List<Edit> edits,
    @Nullable Plan plan) {
  public static final FinalOptions STANDARD =
      new FinalOptions(
          Below.TEXT,
          Above.TEXT,
          null,
          null,
          List.of(),
          AnalyteSheet.NONE,
          Grouping.NONE,
          List.of(),
          null);

  /** What stands for a value that is out of range. */
  public interface StandIn extends Named {
    String title();

    /** What the limit is multiplied by; null where no number stands in. */
    @Nullable Double factor();

    default boolean isText() {
      return id().equals("text");
    }
  }

  /** For a value below range. */
  public enum Below implements StandIn {
    TEXT("the limit with its < sign", null),
    LIMIT("the limit", 1.0),
    HALF("half the limit", 0.5),
    SQRT2("the limit over √2", 1 / Math.sqrt(2)),
    ZERO("zero", 0.0),
    EMPTY("an empty cell", null);

    private final String title;
    private final @Nullable Double factor;

    Below(String title, @Nullable Double factor) {
      this.title = title;
      this.factor = factor;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public @Nullable Double factor() {
      return factor;
    }
  }

  /** For a value above range. */
  public enum Above implements StandIn {
    TEXT("the limit with its > sign", null),
    LIMIT("the limit", 1.0),
    DOUBLE("twice the limit", 2.0),
    EMPTY("an empty cell", null);

    private final String title;
    private final @Nullable Double factor;

    Above(String title, @Nullable Double factor) {
      this.title = title;
      this.factor = factor;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public @Nullable Double factor() {
      return factor;
    }
  }

  public FinalOptions with(Below other) {
    return new FinalOptions(
        other, above, samples, samplesFile, reruns, analytes, grouping, edits, plan);
  }

  public FinalOptions with(Above other) {
    return new FinalOptions(
        below, other, samples, samplesFile, reruns, analytes, grouping, edits, plan);
  }

  public FinalOptions with(AnalyteSheet other) {
    return new FinalOptions(
        below, above, samples, samplesFile, reruns, other, grouping, edits, plan);
  }

  public FinalOptions withEdits(List<Edit> all) {
    return new FinalOptions(
        below, above, samples, samplesFile, reruns, analytes, grouping, List.copyOf(all), plan);
  }

  public FinalOptions with(Grouping other) {
    return new FinalOptions(
        below, above, samples, samplesFile, reruns, analytes, other, edits, plan);
  }

  public FinalOptions groupedBy(String... headings) {
    return with(grouping.by(List.of(headings)));
  }

  /**
   * A copy with this plan. With null, the sample sheet stops being the list of samples to run. The
   * plan is ignored if there is no sample sheet.
   */
  public FinalOptions withPlan(@Nullable Plan other) {
    return new FinalOptions(
        below,
        above,
        samples,
        samplesFile,
        reruns,
        analytes,
        grouping,
        edits,
        samples == null ? null : other);
  }

  public FinalOptions withSamples(@Nullable SampleSheet sheet, @Nullable InputFile file) {
    return new FinalOptions(
        below, above, sheet, file, reruns, analytes, grouping, edits, sheet == null ? null : plan);
  }

  /**
   * A copy with this choice for a repeat, in place of any earlier choice for the same run. Choosing
   * the proposed dilution only removes the earlier choice.
   */
  public FinalOptions with(RerunChoice choice) {
    List<RerunChoice> all = new ArrayList<>(reruns);
    all.removeIf(earlier -> earlier.isFor(choice.sample(), choice.proposed()));
    if (!Objects.equals(choice.dilution(), choice.proposed())) {
      all.add(choice);
    }
    return new FinalOptions(
        below, above, samples, samplesFile, List.copyOf(all), analytes, grouping, edits, plan);
  }

  /** These choices, with the other's where these have none. */
  public FinalOptions or(FinalOptions other) {
    Stream<RerunChoice> more =
        other.reruns.stream()
            .filter(
                theirs ->
                    reruns.stream()
                        .noneMatch(ours -> ours.isFor(theirs.sample(), theirs.proposed())));
    return new FinalOptions(
        below.isText() ? other.below : below,
        above.isText() ? other.above : above,
        samples == null ? other.samples : samples,
        samples == null ? other.samplesFile : samplesFile,
        Stream.concat(reruns.stream(), more).toList(),
        analytes.isEmpty() ? other.analytes : analytes,
        grouping.equals(Grouping.NONE) ? other.grouping : grouping,
        Stream.concat(
                edits.stream(),
                new Edits(other.edits, List.of()).notIn(new Edits(edits, List.of())).stream())
            .toList(),
        plan == null ? other.plan : plan);
  }

  /** Whether every cell is a number or empty. */
  public boolean isNumeric() {
    return !below.isText() && !above.isText();
  }

  /** The choice as it is stated on the sheet. */
  public String sentence() {
    return "A value below range is given as "
        + below.title()
        + ", and one above range as "
        + above.title()
        + ".";
  }
}
