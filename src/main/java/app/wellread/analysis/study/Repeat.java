package app.wellread.analysis.study;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.assay.RerunChoice;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value that needs its sample to be run again, with what the user has chosen for it. The
 * headline, the tables, the workbook, the PDF and the template all count these, so they agree.
 *
 * @param tube the sample's name on the next plate
 * @param dilution the user's, or else the proposed one; null where the user has left the repeat out
 */
public record Repeat(BestDilution best, String tube, double proposed, @Nullable Double dilution) {
  /** One for each dilution that the value needs; none if it is dependable. */
  public static Stream<Repeat> of(BestDilution best, Roster roster, List<RerunChoice> choices) {
    if (!best.isToRunAgain()) {
      return Stream.empty();
    }
    String tube = roster.nameForARepeat(best.sampleId());
    return NextDilution.of(best).stream()
        .map(
            proposed -> {
              RerunChoice choice =
                  choices.stream()
                      .filter(made -> made.isFor(tube, proposed))
                      .findFirst()
                      .orElse(null);
              return new Repeat(
                  best, tube, proposed, choice == null ? proposed : choice.dilution());
            });
  }

  public boolean isPlanned() {
    return dilution != null;
  }

  /** For one that is planned. */
  public double plannedDilution() {
    return requireNonNull(dilution);
  }

  /** Why the sample is run again, and how. */
  public String reason() {
    String advice =
        NextDilution.isAsRun(best) ? "Repeat it at the same dilution." : BestWords.advice(best);
    return ((best.status().needsAttention() || best.status() == Status.REJECTED ? best.doubt() : "")
            + " "
            + advice
            + (isPlanned() && plannedDilution() != proposed
                ? " The dilution was changed by hand, from " + Words.dilution(proposed) + "."
                : ""))
        .strip();
  }
}
