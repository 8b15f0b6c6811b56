package app.wellread.analysis.plate;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one answer on a plate: a verdict for each analyte, and a status for each value. */
public final class Judgement {
  private static final int MOST_REASONS = 3;

  private final PlateAnalysis analysed;
  private final List<Concern> fromStudy;
  private final List<Concern> concerns;
  private final Map<Analyte, Verdict> verdicts = new LinkedHashMap<>();
  private final List<Value> values = new ArrayList<>();

  Judgement(PlateAnalysis analysed, List<Concern> fromStudy) {
    this.analysed = analysed;
    this.fromStudy = fromStudy;
    concerns =
        Stream.concat(analysed.concerns().stream(), fromStudy.stream())
            .map(this::unlessExcluded)
            .sorted(comparing(Concern::effect))
            .toList();
    List<Concern> warnings = concerns.stream().filter(concern -> !concern.isNote()).toList();
    List<Verdict> bySpot = analysed.runs().stream().map(run -> verdict(run, warnings)).toList();
    Map<Group, List<Concern>> byGroup = new HashMap<>();
    for (Concern warning : warnings) {
      warning
          .groups()
          .forEach(group -> byGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(warning));
    }
    for (int i = 0; i < bySpot.size(); i++) {
      verdicts.put(analysed.runs().get(i).analyte(), bySpot.get(i));
    }
    for (Value value : analysed.values()) {
      values.add(
          judge(
              value,
              bySpot.get(values.size() % bySpot.size()),
              byGroup.getOrDefault(value.group(), List.of())));
    }
  }

  private static Verdict verdict(AnalyteRun run, List<Concern> warnings) {
    for (Effect effect : List.of(Effect.FAIL, Effect.LOOK)) {
      String reason =
          warnings.stream()
              .filter(concern -> concern.effect() == effect && concern.isAbout(run.analyte()))
              .map(Concern::detail)
              .distinct()
              .limit(MOST_REASONS)
              .collect(joining(" "));
      if (!reason.isEmpty()) {
        return new Verdict(effect == Effect.FAIL ? Verdict.Level.FAIL : Verdict.Level.LOOK, reason);
      }
    }
    return new Verdict(run.recovery().outcome().level(), run.recovery().reason());
  }

  /** A doubt about wells that the user has excluded is settled. */
  private Concern unlessExcluded(Concern concern) {
    boolean settled =
        concern.effect() == Effect.CHECK
            && !concern.groups().isEmpty()
            && plate().analytes().stream()
                .filter(concern::isAbout)
                .allMatch(
                    analyte ->
                        concern.groups().stream()
                            .allMatch(group -> isExcluded(concern, group, analyte)));
    return settled ? concern.settled() : concern;
  }

  private boolean isExcluded(Concern concern, Group group, Analyte analyte) {
    return edited()
        .isExcluded(
            group, concern.wells().stream().filter(group.wells()::contains).toList(), analyte);
  }

  private Value judge(Value value, Verdict verdict, List<Concern> ofGroup) {
    List<Concern> doubts =
        ofGroup.stream()
            .filter(concern -> concern.isAbout(value.analyte()))
            .filter(concern -> !isExcluded(concern, value.group(), value.analyte()))
            .toList();
    String comments = comments(value);
    boolean failed = verdict.level() == Verdict.Level.FAIL;
    if (value.status() == Status.EXCLUDED || (doubts.isEmpty() && !failed)) {
      return comments.isEmpty() ? value : value.judged(value.status(), List.of(), comments);
    }
    List<Concern> own = doubts.stream().filter(doubt -> doubt.effect() != Effect.FAIL).toList();
    String why =
        ((failed ? "The run failed. " + verdict.reason() + " " : "") + details(own)).strip()
            + comments;
    return acceptance(value)
        .map(edit -> value.judged(Status.ACCEPTED, doubts, accepted(edit) + " " + why))
        .orElseGet(
            () -> value.judged(failed ? Status.FAILED : Status.CHECK, doubts, why + lapsed(value)));
  }

  private String comments(Value value) {
    return edited().edits(Edit.Action.COMMENT, value.group(), value.analyte()).stream()
        .filter(edit -> edit.hasPlace() && edit.reviewedCheck().isEmpty())
        .map(
            edit ->
                " " + Words.sentence("Comment: " + (edit.value() + " " + edit.reason()).strip()))
        .collect(joining());
  }

  private static String accepted(Edit edit) {
    String by = edit.by().isEmpty() ? "" : " by " + edit.by();
    return Words.sentence("Accepted" + by + (edit.reason().isEmpty() ? "" : ": " + edit.reason()));
  }

  /**
   * The last edit that accepts the value. One that names a number lapses when the number changes.
   */
  public Optional<Edit> acceptance(Value value) {
    return edited().edits(Edit.Action.ACCEPT, value.group(), value.analyte()).stream()
        .filter(edit -> edit.value().isEmpty() || names(edit.value(), value.reading()))
        .reduce((earlier, later) -> later);
  }

  /** Whether the text is this reading, to the digits that the text has. */
  private static boolean names(String text, Reading reading) {
    Double number = reading.measured();
    if (number == null || !text.matches("\\d{1,15}([.,]\\d{1,15})?")) {
      return text.equals(reading.brief()) || text.equals(reading.text());
    }
    BigDecimal typed = new BigDecimal(text.replace(',', '.'));
    return text.equals(reading.brief())
        || BigDecimal.valueOf(number).setScale(typed.scale(), RoundingMode.HALF_UP).compareTo(typed)
            == 0;
  }

  private String lapsed(Value value) {
    List<Edit> accepted = edited().edits(Edit.Action.ACCEPT, value.group(), value.analyte());
    return accepted.isEmpty()
        ? ""
        : " It was accepted at "
            + accepted.get(accepted.size() - 1).value()
            + ", which is not its number now.";
  }

  /**
   * Whether nothing is left to do about it: its values are accepted, or it is marked as looked at.
   */
  public boolean isReviewed(Concern concern) {
    if (concern.isNote()) {
      return true;
    }
    List<Value> marked =
        (concern.effect() == Effect.FAIL
                ? values.stream()
                : concern.groups().stream().flatMap(group -> values(group).stream()))
            .filter(value -> concern.isAbout(value.analyte()))
            .toList();
    boolean accepted =
        !marked.isEmpty() && marked.stream().noneMatch(value -> value.status().needsAttention());
    return accepted
        || edited().edits(Edit.Action.COMMENT).stream().anyMatch(edit -> looksAt(edit, concern));
  }

  private static boolean looksAt(Edit comment, Concern concern) {
    Analyte analyte = concern.analyte();
    return comment.reviewedCheck().equals(Optional.of(concern.check()))
        && (analyte == null ? comment.analyte().isEmpty() : comment.isAbout(analyte))
        && (comment.wells().isEmpty() || comment.wells().containsAll(concern.wells()));
  }

  /** One sentence for each cause. */
  private static String details(List<Concern> doubts) {
    Map<Concern.Line, String> byCause = new LinkedHashMap<>();
    doubts.forEach(doubt -> byCause.putIfAbsent(doubt.line(), doubt.detail()));
    return String.join(" ", byCause.values());
  }

  public PlateAnalysis analysed() {
    return analysed;
  }

  public Plate plate() {
    return analysed.plate();
  }

  public EditedPlate edited() {
    return analysed.edited();
  }

  List<Concern> fromStudy() {
    return fromStudy;
  }

  /** Worst first. */
  public List<Concern> concerns() {
    return concerns;
  }

  /** Worst first. */
  public List<Finding> findings() {
    return concerns.stream().map(Concern::finding).sorted(comparing(Finding::severity)).toList();
  }

  /** One line for each cause: those left to review, worst first, and then the others. */
  public List<ReviewItem> reviewItems() {
    return ReviewList.of(this);
  }

  /** The lines that are left to review, worst first. */
  public List<ReviewItem> openItems() {
    return reviewItems().stream().filter(item -> !item.reviewed()).toList();
  }

  /** In spot order. */
  public Map<Analyte, Verdict> verdicts() {
    return Collections.unmodifiableMap(verdicts);
  }

  /** That of the worst analyte, with a reason that also names the samples to check. */
  public Verdict verdict() {
    return Headline.of(this);
  }

  /** Group by group, each in spot order. */
  public List<Value> values() {
    return Collections.unmodifiableList(values);
  }

  /** In spot order. */
  public List<Value> values(Group group) {
    return values()
        .subList(group.number() * verdicts.size(), (group.number() + 1) * verdicts.size());
  }

  public Value value(Group group, Analyte analyte) {
    return values(group).stream()
        .filter(value -> value.analyte().spot() == analyte.spot())
        .findFirst()
        .orElseThrow();
  }

  public List<ControlResult> controls() {
    return analysed.controls(values);
  }

  /** The names of the samples that have a value to check. A failed run is not counted here. */
  public List<String> samplesToCheck() {
    return values.stream()
        .filter(value -> value.status() == Status.CHECK && value.group().type() == WellType.SAMPLE)
        .map(value -> value.group().sampleId())
        .distinct()
        .toList();
  }

  /** The wells that are themselves in doubt, for one analyte or, given null, for any. */
  public Set<Well> wellsToCheck(@Nullable Analyte analyte) {
    return values.stream()
        .filter(
            value ->
                value.status().needsAttention()
                    && (analyte == null || value.analyte().spot() == analyte.spot()))
        .flatMap(value -> value.doubts().stream())
        .flatMap(doubt -> doubt.wells().stream())
        .collect(toSet());
  }
}
