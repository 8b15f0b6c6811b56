package app.wellread.analysis.plate;

import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Loan;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Marks the values that come from another plate's curve, and warns where an edit that asks for one
 * has lapsed.
 */
final class BorrowedCurves {
  private static final Topic BORROWED =
      new Topic(Check.OTHER_CURVE, Effect.LOOK, "the values come from another plate's curve", "");
  private static final Topic LAPSED =
      new Topic(
          Check.EDIT,
          Effect.CHECK,
          "another plate's curve cannot be used",
          "The values come from this plate's own curve. Take the edit back, or choose another"
              + " plate.");

  private record Borrowed(Loan loan, String detail) implements Cause {
    @Override
    public Topic topic() {
      return BORROWED;
    }

    @Override
    public boolean marksWholeRun() {
      return true;
    }

    @Override
    public Optional<Edit> decision() {
      return Optional.of(loan.edit());
    }
  }

  private record Lapsed(String plate, String problem) implements Cause {
    @Override
    public Topic topic() {
      return LAPSED;
    }

    @Override
    public String detail() {
      return "An edit asks for the curve of " + plate + ", but " + problem + ".";
    }
  }

  private BorrowedCurves() {}

  static List<Concern> of(PlateAnalysis plate) {
    List<Concern> concerns = new ArrayList<>();
    for (AnalyteRun run : plate.runs()) {
      Loan loan = run.loan();
      if (loan != null) {
        concerns.add(
            Concern.of(
                    loan.curve() == null
                        ? new Lapsed(loan.plate(), loan.problem())
                        : new Borrowed(loan, run.recovery().reason()))
                .about(run.analyte()));
      }
    }
    return concerns;
  }
}
