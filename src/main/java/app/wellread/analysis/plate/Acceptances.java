package app.wellread.analysis.plate;

import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.AppliedEdit;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.assay.Instruction;
import app.wellread.assay.QuotedValue;
import app.wellread.assay.WellType;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the edit that accepts a doubt. An acceptance covers what it was given for, and nothing that
 * came later.
 */
final class Acceptances {
  /** The edits that change what a group reads, or what it is compared with. */
  private static final Set<Edit.Action> OF_RUNS =
      EnumSet.of(
          Edit.Action.EXCLUDE,
          Edit.Action.REJECT,
          Edit.Action.RENAME,
          Edit.Action.SET_TYPE,
          Edit.Action.SET_DILUTION,
          Edit.Action.USE_RECALCULATED,
          Edit.Action.USE_CURVE,
          Edit.Action.CONTROL_TARGET);

  private final PlateAnalysis plate;
  private final EditedPlate edited;

  /** The plate as it was before the edit at each place in the list. */
  private final Map<Integer, PlateAnalysis> earlier = new ConcurrentHashMap<>();

  Acceptances(PlateAnalysis plate) {
    this.plate = plate;
    edited = plate.edited();
  }

  /** The last edit that accepts this doubt for this value. */
  Optional<Edit> of(Concern doubt, Value value) {
    return acceptancesOf(value)
        .filter(each -> holdsFor(each, doubt, value))
        .filter(
            each ->
                each.edit().checks().isEmpty()
                    ? wasThere(each.index(), doubt, value)
                    : doubt.cause().isAmong(each.edit().checks()))
        .map(AppliedEdit::edit)
        .reduce((first, last) -> last)
        .or(doubt.cause()::decision);
  }

  /** Whether a doubt that marks no value is accepted. */
  boolean isAcknowledged(Concern doubt) {
    Stream<Edit> accepted =
        edits(Edit.Action.ACCEPT)
            .filter(edit -> doubt.cause().isAmong(edit.checks()) && edit.sampleId().isEmpty());
    return doubt.cause().decision().isPresent() || accepted.anyMatch(edit -> encloses(edit, doubt));
  }

  /** A comment that names a check takes its doubts off the review list, and leaves their marks. */
  boolean isLookedAt(Concern doubt) {
    return edits(Edit.Action.COMMENT)
        .anyMatch(
            edit ->
                edit.instruction().equals(new Instruction.LookedAt(doubt.check()))
                    && encloses(edit, doubt));
  }

  private Stream<Edit> edits(Edit.Action action) {
    return edited.applied(action).stream().map(AppliedEdit::edit);
  }

  private static boolean encloses(Edit edit, Concern doubt) {
    Analyte analyte = doubt.analyte();
    return (analyte == null ? edit.analyte().isEmpty() : edit.isAbout(analyte))
        && (edit.wells().isEmpty() || edit.wells().containsAll(doubt.wells()));
  }

  /** The number that the value was last accepted at, if that is not its number now. */
  Optional<QuotedValue> lapsedNumber(Value value) {
    return acceptancesOf(value)
        .reduce((first, last) -> last)
        .map(
            last ->
                last.edit().instruction() instanceof Instruction.AcceptNumber accept
                        && !isStillAt(accept.number(), last, value)
                    ? accept.number()
                    : null);
  }

  private Stream<AppliedEdit> acceptancesOf(Value value) {
    return edited.applied(Edit.Action.ACCEPT).stream()
        .filter(each -> each.isAbout(value.group(), value.analyte()));
  }

  private boolean holdsFor(AppliedEdit acceptance, Concern doubt, Value value) {
    Edit edit = acceptance.edit();
    if (edit.instruction() instanceof Instruction.AcceptLevel level) {
      return doubt.effect() == (level == Instruction.AcceptLevel.LOOK ? Effect.LOOK : Effect.CHECK);
    }
    return !(edit.instruction() instanceof Instruction.AcceptNumber accept)
        || (isStillAt(accept.number(), acceptance, value)
            && sawRivals(accept.rivals(), edit, doubt, value));
  }

  /** A run that came after the acceptance, or whose number has changed since, is a new doubt. */
  private static boolean sawRivals(List<QuotedValue> seen, Edit edit, Concern doubt, Value value) {
    return seen.isEmpty()
        || doubt.rivalsOf(value).stream()
            .allMatch(
                rival ->
                    seen.stream()
                        .anyMatch(
                            number -> is(number, rival) || isTypedRounding(number, edit, rival)));
  }

  /**
   * A rounded number fits many values, so it holds only while no later edit has changed the value.
   */
  private boolean isStillAt(QuotedValue number, AppliedEdit acceptance, Value value) {
    return is(number, value)
        || (isTypedRounding(number, acceptance.edit(), value)
            && plateBefore(acceptance.index()).values().stream()
                .anyMatch(
                    then ->
                        then.group().number() == value.group().number()
                            && then.analyte().equals(value.analyte())
                            && then.original().agreesWith(value.original())));
  }

  private static boolean is(QuotedValue number, Value value) {
    return number.is(value.original()) || number.is(value.reading());
  }

  /**
   * Only somebody who types an acceptance rounds its number. The page gives its time and its
   * checks.
   */
  private static boolean isTypedRounding(QuotedValue number, Edit edit, Value value) {
    return (edit.at().isEmpty() || edit.checks().isEmpty())
        && (number.isRoundingOf(value.original()) || number.isRoundingOf(value.reading()));
  }

  /** Whether the doubt was there when the edit at this place in the list was made. */
  private boolean wasThere(int index, Concern doubt, Value value) {
    if (doubt.cause().needsStudy()) {
      return !isChangedAfter(index, doubt, value);
    }
    return plateBefore(index).concerns().stream()
        .anyMatch(
            then ->
                then.check() == doubt.check()
                    && then.effect() == doubt.effect()
                    && then.bearsOn(value.group(), value.analyte()));
  }

  /**
   * Acceptances and comments raise no doubt, so a plate with only those after this one is not
   * analysed again.
   */
  private PlateAnalysis plateBefore(int index) {
    Edits edits = plate.plate().edits();
    int next = index;
    while (next < edits.list().size() && !raisesDoubts(edits.list().get(next))) {
      next++;
    }
    return next == edits.list().size()
        ? plate
        : earlier.computeIfAbsent(
            next,
            count ->
                plate.update(
                    plate
                        .plate()
                        .with(new Edits(edits.list().subList(0, count), edits.findings()))));
  }

  private static boolean raisesDoubts(Edit edit) {
    return edit.action() != Edit.Action.ACCEPT && edit.action() != Edit.Action.COMMENT;
  }

  /**
   * Edits have no order across plates, so the study cannot be put back as it was. A doubt that
   * takes the study to see counts as new if a later edit on this plate changes a run that it rests
   * on.
   */
  private boolean isChangedAfter(int index, Concern doubt, Value value) {
    boolean ownCurve = value.run().basis() == AnalyteRun.Basis.OWN_CURVE;
    List<Group> involved =
        edited.groups().stream()
            .filter(
                group ->
                    doubt.groups().contains(group)
                        || group.sampleKey().equals(value.group().sampleKey())
                        || (ownCurve && group.was(WellType.STANDARD)))
            .toList();
    return OF_RUNS.stream()
        .flatMap(action -> edited.applied(action).stream())
        .filter(later -> later.index() > index)
        .anyMatch(
            later -> involved.stream().anyMatch(group -> later.isAbout(group, value.analyte())));
  }
}
