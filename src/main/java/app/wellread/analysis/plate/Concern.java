package app.wellread.analysis.plate;

import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Well;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cause in its place on a plate. Verdicts, statuses, the review list and the findings table are
 * all derived from these, so they cannot disagree.
 *
 * @param groups those whose values it marks, unless it is a note
 * @param spot null if it is about every analyte
 */
public record Concern(Cause cause, List<Group> groups, List<Well> wells, @Nullable Analyte spot) {
  /** A concern about the whole plate, which {@link #in} and {@link #about} narrow down. */
  public static Concern of(Cause cause) {
    return new Concern(cause, List.of(), List.of(), null);
  }

  public Concern in(Group group) {
    return in(List.of(group), group.wells());
  }

  public Concern in(Group group, List<Well> ownWells) {
    return in(List.of(group), ownWells);
  }

  public Concern in(List<Group> all, List<Well> theirWells) {
    return new Concern(cause, all, theirWells, spot);
  }

  public Concern about(@Nullable Analyte other) {
    return new Concern(cause, groups, wells, other);
  }

  Concern settled() {
    return new Concern(new FileCause.Settled(cause), groups, wells, spot);
  }

  /** Null if it is about every analyte, as the reference spot stands for all in its well. */
  public @Nullable Analyte analyte() {
    return spot == null || spot.isReference() ? null : spot;
  }

  public boolean isAbout(Analyte other) {
    Analyte analyte = analyte();
    return analyte == null || analyte.spot() == other.spot();
  }

  /**
   * Whether it bears on a group's value of an analyte. The group may be of the same plate under
   * other edits.
   */
  boolean bearsOn(Group group, Analyte other) {
    return isAbout(other)
        && (cause.marksWholeRun()
            || groups.stream().anyMatch(own -> own.number() == group.number()));
  }

  /** Whether the user has excluded those of the group's wells that it is about. */
  boolean isExcluded(EditedPlate plate, Group group, Analyte other) {
    return plate.isExcluded(group, wells.stream().filter(group.wells()::contains).toList(), other);
  }

  public Check check() {
    return cause.check();
  }

  public Effect effect() {
    return cause.effect();
  }

  /** Whether it is decided sample by sample, and not for a whole analyte or plate. */
  public boolean isOfOwnWells() {
    return effect() == Effect.CHECK
        && !cause.isOfStudy()
        && groups.stream().anyMatch(Group::isMeasured);
  }

  public boolean isNote() {
    return effect() == Effect.NOTE;
  }

  public String detail() {
    return cause.detail();
  }

  /** The cause in a few words, without its numbers. */
  public String brief() {
    return (cause instanceof ControlCause control && control.tellsHowItReads()
            ? "a control reads "
            : "")
        + cause.title();
  }

  /** Equal for the concerns that share a line of the review list. */
  Line line() {
    return new Line(cause.topic(), effect(), cause.subject());
  }

  record Line(Topic topic, Effect effect, Object subject) {}

  /** Its row in the findings table. */
  public Finding finding() {
    if (cause instanceof FileCause.Unread unread) {
      return unread.finding();
    }
    if (cause instanceof FileCause.Settled settled) {
      return new Concern(settled.doubt(), groups, wells, spot).finding().as(Finding.Severity.NOTE);
    }
    return new Finding(
        effect().severity(),
        check(),
        groups.isEmpty() || cause.isOfStudy() ? null : groups.get(0).sampleId(),
        wells,
        spot == null ? null : spot.name(),
        (detail() + " " + cause.advice()).strip());
  }

  /** The other runs that this value was held against. */
  List<Value> rivalsOf(Value value) {
    return cause.compared().stream().filter(other -> !other.group().equals(value.group())).toList();
  }

  /**
   * A cause holds whole runs with their curves, which take long to hash. Its place tells concerns
   * apart well enough.
   */
  @Override
  public int hashCode() {
    return Objects.hash(
        cause.topic(), groups.isEmpty() ? null : groups.get(0), spot == null ? 0 : spot.spot());
  }
}
