package app.wellread.analysis.edits;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a plate's edits in order, to find the groups that each is about and what they
 * become.
 */
final class EditReplay {

  /** A group while the edits change it. */
  private static final class Draft {
    final int number;
    final WellGroup reported;
    final List<Well> wells;
    String sampleId;
    WellType type;
    @Nullable Double dilution;
    final Set<WellType> types = EnumSet.noneOf(WellType.class);

    Draft(int number, WellGroup reported, boolean competitive) {
      this.number = number;
      this.reported = reported;
      wells = reported.wells();
      sampleId = reported.sampleId();
      boolean zero =
          competitive && reported.typeSource() == WellGroup.TypeSource.NAME && Group.isB0(sampleId);
      type = zero ? WellType.STANDARD : reported.type();
      types.add(type);
      dilution = reported.dilution();
    }

    void setType(WellType other) {
      type = other;
      types.add(other);
    }

    /** A control that was given another type keeps its range, which shows whether it was out. */
    boolean wasControl() {
      return types.contains(WellType.CONTROL);
    }

    boolean isControl(String name) {
      return wasControl()
          && Stream.of(sampleId, reported.sampleId(), reported.name())
              .map(SampleNames::controlKey)
              .anyMatch(SampleNames.controlKey(name)::equals);
    }

    boolean isNamed(String key) {
      return SampleNames.looseKey(sampleId).equals(key)
          || SampleNames.looseKey(
                  Group.sampleName(sampleId, requireNonNullElse(dilution, 1.0), reported))
              .equals(key);
    }

    boolean wasNamed(String key) {
      return SampleNames.looseKey(reported.sampleId()).equals(key)
          || SampleNames.looseKey(reported.name()).equals(key);
    }
  }

  private final Plate plate;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<AppliedEdit> applied = new ArrayList<>();
  private final SortedMap<Integer, String> misfits = new TreeMap<>();

  EditReplay(Plate plate, boolean competitive) {
    this.plate = plate;
    plate.groups().forEach(group -> drafts.add(new Draft(drafts.size(), group, competitive)));
    List<Edit> edits = plate.edits().list();
    for (int i = 0; i < edits.size(); i++) {
      List<Draft> targets = targets(edits.get(i));
      Optional<String> misfit = misfit(edits.get(i), targets);
      if (misfit.isPresent()) {
        misfits.put(i, misfit.get());
      } else {
        apply(i, edits.get(i), targets);
      }
    }
  }

  /**
   * A name means the sample that has it now, and only failing that the one that the report gave it
   * to.
   */
  private List<Draft> targets(Edit edit) {
    String key = SampleNames.looseKey(edit.sampleId());
    List<Draft> inWells =
        drafts.stream()
            .filter(
                draft -> edit.wells().isEmpty() || !Collections.disjoint(draft.wells, edit.wells()))
            .toList();
    if (key.isEmpty()) {
      return edit.action().isOfControl()
          ? inWells.stream().filter(Draft::wasControl).toList()
          : inWells;
    }
    List<Draft> named = inWells.stream().filter(draft -> draft.isNamed(key)).toList();
    List<Draft> found =
        named.isEmpty() ? inWells.stream().filter(draft -> draft.wasNamed(key)).toList() : named;
    return found.isEmpty() && edit.action().isOfControl()
        ? inWells.stream().filter(draft -> draft.isControl(edit.sampleId())).toList()
        : found;
  }

  static boolean isOfThisLot(Edit edit, Plate plate) {
    return edit.lot().isEmpty()
        || plate
            .lot()
            .map(SampleNames::looseKey)
            .equals(Optional.of(SampleNames.looseKey(edit.lot())));
  }

  /** Why the edit does not fit this plate, if it does not. */
  private Optional<String> misfit(Edit edit, List<Draft> targets) {
    List<Well> missing =
        edit.wells().stream()
            .filter(well -> targets.stream().noneMatch(draft -> draft.wells.contains(well)))
            .toList();
    if (!isOfThisLot(edit, plate)) {
      return Optional.of(
          "it is for the lot "
              + edit.lot()
              + ", and this plate's is "
              + plate.lot().orElse("not given"));
    } else if (plate.analytes().isEmpty()) {
      return Optional.of("the plate has no readings open");
    } else if (plate.analytes().stream().noneMatch(edit::isAbout)) {
      return Optional.of("the plate has no analyte " + edit.analyte());
    } else if (edit.action() == Edit.Action.ACCEPT
        && edit.sampleId().isEmpty()
        && !edit.checks().isEmpty()) {
      // A doubt can be about empty wells, as where only the template fills them.
      return Optional.empty();
    } else if (!missing.isEmpty()) {
      return Optional.of(
          (edit.sampleId().isEmpty() ? "nothing is" : edit.sampleId() + " is not")
              + " in "
              + Well.join(missing));
    } else if (targets.isEmpty()) {
      return Optional.of(
          "the plate has no "
              + (edit.sampleId().isEmpty()
                  ? "group that it could apply to"
                  : "sample " + edit.sampleId()));
    }
    if (edit.action() == Edit.Action.RENAME
        && edit.wells().isEmpty()
        && targets.stream()
                .map(draft -> draft.sampleId.equals(draft.reported.sampleId()))
                .distinct()
                .count()
            > 1) {
      return Optional.of(
          "an earlier edit gave the name "
              + edit.sampleId()
              + " to another sample too, and only wells can tell them apart");
    }
    if (edit.action() == Edit.Action.REJECT
        && edit.hasPlace()
        && targets.stream().allMatch(draft -> draft.type == WellType.STANDARD)) {
      return Optional.of(
          "a calibrator cannot be rejected on its own, so exclude it to leave it out of the curve");
    }
    boolean noControl =
        edit.action().isOfControl() && targets.stream().noneMatch(Draft::wasControl);
    return noControl ? Optional.of(edit.sampleId() + " is not a control") : Optional.empty();
  }

  private void apply(int index, Edit edit, List<Draft> targets) {
    for (Draft draft : targets) {
      if (edit.instruction() instanceof Instruction.Rename rename) {
        draft.sampleId = rename.name();
      } else if (edit.instruction() instanceof Instruction.SetType set) {
        draft.setType(set.type());
      } else if (edit.instruction() instanceof Instruction.SetDilution set) {
        draft.dilution = set.factor();
      }
    }
    applied.add(
        new AppliedEdit(index, edit, targets.stream().map(draft -> draft.number).collect(toSet())));
  }

  List<Group> groups() {
    return drafts.stream()
        .map(
            draft ->
                new Group(
                    draft.number,
                    draft.reported,
                    draft.sampleId,
                    draft.type,
                    draft.types,
                    draft.dilution))
        .toList();
  }

  List<AppliedEdit> applied() {
    return applied;
  }

  /** The reason for each edit that does not fit, by its place in the list. */
  SortedMap<Integer, String> misfits() {
    return misfits;
  }
}
