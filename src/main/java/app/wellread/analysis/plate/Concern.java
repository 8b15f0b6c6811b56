package app.wellread.analysis.plate;

import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Well;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rule noticed. Verdicts, statuses, the Overview's lines and the findings table
 * are all derived from these, so they cannot disagree.
 *
 * @param finding its row in the findings table
 * @param what a few words that all concerns of one cause share
 * @param detail a sentence with the numbers
 * @param advice what to do about it; may be empty
 * @param groups those whose values it marks, unless it is a note
 * @param analyte null if it is about every analyte
 * @param ratio for a control off its trend, its value over the centre
 */
public record Concern(
    Finding finding,
    Effect effect,
    String what,
    String detail,
    String advice,
    List<Group> groups,
    @Nullable Analyte analyte,
    @Nullable Double ratio) {
  /** What a concern does to the analyte's verdict. Worst first. */
  public enum Effect {
    FAIL(Finding.Severity.ERROR),
    LOOK(Finding.Severity.WARNING),
    /** The verdict stands, but the values that it is about are to be checked. */
    CHECK(Finding.Severity.WARNING),
    NOTE(Finding.Severity.NOTE);

    private final Finding.Severity severity;

    Effect(Finding.Severity severity) {
      this.severity = severity;
    }

    public Concern of(Check check, String what, String detail, String advice) {
      Finding finding =
          new Finding(severity, check, null, List.of(), null, (detail + " " + advice).strip());
      return new Concern(finding, this, what, detail, advice, List.of(), null, null);
    }
  }

  public static Concern note(Check check, String detail) {
    return Effect.NOTE.of(check, check.title(), detail, "");
  }

  public Check check() {
    return finding.check();
  }

  public List<Well> wells() {
    return finding.wells();
  }

  public boolean isNote() {
    return effect == Effect.NOTE;
  }

  public boolean isAbout(Analyte other) {
    return analyte == null || analyte.spot() == other.spot();
  }

  public Concern in(Group group) {
    return in(List.of(group), group.wells());
  }

  public Concern in(Group group, List<Well> wells) {
    return in(List.of(group), wells);
  }

  public Concern in(List<Group> all, List<Well> wells) {
    return new Concern(
        finding.at(all.isEmpty() ? null : all.get(0).sampleId(), wells),
        effect,
        what,
        detail,
        advice,
        all,
        analyte,
        ratio);
  }

  /** The reference spot stands for every analyte in its well. */
  public Concern about(Analyte spot) {
    return new Concern(
        finding.about(spot.name()),
        effect,
        what,
        detail,
        advice,
        groups,
        spot.isReference() ? null : spot,
        ratio);
  }

  Concern asNote() {
    return new Concern(
        finding.as(Finding.Severity.NOTE),
        Effect.NOTE,
        "Settled by excluding the well",
        detail,
        "",
        groups,
        analyte,
        ratio);
  }

  public Concern by(double newRatio) {
    return new Concern(finding, effect, what, detail, advice, groups, analyte, newRatio);
  }
}
