package app.wellread.analysis.study;

import app.wellread.analysis.curves.Loan;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.AppliedEdit;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Measure;
import app.wellread.assay.SampleNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the curves that a plate's edits ask other plates for. */
public final class CurveLoans {
  private CurveLoans() {}

  /** By spot. Of several edits for one analyte, the last holds. */
  public static Map<Integer, Loan> of(PlateAnalysis borrower, Collection<PlateAnalysis> plates) {
    Map<Integer, Loan> loans = new HashMap<>();
    for (AppliedEdit applied : borrower.edited().applied(Edit.Action.USE_CURVE)) {
      Edit edit = applied.edit();
      String wanted = ((Instruction.UseCurve) edit.instruction()).plate();
      Optional<PlateAnalysis> lender =
          plates.stream()
              .filter(
                  other ->
                      other.plate().id().equalsIgnoreCase(wanted)
                          || SampleNames.key(other.plate().name()).equals(SampleNames.key(wanted)))
              .findFirst();
      borrower.plate().analytes().stream()
          .filter(edit::isAbout)
          .forEach(
              analyte ->
                  loans.put(
                      analyte.spot(),
                      lender
                          .map(other -> loan(edit, borrower, other, analyte))
                          .orElseGet(
                              () -> Loan.lapsed(edit, wanted, "that plate is not in the study"))));
    }
    return loans;
  }

  private static Loan loan(
      Edit edit, PlateAnalysis borrower, PlateAnalysis lender, Analyte analyte) {
    String name = lender.plate().name();
    return obstacle(borrower, lender, analyte)
        .map(problem -> Loan.lapsed(edit, name, problem))
        .orElseGet(() -> Loan.of(edit, name, curveOf(lender, analyte).orElseThrow()));
  }

  /** Why the one plate cannot use the other's curve of this analyte; empty if it can. */
  public static Optional<String> obstacle(
      PlateAnalysis borrower, PlateAnalysis lender, Analyte analyte) {
    Optional<StandardCurve> curve =
        curveOf(lender, analyte).filter(own -> own.fit() != null && own.recovery().isUsable());
    if (lender.plate().name().equals(borrower.plate().name())) {
      return Optional.of("that is this plate itself");
    }
    if (!lender.plate().lotKey().equals(borrower.plate().lotKey())) {
      return Optional.of("that plate is of another lot");
    }
    if (curve.isEmpty()) {
      return Optional.of("Wellread has no usable curve of " + analyte.heading() + " there");
    }
    if (lender.edited().isRejected(curve.get().analyte())) {
      return Optional.of("that plate is rejected");
    }
    boolean hasSignals =
        borrower.edited().groups().stream()
            .anyMatch(
                group -> group.isMeasured() && group.mean(Measure.INTENSITY, analyte).isPresent());
    return hasSignals
        ? Optional.empty()
        : Optional.of("this plate's report has no pixel intensities");
  }

  private static Optional<StandardCurve> curveOf(PlateAnalysis plate, Analyte analyte) {
    return plate.curves().stream().filter(curve -> curve.analyte().isSameAs(analyte)).findFirst();
  }
}
