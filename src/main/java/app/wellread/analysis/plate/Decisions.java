package app.wellread.analysis.plate;

import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.QuotedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The edits that accept or reject what is in doubt. Each acceptance names its checks, so that it
 * covers nothing else.
 */
public final class Decisions {
  private Decisions() {}

  /**
   * An edit that accepts the value despite these checks. It records the value's present number and
   * those of the runs that disagree with it. If any of these change, or another run comes to
   * disagree, the value is in doubt again.
   */
  public static Edit accept(Value value, List<Check> checks) {
    List<QuotedValue> rivals =
        value.standing().doubts().stream()
            .filter(doubt -> doubt.cause().isAmong(checks))
            .flatMap(doubt -> doubt.rivalsOf(value).stream())
            .map(rival -> QuotedValue.of(rival.original()))
            .distinct()
            .toList();
    return value
        .group()
        .edit(
            new Instruction.AcceptNumber(QuotedValue.of(value.original()), rivals),
            value.analyte().name())
        .despite(checks);
  }

  /** For every doubt that is still open on it. */
  public static Edit accept(Value value) {
    return accept(value, checks(value.standing().open()));
  }

  /** The checks of these doubts. One that another of them already covers is left out. */
  public static List<Check> checks(List<Concern> doubts) {
    List<Check> checks = new ArrayList<>();
    doubts.stream()
        .filter(doubt -> !doubt.cause().isAmong(checks))
        .forEachOrdered(doubt -> checks.add(doubt.check()));
    return checks;
  }

  /** For the doubts on one line of the review list, and no others. */
  public static List<Edit> accept(Judgement judged, ReviewItem item) {
    List<Value> values = judged.inDoubtFor(item);
    if (item.isAboutWholeRuns() || values.isEmpty()) {
      return item.concerns().stream().map(Decisions::acknowledge).distinct().toList();
    }
    Stream<Edit> ofValues =
        values.stream()
            .map(
                value ->
                    accept(
                        value,
                        checks(
                            value.standing().open().stream()
                                .filter(item.concerns()::contains)
                                .toList())));
    return Stream.concat(
            ofValues,
            item.concerns().stream()
                .filter(concern -> concern.groups().isEmpty())
                .map(Decisions::acknowledge))
        .toList();
  }

  /**
   * An acceptance for the analyte, or for the plate. It must not cover something worse that the
   * same check finds.
   */
  private static Edit acknowledge(Concern doubt) {
    Analyte analyte = doubt.analyte();
    Instruction accept =
        switch (doubt.effect()) {
          case LOOK -> Instruction.AcceptLevel.LOOK;
          case CHECK -> Instruction.AcceptLevel.WARNING;
          case FAIL, NOTE -> Instruction.ACCEPT;
        };
    return Edit.of(
            accept,
            doubt.groups().isEmpty() ? doubt.wells() : List.of(),
            "",
            analyte == null ? "" : analyte.name())
        .despite(List.of(doubt.check()));
  }

  public static Edit reject(Value value) {
    return value.group().edit(Instruction.REJECT, value.analyte().name());
  }

  public static Edit reject(Group group) {
    return group.edit(Instruction.REJECT, "");
  }

  public static Edit reject(Analyte analyte) {
    return Edit.of(Instruction.REJECT, List.of(), "", analyte.name());
  }

  public static Edit rejectPlate() {
    return Edit.of(Instruction.REJECT, List.of(), "", "");
  }
}
