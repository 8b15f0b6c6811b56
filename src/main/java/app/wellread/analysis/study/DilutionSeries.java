package app.wellread.analysis.study;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Status;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One sample's runs of one analyte, and the choice among them. {@link SeriesChecks} then doubts
 * that choice.
 */
final class DilutionSeries {
  private final List<SampleRun> runs;

  /**
   * At each dilution, the runs with the best status. Failed runs are here only if no other says
   * anything.
   */
  private final List<List<SampleRun>> steps;

  /** How many steps a hook has discredited. */
  private int hooked;

  private StudyCause.@Nullable Hook hook;
  private final DilutionPolicy policy;
  private final Choice choice;

  /** {@code runs} is least diluted first. */
  DilutionSeries(List<SampleRun> runs, DilutionPolicy policy) {
    // A large study has a series for each of its final values, so the lists take their smallest
    // form.
    this.runs = List.copyOf(runs);
    this.policy = policy;
    List<SampleRun> telling = only(this.runs, run -> run.tells() && !run.status().isSetAside());
    steps =
        List.copyOf(
            byDilution(preferring(telling, Status.FAILED)).stream()
                .map(step -> step.size() == runs.size() ? this.runs : List.copyOf(step))
                .map(step -> preferring(step, Status.CHECK))
                .toList());
    if (steps.size() > 1 && !isHookRuledOut()) {
      findHook();
    }
    choice = steps.isEmpty() ? noValue() : choose();
  }

  /** {@code sorted} is least diluted first, and so is the result. */
  static Collection<List<SampleRun>> byDilution(List<SampleRun> sorted) {
    return sorted.stream()
        .collect(groupingBy(SampleRun::dilution, LinkedHashMap::new, toList()))
        .values();
  }

  private static List<SampleRun> only(List<SampleRun> runs, Predicate<SampleRun> wanted) {
    return runs.stream().allMatch(wanted) ? runs : runs.stream().filter(wanted).toList();
  }

  /** The runs without this status, unless there is nothing else. */
  private static List<SampleRun> preferring(List<SampleRun> runs, Status avoided) {
    List<SampleRun> others = only(runs, run -> run.status() != avoided);
    return others.isEmpty() ? runs : others;
  }

  /** Least diluted first. */
  List<SampleRun> runs() {
    return runs;
  }

  SampleRun.Key key() {
    return runs.get(0).key();
  }

  DilutionPolicy policy() {
    return policy;
  }

  Optional<DilutionRule> rule() {
    return policy.rule();
  }

  /** Among the runs that are in use. */
  boolean hasSeveralDilutions() {
    return runs.stream()
            .filter(run -> run.status().isUsable())
            .map(SampleRun::dilution)
            .distinct()
            .count()
        > 1;
  }

  Choice choice() {
    return choice;
  }

  Optional<StudyCause.Hook> hook() {
    return Optional.ofNullable(hook);
  }

  /** Whether a hook is suspected of making this run read too low. */
  boolean isHooked(SampleRun run) {
    return hooked > 0 && !run.above() && run.dilution() < lead(hooked).dilution();
  }

  boolean isHookRuledOut() {
    return runs.stream()
        .anyMatch(run -> run.analysed().edited().has(Edit.Action.NO_HOOK, run.analyte()));
  }

  /** The run that speaks for a step: a number before a limit. */
  private SampleRun lead(int step) {
    List<SampleRun> repeats = steps.get(step);
    return repeats.stream().filter(SampleRun::inRange).findFirst().orElse(repeats.get(0));
  }

  /**
   * One step at a time: a far dilution multiplies background into what looks like a hook. A
   * competitive assay has none.
   */
  private void findHook() {
    for (int i = 0; i + 1 < steps.size(); i++) {
      SampleRun less = lead(i);
      SampleRun more = lead(i + 1);
      if (less.above()) {
        continue;
      } else if (less.value().run().falls() || !readsFarHigher(less, more)) {
        return;
      }
      hooked = i + 1;
      hook =
          hook == null
              ? new StudyCause.Hook(less, more, policy.rule().isPresent() || policy.isNotParallel())
              : hook;
    }
  }

  private boolean readsFarHigher(SampleRun less, SampleRun more) {

    return more.isClear()
        && more.amount() > policy.hookRatio(less, more) * less.amount()
        && less.upperLimit().map(limit -> more.amount() > limit).orElse(true);
  }

  private Choice choose() {
    List<List<SampleRun>> left = steps.subList(hooked, steps.size());
    List<List<SampleRun>> notAbove =
        left.stream().dropWhile(step -> step.stream().allMatch(SampleRun::above)).toList();
    List<SampleRun> all = left.stream().flatMap(List::stream).toList();
    if (notAbove.isEmpty()) {
      return new Choice(
          Choice.Kind.ABOVE_RANGE, List.of(limit(all, comparingDouble(run -> -run.amount()))));
    }
    List<SampleRun> step = mostDiluted(notAbove).orElseGet(() -> givingWay(notAbove));
    List<SampleRun> numbers = step.stream().filter(SampleRun::inRange).toList();
    if (!numbers.isEmpty()) {
      return ofNumbers(numbers);
    }
    return all.stream()
        .filter(run -> run.above() && run.dilution() <= step.get(0).dilution())
        .reduce((less, more) -> more)
        .map(above -> new Choice(Choice.Kind.BETWEEN_DILUTIONS, List.of(above)))
        .orElseGet(
            () ->
                new Choice(
                    Choice.Kind.BELOW_RANGE,
                    List.of(limit(step, comparingDouble(SampleRun::amount)))));
  }

  /** Empty unless the study's rule asks for it, and no hook has chosen. */
  private Optional<List<SampleRun>> mostDiluted(List<List<SampleRun>> candidates) {
    return candidates.stream()
        .filter(
            step ->
                hooked == 0
                    && policy.is(DilutionRule.MOST)
                    && step.stream().anyMatch(run -> run.inRange() && run.isClear()))
        .reduce((less, more) -> more);
  }

  /**
   * The first of these steps, unless it is in doubt and a later one is clear, in range and sound.
   */
  private List<SampleRun> givingWay(List<List<SampleRun>> candidates) {
    List<SampleRun> first = candidates.get(0);
    boolean inDoubt =
        first.stream()
            .allMatch(run -> run.status() == Status.CHECK || lostSupport(run).isPresent());
    return candidates.stream()
        .skip(1)
        .filter(
            step ->
                inDoubt
                    && step.stream()
                        .anyMatch(
                            run ->
                                run.inRange() && run.isClear() && !run.status().needsAttention()))
        .findFirst()
        .orElse(first);
  }

  /**
   * For a faint run, a less diluted one that read low too and gives no value. It suggests that the
   * faint one shows only background.
   */
  Optional<SampleRun> lostSupport(SampleRun faint) {
    return !faint.isFaint()
        ? Optional.empty()
        : runs.stream()
            .filter(
                less ->
                    less.dilution() < faint.dilution()
                        && (!less.status().isUsable() || !less.tells())
                        && less.wasLow())
            .findFirst();
  }

  private static Choice ofNumbers(List<SampleRun> numbers) {
    if (numbers.get(0).status() == Status.FAILED) {
      return new Choice(Choice.Kind.NUMBER, numbers.subList(0, 1));
    }
    boolean sharePlate =
        numbers.stream().map(SampleRun::analysed).distinct().count() < numbers.size();
    return new Choice(sharePlate ? Choice.Kind.NAME_CONFLICT : Choice.Kind.NUMBER, numbers);
  }

  /** A limit with a number says more than Incalculable High or Low. */
  private static SampleRun limit(List<SampleRun> censored, Comparator<SampleRun> order) {
    return Collections.min(
        censored, comparing((SampleRun run) -> run.reading().value() == null).thenComparing(order));
  }

  /** A run that is still in use says best why there is no value, and one that is excluded worst. */
  private Choice noValue() {
    return new Choice(
        Choice.Kind.NO_VALUE,
        preferring(preferring(runs, Status.EXCLUDED), Status.REJECTED).subList(0, 1));
  }
}
