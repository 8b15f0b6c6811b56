package app.wellread.analysis.plate;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Reading;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives each value its status and its reason, from the plate's concerns and the user's decisions.
 */
final class Statuses {
  private final EditedPlate edited;
  private final Acceptances acceptances;
  private final Map<Analyte, Verdict> verdicts;
  private final List<Concern> ofWholeRuns = new ArrayList<>();
  private final Map<Group, List<Concern>> byGroup = new HashMap<>();

  Statuses(PlateAnalysis plate, List<Concern> concerns, Map<Analyte, Verdict> verdicts) {
    edited = plate.edited();
    acceptances = plate.acceptances();
    this.verdicts = verdicts;
    for (Concern concern : concerns) {
      if (concern.cause().marksWholeRun()) {
        ofWholeRuns.add(concern);
      } else if (!concern.isNote() || concern.cause() instanceof ValueCause.OutsideRange) {
        concern
            .groups()
            .forEach(
                group -> byGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(concern));
      }
    }
  }

  Value judge(Value plain) {
    List<String> comments = comments(plain);
    if (plain.status() == Status.EXCLUDED) {
      return plain.judged(Status.EXCLUDED, List.of(), List.of(), comments);
    }
    List<Concern> concerns = concernsAbout(plain);
    Value value = withLimit(plain, concerns);
    if (concerns.isEmpty() && value.status() == Status.OK) {
      List<String> why = Words.parts(limitInPlaceOfWord(value), comments);
      return why.isEmpty() ? value : value.judged(Status.OK, List.of(), List.of(), why);
    }
    List<Concern> doubts = concerns.stream().filter(concern -> !concern.isNote()).toList();
    if (value.status() == Status.REJECTED) {
      List<String> rejected =
          decided("Rejected", edited.edits(Edit.Action.REJECT, value.group(), value.analyte()));
      return value.judged(Status.REJECTED, doubts, List.of(), Words.parts(rejected, comments));
    }
    return decide(value, concerns, comments);
  }

  private Value decide(Value value, List<Concern> concerns, List<String> comments) {
    List<Concern> doubts = new ArrayList<>();
    List<Concern> open = new ArrayList<>();
    List<Edit> accepted = new ArrayList<>();
    Value shown = value;
    for (Concern concern : concerns) {
      Optional<Edit> acceptance = acceptances.of(concern, value);
      if (concern.isNote()) {
        // The one note that gets here is that of the range. Accepting it brings the number back.
        if (acceptance.isPresent() && value.origin() == Value.Origin.RANGE) {
          accepted.add(acceptance.get());
          shown = ((ValueCause.OutsideRange) concern.cause()).value();
        }
        continue;
      }
      doubts.add(concern);
      acceptance.ifPresentOrElse(accepted::add, () -> open.add(concern));
    }
    List<String> why = Words.parts(why(value, concerns), comments);
    if (open.isEmpty()) {
      return accepted.isEmpty()
          ? shown.judged(Status.OK, doubts, open, why)
          : shown.judged(
              Status.ACCEPTED, doubts, open, Words.parts(decided("Accepted", accepted), why));
    }
    String before =
        acceptances
            .lapsedNumber(value)
            .map(number -> "It was accepted at " + number.text() + ", which is not its number now.")
            .orElse(accepted.isEmpty() ? "" : "It was accepted for another cause.");
    return shown.judged(
        open.stream().anyMatch(doubt -> doubt.effect() == Effect.FAIL)
            ? Status.FAILED
            : Status.CHECK,
        doubts,
        open,
        Words.parts(why, List.of(before)));
  }

  private List<Concern> concernsAbout(Value value) {
    List<Concern> own = byGroup.getOrDefault(value.group(), List.of());
    if (own.isEmpty() && ofWholeRuns.isEmpty()) {
      return List.of();
    }
    return Stream.concat(
            ofWholeRuns.stream().filter(concern -> concern.isAbout(value.analyte())),
            own.stream()
                .filter(
                    concern ->
                        concern.isAbout(value.analyte())
                            && !concern.isExcluded(edited, value.group(), value.analyte())))
        .toList();
  }

  /** A sample's value as the limit that stands for it, if one does. */
  private static Value withLimit(Value value, List<Concern> concerns) {
    if (value.group().type() != WellType.SAMPLE) {
      return value;
    }
    for (Concern concern : concerns) {
      if (concern.cause() instanceof ValueCause.OutsideRange outside && outside.limit() != null) {
        return value.limited(outside.limit());
      }
    }
    Reading limit = PlateRange.withLimit(value, value.reading());
    return limit.equals(value.reading()) ? value : value.limited(limit);
  }

  private static List<String> limitInPlaceOfWord(Value value) {
    return value.origin() == Value.Origin.RANGE
        ? List.of("Q-View reported " + value.original().text() + ".")
        : List.of();
  }

  /** The verdict's reason if the run failed, and a sentence for each other cause. */
  private List<String> why(Value value, List<Concern> concerns) {
    Verdict verdict = requireNonNull(verdicts.get(value.analyte()));
    Map<Concern.Line, String> sentences = new LinkedHashMap<>();
    concerns.stream()
        .filter(concern -> concern.effect() != Effect.FAIL)
        .forEach(concern -> sentences.computeIfAbsent(concern.line(), line -> concern.detail()));
    List<String> failed =
        verdict.level() == Verdict.Level.FAIL
            ? List.of("This analyte failed on this plate.", verdict.reason())
            : List.of();
    return Words.parts(failed, List.copyOf(sentences.values()));
  }

  private List<String> comments(Value value) {
    return edited.edits(Edit.Action.COMMENT, value.group(), value.analyte()).stream()
        .filter(edit -> edit.hasPlace() && !(edit.instruction() instanceof Instruction.LookedAt))
        .map(edit -> Words.sentence("Comment: " + (edit.remark() + " " + edit.reason()).strip()))
        .toList();
  }

  /** Who decided, and why: "Accepted by AB: No sample left." */
  private static List<String> decided(String decision, List<Edit> edits) {
    return edits.stream()
        .map(
            edit ->
                Words.sentence(
                    (edit.instruction() instanceof Instruction.GiveWay other
                            ? "Replaced by the run in "
                                + other.run()
                                + (edit.by().isEmpty() ? "" : ",")
                            : decision)
                        + (edit.by().isEmpty() ? "" : " by " + edit.by())
                        + (edit.reason().isEmpty() ? "" : ": " + edit.reason())))
        .distinct()
        .toList();
  }
}
