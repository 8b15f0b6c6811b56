package app.wellread.analysis.study;

import app.wellread.assay.Analyte;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the user has decided for the whole study. Of two decisions on one thing, the later holds.
 */
public record StudyDecisions(List<Edit> edits, FinalNames names) {
  public Optional<DilutionRule> dilutionRule(Analyte analyte) {
    return last(edit -> edit.action() == Edit.Action.DILUTION_RULE, analyte)
        .map(edit -> (DilutionRule) edit.instruction());
  }

  /** Whether the user needs no repeat of this analyte where it is above range. */
  public boolean takesAboveRange(Analyte analyte) {
    return last(edit -> edit.action() == Edit.Action.NO_REPEAT, analyte).isPresent();
  }

  /**
   * The analyte of a plate as the final results have it: with its name, its unit and its lot's
   * factor.
   */
  FinalAnalyte finalAnalyte(Plate plate, Analyte analyte) {
    FinalAnalyte named = names.of(analyte);
    return lotFactor(plate.lotKey(), analyte)
        .map(edit -> named.times(((Instruction.LotFactor) edit.instruction()).factor()))
        .orElse(named);
  }

  Optional<Edit> lotFactor(String lotKey, Analyte analyte) {
    return last(edit -> edit.action() == Edit.Action.LOT_FACTOR && isOf(lotKey, edit), analyte);
  }

  Optional<Edit> lotAcceptance(String lotKey, Analyte analyte) {
    return last(edit -> edit.acceptsLotShift() && isOf(lotKey, edit), analyte);
  }

  private static boolean isOf(String lotKey, Edit edit) {
    return SampleNames.looseKey(edit.lot()).equals(lotKey);
  }

  private Optional<Edit> last(Predicate<Edit> wanted, Analyte analyte) {
    return edits.stream()
        .filter(wanted)
        .filter(edit -> edit.isAbout(analyte) || edit.isAbout(names.of(analyte).analyte()))
        .reduce((first, last) -> last);
  }

  /** Equal for two states of a study in which every run has the same final name and number. */
  Object fingerprint() {
    return List.of(
        names.fingerprint(),
        edits.stream().filter(edit -> edit.action() == Edit.Action.LOT_FACTOR).toList());
  }
}
