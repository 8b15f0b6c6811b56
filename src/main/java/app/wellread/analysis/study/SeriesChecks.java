package app.wellread.analysis.study;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds the chosen value against the sample's other runs. Every run is evidence, also one that was
 * not chosen.
 */
final class SeriesChecks {
  /** A cause, and the runs that it marks. */
  record Doubt(Cause cause, List<SampleRun> runs) {
    /** Its share of one plate, if it has runs there. */
    Optional<Concern> on(PlateAnalysis plate) {
      List<SampleRun> here = runs.stream().filter(run -> run.analysed().equals(plate)).toList();
      List<Group> groups =
          here.stream()
              .map(SampleRun::group)
              .distinct()
              .sorted(comparingInt(Group::number))
              .toList();
      List<Well> wells = groups.stream().flatMap(group -> group.wells().stream()).toList();
      return here.stream()
          .findFirst()
          .map(
              run ->
                  Concern.of(cause)
                      .in(groups, wells)
                      .about(cause.topic() == WrongDilution.TOPIC ? null : run.analyte()));
    }
  }

  private final DilutionSeries series;
  private final FinalNames names;
  private final Choice choice;

  /** A sample that is on every plate has each run compared with hundreds of others. */
  private final IdentityHashMap<SampleRun, Bounds> spans = new IdentityHashMap<>();

  private SeriesChecks(DilutionSeries series, FinalNames names) {
    this.names = names;
    this.series = series;
    choice = series.choice();
  }

  static List<Doubt> of(DilutionSeries series, FinalNames names) {
    Choice choice = series.choice();
    if (series.runs().size() == 1
        || choice.kind() == Choice.Kind.NO_VALUE
        || !choice.first().status().isUsable()) {
      return List.of();
    }
    SeriesChecks checks = new SeriesChecks(series, names);
    List<SampleRun> witnesses = checks.witnesses();
    return Stream.of(
            checks.hook(),
            checks.readsHigher(witnesses),
            checks.faint(),
            checks.mixedPanels(),
            checks.nameTwice(),
            checks.contradiction(witnesses, false),
            checks.contradiction(witnesses, true))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * While the study has still to choose its rule, that question stands for all but the true hooks.
   */
  private Optional<Doubt> hook() {
    DilutionPolicy policy = series.policy();
    return series
        .hook()
        .filter(hook -> !policy.expectsHigher() || policy.isTrueHook(hook.less(), hook.more()))
        .map(
            hook ->
                new Doubt(
                    hook,
                    series.runs().stream()
                        .filter(run -> choice.has(run) || (isEvidence(run) && series.isHooked(run)))
                        .toList()));
  }

  /** What would be a contradiction, but for the study's rule. */
  private Optional<Doubt> readsHigher(List<SampleRun> witnesses) {
    SampleRun chosen = choice.first();
    if (series.rule().isEmpty() || !series.policy().expectsHigher()) {
      return Optional.empty();
    }
    return witnesses.stream()
        .filter(other -> other.dilution() != chosen.dilution())
        .map(
            other ->
                other.dilution() > chosen.dilution()
                    ? new StudyCause.ReadsHigher(chosen, other)
                    : new StudyCause.ReadsHigher(other, chosen))
        .filter(
            pair ->
                pair.more().isClear()
                    && pair.more().amount()
                        > chosen.threshold(Threshold.HOOK_RATIO) * pair.less().amount())
        .findFirst()
        .map(note -> new Doubt(note, List.of(chosen)));
  }

  private Optional<Doubt> faint() {
    return choice.runs().stream().allMatch(SampleRun::isFaint)
        ? series
            .lostSupport(choice.first())
            .map(lost -> new Doubt(new StudyCause.FaintRun(choice.first(), lost), choice.runs()))
        : Optional.empty();
  }

  /** A panel is known by its analytes, so a new lot of one panel is a plain repeat. */
  private Optional<Doubt> mixedPanels() {
    boolean mixed =
        choice.runs().size() > 1
            && choice.runs().stream()
                    .map(run -> run.plate().analytes())
                    .distinct()
                    .map(
                        panel ->
                            panel.stream()
                                .map(analyte -> names.of(analyte).analyte().looseName())
                                .collect(toSet()))
                    .distinct()
                    .count()
                > 1;
    return mixed
        ? Optional.of(new Doubt(new StudyCause.MixedPanels(choice.runs()), choice.runs()))
        : Optional.empty();
  }

  /**
   * The reader warns of a name that the report has twice. This is the same for one that an edit has
   * doubled.
   */
  private Optional<Doubt> nameTwice() {
    List<SampleRun> inUse = series.runs().stream().filter(run -> run.status().isUsable()).toList();
    return inUse.stream()
        .filter(run -> run.group().isRenamed())
        .map(
            renamed ->
                inUse.stream()
                    .filter(
                        run ->
                            run.analysed().equals(renamed.analysed())
                                && run.dilution() == renamed.dilution())
                    .toList())
        .filter(twins -> twins.size() > 1)
        .findFirst()
        .map(twins -> new Doubt(new StudyCause.NameTwice(twins), twins));
  }

  /** Wells on both sides of a limit give no value, but they still say where the sample lies. */
  private static boolean isEvidence(SampleRun run) {
    return run.status().isUsable() && (run.tells() || run.span().isKnown());
  }

  /**
   * The runs to compare. What lies beyond the first more diluted run that is faint or below range
   * is noise.
   */
  private List<SampleRun> witnesses() {
    List<SampleRun> witnesses = new ArrayList<>();
    for (List<SampleRun> step :
        DilutionSeries.byDilution(
            series.runs().stream()
                .filter(run -> isEvidence(run) && !series.isHooked(run))
                .toList())) {
      witnesses.addAll(step);
      if (step.get(0).dilution() > choice.first().dilution()
          && step.stream().anyMatch(SampleRun::wasLow)) {
        break;
      }
    }
    return witnesses;
  }

  /**
   * One doubt for all the runs that contradict the choice, either at its own dilution or at the
   * others.
   */
  private Optional<Doubt> contradiction(List<SampleRun> witnesses, boolean repeats) {
    List<SampleRun> against =
        witnesses.stream()
            .filter(other -> (other.dilution() == choice.first().dilution()) == repeats)
            .filter(
                other ->
                    choice.runs().stream()
                        .anyMatch(chosen -> !chosen.isSameAs(other) && contradict(chosen, other)))
            .toList();
    if (against.isEmpty() || (repeats && choice.kind() == Choice.Kind.NAME_CONFLICT)) {
      return Optional.empty();
    }
    List<SampleRun> all =
        Stream.concat(choice.runs().stream(), against.stream().filter(run -> !choice.has(run)))
            .toList();
    return Optional.of(
        new Doubt(
            new StudyCause.Contradiction(
                all, repeats ? StudyCause.REPEATS_DISAGREE : StudyCause.DILUTIONS_DISAGREE),
            all));
  }

  private boolean contradict(SampleRun chosen, SampleRun other) {
    // A mean of two plates says nothing if their values are far apart, even where their wells
    // overlap.
    boolean averaged =
        chosen.amount() > chosen.threshold(Threshold.HOOK_RATIO) * other.amount()
            && choice.has(other)
            && !isNearLimit(chosen.amount(), chosen);
    return averaged || isFarAbove(chosen, other) || isFarAbove(other, chosen);
  }

  private boolean isFarAbove(SampleRun high, SampleRun low) {
    Double atLeast =
        Optional.ofNullable(spans.computeIfAbsent(high, SampleRun::span).low())
            .map(end -> end / series.policy().expected(high, low))
            .orElse(null);
    Double atMost = spans.computeIfAbsent(low, SampleRun::span).high();
    boolean repeats = high.dilution() == low.dilution();
    // Background only ever adds, so a faint run at another dilution says at most how much there is.
    boolean mayBeBackground = !repeats && !choice.has(high) && high.wasLow();
    boolean likeAHook =
        high.dilution() > low.dilution()
            && (series.isHookRuledOut() || series.policy().expectsHigher());
    if (atLeast == null || atMost == null || atLeast <= atMost || mayBeBackground || likeAHook) {
      return false;
    }
    SampleRun chosen = choice.first();
    if (high.above() || low.below()) {
      return atLeast > chosen.threshold(Threshold.LIMIT_RATIO) * atMost;
    }
    Double cv = Stats.cvPercent(List.of(atLeast, atMost));
    boolean scattered =
        repeats
            && cv != null
            && cv > chosen.threshold(Threshold.CONCENTRATION_CV)
            && !isNearLimit(atLeast, chosen);
    return scattered || atLeast > chosen.threshold(Threshold.HOOK_RATIO) * atMost;
  }

  private static boolean isNearLimit(double amount, SampleRun run) {
    return run.lowerLimit()
        .filter(limit -> amount <= run.threshold(Threshold.NEAR_BACKGROUND) * limit)
        .isPresent();
  }
}
