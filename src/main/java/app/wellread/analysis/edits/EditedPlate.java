package app.wellread.analysis.edits;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Lazy;
import app.wellread.assay.Analyte;
import app.wellread.assay.Band;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Statistic;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The layer between the report and the judgement. Every rule asks it, and never the report, what a
 * group is called, what type it has and which wells count.
 */
public final class EditedPlate {
  private final Plate plate;
  private final List<Group> groups;
  private final Map<Edit.Action, List<AppliedEdit>> edits;
  private final SortedMap<Integer, String> misfits;
  private final Map<Well, Group> groupsByWell;
  private final Lazy<Double> routineDilution = new Lazy<>(this::mostCommonDilution);

  /**
   * On a {@code competitive} plate, a group that is named B0 and has no other type is the zero
   * calibrator.
   */
  public EditedPlate(Plate plate, boolean competitive) {
    this.plate = plate;
    EditReplay replay = new EditReplay(plate, competitive);
    groups = replay.groups();
    edits = replay.applied().stream().collect(groupingBy(each -> each.edit().action()));
    misfits = replay.misfits();
    groupsByWell = new HashMap<>();
    groups.forEach(group -> group.wells().forEach(well -> groupsByWell.putIfAbsent(well, group)));
  }

  private EditedPlate(EditedPlate other, Set<Edit.Action> leftOut) {
    plate = other.plate;
    groups = other.groups;
    misfits = other.misfits;
    groupsByWell = other.groupsByWell;
    edits = new HashMap<>(other.edits);
    edits.keySet().removeAll(leftOut);
  }

  /** The same groups with nothing excluded or rejected, to tell what those wells read. */
  public EditedPlate withEveryWell() {
    return new EditedPlate(this, EnumSet.of(Edit.Action.EXCLUDE, Edit.Action.REJECT));
  }

  public Plate plate() {
    return plate;
  }

  /** In report order. */
  public List<Group> groups() {
    return groups;
  }

  public List<Group> groups(WellType type) {
    return groups.stream().filter(group -> group.type() == type).toList();
  }

  /** The groups that have this type, or had it before an edit changed it. */
  public List<Group> groupsThatWere(WellType type) {
    return groups.stream().filter(group -> group.was(type)).toList();
  }

  /** The dilution that most of the plate's samples have; of two as common, the lower. */
  public double routineDilution() {
    return routineDilution.get();
  }

  private double mostCommonDilution() {
    Map<Double, Long> counts =
        groups(WellType.SAMPLE).stream()
            .collect(groupingBy(Group::dilutionFactor, TreeMap::new, counting()));
    return counts.isEmpty()
        ? 1
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** In the order that people want them: samples, controls, blanks and calibrators. */
  public List<Group> samplesFirst() {
    return Stream.of(WellType.SAMPLE, WellType.CONTROL, WellType.NEGATIVE, WellType.STANDARD)
        .flatMap(type -> groups(type).stream())
        .toList();
  }

  public Optional<Group> groupAt(Well well) {
    return Optional.ofNullable(groupsByWell.get(well));
  }

  public double threshold(Threshold threshold) {
    return plate.choices().thresholds().get(threshold);
  }

  public boolean isSaturated(Reading signal) {
    Double number = signal.measured();
    return number != null && number >= threshold(Threshold.SATURATION);
  }

  /** The edits of one kind that are about a group's value of an analyte, oldest first. */
  public List<Edit> edits(Edit.Action action, Group group, Analyte analyte) {
    List<AppliedEdit> all = edits.get(action);
    return all == null
        ? List.of()
        : all.stream().filter(each -> each.isAbout(group, analyte)).map(AppliedEdit::edit).toList();
  }

  /** The edits of one kind that fit this plate, oldest first. */
  public List<AppliedEdit> applied(Edit.Action action) {
    return edits.getOrDefault(action, List.of());
  }

  public boolean has(Edit.Action action, Analyte analyte) {
    return applied(action).stream().anyMatch(each -> each.edit().isAbout(analyte));
  }

  /**
   * The edits that do not fit this plate: each one's index in the list of edits, with the reason.
   */
  public SortedMap<Integer, String> misfits() {
    return Collections.unmodifiableSortedMap(misfits);
  }

  /** The edit at this place in the list, in words that also say if it does not fit. */
  public String describeEdit(int index) {
    return plate.edits().list().get(index).describe()
        + (misfits.containsKey(index) ? " (not applied, because " + misfits.get(index) + ")" : "");
  }

  public boolean isRejected(Group group, Analyte analyte) {
    return !edits(Edit.Action.REJECT, group, analyte).isEmpty();
  }

  /** Whether the analyte is rejected on the whole plate, and not just in some groups. */
  public boolean isRejected(Analyte analyte) {
    return applied(Edit.Action.REJECT).stream()
        .map(AppliedEdit::edit)
        .anyMatch(edit -> !edit.hasPlace() && edit.isAbout(analyte));
  }

  public boolean isExcludedForAny(Well well) {
    return edits.containsKey(Edit.Action.EXCLUDE)
        && plate.analytes().stream().anyMatch(analyte -> isExcluded(well, analyte));
  }

  /** Whether it is excluded for every analyte. */
  public boolean isExcluded(Well well) {
    return plate.analytes().stream().allMatch(analyte -> isExcluded(well, analyte));
  }

  public boolean isExcluded(Well well, Analyte analyte) {
    Group group = groupsByWell.get(well);
    return group != null && isExcluded(group, List.of(well), analyte);
  }

  /**
   * Whether all these wells of the group are excluded for the analyte. An empty list, as for a row
   * whose well is not known, stands for all the wells of the group.
   */
  public boolean isExcluded(Group group, List<Well> wells, Analyte analyte) {
    List<Edit> exclusions = edits(Edit.Action.EXCLUDE, group, analyte);
    List<Well> asked = wells.isEmpty() ? group.wells() : wells;
    return exclusions.stream().anyMatch(edit -> edit.wells().isEmpty())
        || (!exclusions.isEmpty()
            && asked.stream()
                .allMatch(
                    well -> exclusions.stream().anyMatch(edit -> edit.wells().contains(well))));
  }

  /** The target that the user typed last. */
  public Optional<Band> controlTarget(Group control, Analyte analyte) {
    return typed(Edit.Action.CONTROL_TARGET, control, analyte)
        .map(edit -> ((Instruction.ControlTarget) edit.instruction()).band());
  }

  /**
   * For a control as it was before an edit, its old name decides, because the edit for that name
   * falls to another group where names were swapped.
   */
  private Optional<Edit> typed(Edit.Action action, Group control, Analyte analyte) {
    List<AppliedEdit> all = applied(action);
    boolean formerName = !groups.get(control.number()).equals(control);
    return all.stream()
        .filter(
            each ->
                formerName
                    && each.edit().isAbout(analyte)
                    && each.edit().wells().isEmpty()
                    && SampleNames.controlKey(each.edit().sampleId())
                        .equals(SampleNames.controlKey(control.sampleId())))
        .reduce((first, last) -> last)
        .or(
            () ->
                all.stream()
                    .filter(each -> each.isAbout(control, analyte))
                    .reduce((first, last) -> last))
        .map(AppliedEdit::edit);
  }

  /**
   * The name by which an edit reaches this control alone. One name can stand for several dilutions,
   * which read differently.
   */
  public String controlName(Group control) {
    boolean sharesName =
        groups(WellType.CONTROL).stream()
            .anyMatch(
                other ->
                    other.sampleId().equals(control.sampleId())
                        && other.dilutionFactor() != control.dilutionFactor());
    return sharesName ? control.reported().name() : control.sampleId();
  }

  /**
   * The range that the user typed last, else the control's own in the report, else the analyte's.
   */
  public Bounds controlRange(Group control, Analyte analyte) {
    if (typed(Edit.Action.CONTROL_RANGE, control, analyte).map(Edit::instruction).orElse(null)
        instanceof Instruction.ControlRange typed) {
      return new Bounds(typed.low(), typed.high());
    }
    return new Bounds(
        ownLimit(control, Measure.CONTROL_LOW, analyte)
            .orElse(analyte.limit(Analyte.Limit.CONTROL_LOW)),
        ownLimit(control, Measure.CONTROL_HIGH, analyte)
            .orElse(analyte.limit(Analyte.Limit.CONTROL_HIGH)));
  }

  private static Optional<Double> ownLimit(Group control, Measure end, Analyte analyte) {
    return control
        .reported()
        .row(end, Statistic.REDUCED)
        .map(row -> row.reading(analyte).measured());
  }
}
