package app.wellread.assay;

import java.util.List;

/**
 * One thing that the user did to a plate. Text that does not apply is empty.
 *
 * @param lot the only lot that it holds for, or empty for any
 * @param wells those that it is about; empty for all of the sample's, or of the plate's
 * @param sampleId the sample that it is about, by its name in the report or at the time of the edit
 * @param analyte empty for all
 * @param at when it was made, as written
 * @param checks the kinds of doubt that an acceptance is given for; empty for all that are there
 *     when it is made
 * @param source the name of the file that it came from; empty if it was made on the page
 */
@Internal
public record Edit(
    String lot,
    Instruction instruction,
    List<Well> wells,
    String sampleId,
    String analyte,
    String reason,
    String by,
    String at,
    List<Check> checks,
    String source) {
  /** The kinds of edit. The ids are those of the {@code action} column. */
  public enum Action implements Named {
    EXCLUDE,
    RENAME,
    SET_TYPE,
    SET_DILUTION,
    USE_RECALCULATED,
    CONTROL_RANGE,
    NO_HOOK,
    ACCEPT,
    COMMENT,
    /** The values are not to be used, and their samples are to be run again. */
    REJECT,
    CONTROL_TARGET,
    DILUTION_RULE,
    USE_CURVE,
    LOT_FACTOR,
    /** A value above range is a result, and needs no further run. */
    NO_REPEAT;

    /** Whether it is a decision for the study, which names no plate. */
    public boolean isOfStudy() {
      return this == DILUTION_RULE || this == LOT_FACTOR || this == NO_REPEAT;
    }

    /** Whether it changes a whole group, and so must name one. */
    public boolean isOfGroup() {
      return this == RENAME || this == SET_TYPE || this == SET_DILUTION;
    }

    /** Whether it holds for other plates of the same lot. */
    public boolean isOfLot() {
      return isOfControl() || this == NO_HOOK;
    }

    /** Whether it says what a control should read. */
    public boolean isOfControl() {
      return this == CONTROL_RANGE || this == CONTROL_TARGET;
    }
  }

  /**
   * Checks that the edit names the wells, sample and lot that its action needs, and no others.
   *
   * @throws IllegalArgumentException if it does not, with a message for the user
   */
  public Edit {
    wells = List.copyOf(wells);
    checks = checks.stream().distinct().sorted().toList();
    if (instruction.action().isOfGroup() && wells.isEmpty() && sampleId.isEmpty()) {
      throw new IllegalArgumentException("It needs wells or a sample_id.");
    }
    if ((instruction.action().isOfStudy() || instruction.action() == Action.USE_CURVE)
        && !(wells.isEmpty() && sampleId.isEmpty())) {
      throw new IllegalArgumentException(
          "It holds for all samples, so its wells and sample_id must be empty.");
    }
    if (instruction.action() == Action.LOT_FACTOR && lot.isEmpty()) {
      throw new IllegalArgumentException("It needs the lot whose values are multiplied.");
    }
    if (instruction.action().isOfStudy()
        && instruction.action() != Action.LOT_FACTOR
        && !lot.isEmpty()) {
      throw new IllegalArgumentException("It holds for all lots, so its lot must be empty.");
    }
  }

  public Action action() {
    return instruction.action();
  }

  /** An edit with no reason, author or time yet. */
  public static Edit of(
      Instruction instruction, List<Well> wells, String sampleId, String analyte) {
    return new Edit("", instruction, wells, sampleId, analyte, "", "", "", List.of(), "");
  }

  /** A decision on a lot, with no reason, author or time yet. */
  public static Edit ofLot(String lot, Instruction instruction, String analyte) {
    return new Edit(lot, instruction, List.of(), "", analyte, "", "", "", List.of(), "");
  }

  /**
   * Whether this edit accepts that the controls read differently in a new lot. The lot is the
   * edit's own or, if it names none, that of the plate that holds the edit.
   */
  public boolean acceptsLotShift() {
    return instruction == Instruction.AcceptLevel.WARNING
        && !hasPlace()
        && checks.equals(List.of(Check.CONTROL_TREND));
  }

  public Edit signed(String why, String who, String when) {
    return new Edit(lot, instruction, wells, sampleId, analyte, why, who, when, checks, source);
  }

  public Edit in(List<Well> other) {
    return new Edit(lot, instruction, other, sampleId, analyte, reason, by, at, checks, source);
  }

  public Edit about(String otherAnalyte, Instruction other) {
    return new Edit(lot, other, wells, sampleId, otherAnalyte, reason, by, at, checks, source);
  }

  public Edit forLot(String other) {
    return new Edit(other, instruction, wells, sampleId, analyte, reason, by, at, checks, source);
  }

  public Edit despite(List<Check> doubts) {
    return new Edit(lot, instruction, wells, sampleId, analyte, reason, by, at, doubts, source);
  }

  public Edit from(String file) {
    return new Edit(lot, instruction, wells, sampleId, analyte, reason, by, at, checks, file);
  }

  /**
   * A copy without the name of its file, for comparing edits regardless of where they came from.
   */
  public Edit withoutSource() {
    return from("");
  }

  /** Who made it, and the file that it came from. */
  public String author() {
    return source.isEmpty() ? by : by.isEmpty() ? "From " + source : by + ", from " + source;
  }

  public boolean isAbout(Analyte other) {
    return analyte.isEmpty() || SampleNames.key(analyte).equals(SampleNames.key(other.name()));
  }

  /** Whether it names wells or a sample, and so is not about the whole plate. */
  public boolean hasPlace() {
    return !wells.isEmpty() || !sampleId.isEmpty();
  }

  /** Text that a file had as the value of an action that takes none. */
  public String remark() {
    return instruction instanceof Instruction.Plain plain ? plain.remark() : "";
  }

  /** What was done, in lab words and without the reason. */
  public String describe() {
    return new EditSentence(this).text();
  }
}
