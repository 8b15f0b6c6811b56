package app.wellread.assay;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the waiting samples of a study's list go on plates. With neither a template nor counts, the
 * layout is that of the latest plate, or else {@link Counts#STANDARD}.
 *
 * @param dilutions those that each waiting sample is run at; empty for the usual one
 * @param together the heading of the column whose rows with one value share a plate; may be empty
 * @param balance that of the column whose values are spread evenly over the plates; may be empty
 */
@Internal
public record Plan(
    @Nullable Template template,
    @Nullable Counts counts,
    List<Double> dilutions,
    String together,
    String balance) {
  public static final Plan STANDARD = new Plan(null, null, List.of(), "", "");
  private static final int MOST_DILUTIONS = 12;

  /** A plate of 96 wells, by how many groups of each kind it has, and how many wells each takes. */
  public record Counts(int calibrators, int blanks, int controls, int replicates) {
    public static final Counts STANDARD = new Counts(7, 1, 2, 2);
    public static final int MOST_GROUPS = 12;
    public static final int MOST_REPLICATES = 4;

    public Counts {
      if (replicates < 1
          || replicates > MOST_REPLICATES
          || IntStream.of(calibrators, blanks, controls)
              .anyMatch(count -> count < 0 || count > MOST_GROUPS)) {
        throw new IllegalArgumentException("These numbers do not fit a plate.");
      }
    }
  }

  /**
   * Sorts the dilutions and drops repeated ones.
   *
   * @throws IllegalArgumentException if there are too many or one is out of range, with a message
   *     for the user
   */
  public Plan {
    dilutions = dilutions.stream().distinct().sorted().toList();
    if (dilutions.size() > MOST_DILUTIONS
        || !dilutions.stream().allMatch(factor -> factor >= 1 && factor < 1e15)) {
      throw new IllegalArgumentException(
          "Give up to " + MOST_DILUTIONS + " dilutions, each of 1 or more.");
    }
  }

  public Plan withLayout(@Nullable Template otherTemplate, @Nullable Counts otherCounts) {
    return new Plan(otherTemplate, otherCounts, dilutions, together, balance);
  }

  public Plan at(List<Double> factors) {
    return new Plan(template, counts, factors, together, balance);
  }

  public Plan keepingTogether(String heading) {
    return new Plan(template, counts, dilutions, heading, balance);
  }

  public Plan balancing(String heading) {
    return new Plan(template, counts, dilutions, together, heading);
  }
}
