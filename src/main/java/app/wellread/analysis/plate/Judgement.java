package app.wellread.analysis.plate;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The final assessment of a plate: a verdict for each analyte, and a status for each value. */
public final class Judgement {
  private static final int MOST_REASONS = 3;

  private final PlateAnalysis analysed;
  private final FromStudy fromStudy;
  private final List<Concern> concerns;
  private final Map<Analyte, Verdict> verdicts = new LinkedHashMap<>();
  private final List<Value> values;
  private final Lazy<List<ReviewItem>> reviewItems = new Lazy<>(() -> ReviewList.of(this));
  private final Lazy<List<Group>> groupsToCheck = new Lazy<>(this::findGroupsToCheck);

  Judgement(PlateAnalysis analysed, FromStudy fromStudy) {
    this.analysed = analysed;
    this.fromStudy = fromStudy;
    concerns =
        Stream.of(
                analysed.concerns(),
                fromStudy.concerns(),
                ControlResult.notJudged(controls(analysed.controlValues())).stream().toList())
            .flatMap(List::stream)
            .map(this::unlessExcluded)
            .sorted(comparing(Concern::effect))
            .toList();
    List<Concern> warnings = concerns.stream().filter(concern -> !concern.isNote()).toList();
    analysed.runs().forEach(run -> verdicts.put(run.analyte(), verdict(run, warnings)));
    values =
        analysed.values().stream().map(new Statuses(analysed, concerns, verdicts)::judge).toList();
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
                            .allMatch(group -> concern.isExcluded(edited(), group, analyte)));
    return settled ? concern.settled() : concern;
  }

  /**
   * Whether the concern needs no more review. That is so if it is a note, was marked as looked at,
   * or the user has decided on every value that it marks.
   */
  public boolean isReviewed(Concern concern) {
    Acceptances acceptances = analysed.acceptances();
    if (concern.isNote() || acceptances.isLookedAt(concern)) {
      return true;
    }
    if (concern.groups().isEmpty() && !concern.cause().marksWholeRun()) {
      return acceptances.isAcknowledged(concern)
          || areRejected(value -> concern.isAbout(value.analyte()));
    }
    return inDoubtFor(concern).isEmpty();
  }

  /** Whether the user has rejected the whole plate. */
  public boolean isRejected() {
    return areRejected(value -> true);
  }

  boolean areRejected(Predicate<Value> wanted) {
    List<Status> statuses = values.stream().filter(wanted).map(Value::status).toList();
    return statuses.contains(Status.REJECTED) && statuses.stream().allMatch(Status::isSetAside);
  }

  /** The values for which nobody has decided on this line. */
  public List<Value> inDoubtFor(ReviewItem item) {
    return values.stream()
        .filter(value -> !Collections.disjoint(value.standing().open(), item.concerns()))
        .toList();
  }

  private List<Value> inDoubtFor(Concern concern) {
    Stream<Value> marked =
        concern.cause().marksWholeRun()
            ? values.stream()
            : concern.groups().stream().flatMap(group -> values(group).stream());
    return marked
        .filter(
            value -> concern.isAbout(value.analyte()) && value.standing().open().contains(concern))
        .toList();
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

  FromStudy fromStudy() {
    return fromStudy;
  }

  /** Worst first. */
  public List<Concern> concerns() {
    return concerns;
  }

  /** Worst first. */
  public List<Finding> findings() {
    return concerns.stream()
        .filter(concern -> concern.cause().isListed())
        .map(Concern::finding)
        .sorted(comparing(Finding::severity))
        .toList();
  }

  /** One line for each cause: those left to review, worst first, and then the others. */
  public List<ReviewItem> reviewItems() {
    return reviewItems.get();
  }

  /** The lines that are left to review, worst first. */
  public List<ReviewItem> openItems() {
    return reviewItems().stream().filter(item -> !item.reviewed()).toList();
  }

  /** In spot order. */
  public Map<Analyte, Verdict> verdicts() {
    return Collections.unmodifiableMap(verdicts);
  }

  /** That of the worst analyte. */
  public Verdict.Level level() {
    return verdicts.values().stream()
        .map(Verdict::level)
        .min(naturalOrder())
        .orElse(Verdict.Level.NOT_ASSESSED);
  }

  /** Group by group, each in spot order. */
  public List<Value> values() {
    return values;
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

  /** Whether any control was compared with a range, a target or other plates. */
  public boolean hasJudgedControl() {
    return controls().stream().anyMatch(ControlResult::isJudged);
  }

  public List<ControlResult> controls() {
    return controls(values);
  }

  private List<ControlResult> controls(List<Value> among) {
    return among.stream()
        .filter(value -> value.group().type() == WellType.CONTROL)
        .map(value -> ControlResult.of(edited(), value, fromStudy.isTrended(value)))
        .toList();
  }

  /**
   * The doubts about a value's own wells that wait for a decision. Where its run has failed, that
   * is decided first.
   */
  public List<Concern> toDecide(Value value) {
    List<Concern> open = value.standing().open();
    if (open.isEmpty()) {
      return open;
    }
    List<Concern> unseen =
        open.stream().filter(doubt -> !analysed.acceptances().isLookedAt(doubt)).toList();
    return unseen.stream().anyMatch(doubt -> doubt.effect() == Effect.FAIL)
        ? List.of()
        : unseen.stream()
            .filter(doubt -> doubt.isOfOwnWells() && doubt.groups().contains(value.group()))
            .toList();
  }

  /**
   * Whether a doubt about single wells is not yet due, because the run of all its values has
   * failed.
   */
  boolean waitsForItsRun(Concern doubt) {
    return doubt.isOfOwnWells()
        && inDoubtFor(doubt).stream().allMatch(value -> toDecide(value).isEmpty());
  }

  /** The groups of which a value has something {@link #toDecide}. */
  public List<Group> groupsToCheck() {
    return groupsToCheck.get();
  }

  private List<Group> findGroupsToCheck() {
    return values.stream()
        .filter(value -> !toDecide(value).isEmpty())
        .map(Value::group)
        .distinct()
        .toList();
  }

  /** The samples among {@link #groupsToCheck}, each under one name. */
  public List<String> samplesToCheck() {
    Map<String, String> names = new LinkedHashMap<>();
    groupsToCheck().stream()
        .filter(group -> group.type() == WellType.SAMPLE)
        .forEach(group -> names.putIfAbsent(group.sampleKey(), group.sampleName()));
    return List.copyOf(names.values());
  }

  /** The wells that are themselves in doubt, for one analyte or, given null, for any. */
  public Set<Well> wellsToCheck(@Nullable Analyte analyte) {
    return values.stream()
        .filter(value -> analyte == null || value.analyte().spot() == analyte.spot())
        .flatMap(value -> value.ownDoubts().stream())
        .flatMap(doubt -> doubt.wells().stream())
        .collect(toSet());
  }
}
