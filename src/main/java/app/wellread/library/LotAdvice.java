package app.wellread.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Analyte;
import app.wellread.assay.Band;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.WellType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * What the kept plates of a lot say that its controls should read, and where they rule out a hook.
 * It holds no plate.
 */
public final class LotAdvice {
  /** A target from the lot's own scatter is known no better than this. */
  private static final int DIGITS = 4;

  /** {@code control} is empty for what holds for the analyte as a whole. */
  private record Subject(Edit.Action action, String control, String analyte, String unit) {
    static Subject of(Edit.Action action, String control, Analyte analyte) {
      return new Subject(
          action,
          SampleNames.controlKey(control),
          SampleNames.key(analyte.name()),
          analyte.unitKey());
    }
  }

  private final Map<Subject, Instruction> instructions = new HashMap<>();

  /**
   * What was typed for a plate outranks the lot's scatter, and a later plate an earlier one. {@code
   * fromScatter} asks for targets from that scatter.
   */
  LotAdvice(StudyAnalysis kept, boolean fromScatter) {
    for (ControlTrend trend : kept.controls().trends()) {
      Band limits = trend.limits();
      if (fromScatter && limits != null && limits.centre() > 0) {
        instructions.put(
            Subject.of(Edit.Action.CONTROL_TARGET, trend.sampleId(), trend.analyte()),
            new Instruction.ControlTarget(
                new Band(
                    Numbers.round(limits.centre(), DIGITS), Numbers.round(limits.sd(), DIGITS))));
      }
    }
    kept.inRunOrder()
        .forEach(
            plate ->
                forEach(
                    plate,
                    (place, has) -> has.ifPresent(own -> instructions.put(place.subject(), own))));
  }

  /** A subject on one plate, with the names by which an edit reaches it there. */
  private record Place(Subject subject, String control, String analyte) {}

  /**
   * Goes through all that the advice can be about on this plate, each with the instruction that the
   * plate has for it.
   */
  private static void forEach(
      PlateAnalysis analysed, BiConsumer<Place, Optional<Instruction>> visit) {
    EditedPlate plate = analysed.edited();
    for (Analyte analyte : analysed.plate().analytes()) {
      visit.accept(
          new Place(Subject.of(Edit.Action.NO_HOOK, "", analyte), "", analyte.name()),
          Optional.of(Instruction.NO_HOOK).filter(any -> plate.has(Edit.Action.NO_HOOK, analyte)));
      for (Group control : plate.groups(WellType.CONTROL)) {
        Function<Edit.Action, Place> place =
            action ->
                new Place(
                    Subject.of(action, control.name(), analyte),
                    plate.controlName(control),
                    analyte.name());
        visit.accept(
            place.apply(Edit.Action.CONTROL_RANGE),
            Optional.of(plate.controlRange(control, analyte))
                .filter(Bounds::isKnown)
                // A report may give a range whose ends are the wrong way round.
                .filter(
                    range ->
                        range.low() == null || range.high() == null || range.low() <= range.high())
                .map(range -> new Instruction.ControlRange(range.low(), range.high())));
        visit.accept(
            place.apply(Edit.Action.CONTROL_TARGET),
            plate.controlTarget(control, analyte).map(Instruction.ControlTarget::new));
      }
    }
  }

  /** The edits that give a plate what it lacks. They never replace what it has. */
  public List<Edit> editsFor(PlateAnalysis plate) {
    Set<Edit> edits = new LinkedHashSet<>();
    forEach(
        plate,
        (place, has) -> {
          Instruction advised = instructions.get(place.subject());
          if (has.isEmpty() && advised != null) {
            edits.add(Edit.of(advised, List.of(), place.control(), place.analyte()));
          }
        });
    return List.copyOf(edits);
  }
}
