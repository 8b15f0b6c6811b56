package app.wellread.analysis.study;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.AppliedEdit;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The controls read differently in a new lot. That changes no verdict, because each lot has its own
 * centre, but it matters to whoever compares results across the two.
 *
 * @param plates the new lot's, from first to last
 * @param changes one for each control and analyte that has moved
 */
public record LotShift(List<PlateAnalysis> plates, List<Change> changes) {
  public static final Topic TOPIC =
      new Topic(
          Check.CONTROL_TREND,
          Effect.CHECK,
          "the controls shift with the new lot",
          "Results of the two lots may not be comparable. Six samples that are run on both can give"
              + " a factor.");

  /** Chance seldom moves a median by more standard errors than this. */
  private static final int BEYOND_CHANCE = 3;

  /**
   * {@code ratio} is the new lot's median over that of the earlier lot, which is given by its key.
   */
  public record Change(Analyte analyte, String earlierLot, double ratio, boolean isBeyondChance) {}

  /** A cause that a lot's one question settles. */
  public interface OfLot extends Cause {
    /** The later lot's key. */
    String lot();

    @Override
    default boolean needsStudy() {
      return true;
    }

    @Override
    default boolean isOfStudy() {
      return true;
    }
  }

  /** Its finding, on the lot's first plate. */
  private record Found(String lot, String detail, Optional<Edit> decision) implements OfLot {
    @Override
    public Topic topic() {
      return TOPIC;
    }
  }

  /** {@code ordered} is from first to last, and so is the result. */
  static List<LotShift> of(List<PlateAnalysis> ordered, List<ControlTrends.Series> series) {
    Map<String, List<Change>> byLot = new HashMap<>();
    for (List<ControlTrends.Series> lots :
        series.stream()
            .collect(
                groupingBy(
                    each -> ControlTrends.Key.of(each.runs().get(0)), LinkedHashMap::new, toList()))
            .values()) {
      for (int i = 1; i < lots.size(); i++) {
        List<Change> changes =
            byLot.computeIfAbsent(
                lots.get(i).runs().get(0).plate().lotKey(), lot -> new ArrayList<>());
        change(lots, i).ifPresent(changes::add);
      }
    }
    List<LotShift> shifts = new ArrayList<>();
    ordered.stream()
        .collect(groupingBy(plate -> plate.plate().lotKey(), LinkedHashMap::new, toList()))
        .forEach(
            (lot, plates) -> {
              if (!byLot.getOrDefault(lot, List.of()).isEmpty()) {
                shifts.add(new LotShift(plates, requireNonNull(byLot.get(lot))));
              }
            });
    return shifts;
  }

  /**
   * Against the latest earlier lot that it differs from, so that small steps cannot add up unseen.
   */
  private static Optional<Change> change(List<ControlTrends.Series> lots, int place) {
    return IntStream.iterate(place - 1, i -> i >= 0, i -> i - 1)
        .mapToObj(i -> change(lots.get(i), lots.get(place)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * Empty unless the medians are far apart. A new lot of one or two plates must also be beyond
   * chance.
   */
  private static Optional<Change> change(ControlTrends.Series oldLot, ControlTrends.Series newLot) {
    List<SampleRun> before = forMedian(oldLot);
    List<SampleRun> after = forMedian(newLot);
    if (before.size() < ControlSteps.RUNS || after.isEmpty()) {
      return Optional.empty();
    }
    SampleRun first = after.get(0);
    double ratio = ControlLimits.stats(after).median() / ControlLimits.stats(before).median();
    double chance = oldLot.noise() * Math.sqrt(1.0 / before.size() + 1.0 / after.size());
    return Optional.of(
            new Change(
                first.analyte(),
                before.get(0).plate().lotKey(),
                ratio,
                Math.abs(Math.log(ratio)) > BEYOND_CHANCE * chance))
        .filter(
            change ->
                ControlSteps.isLarge(ratio, first)
                    && (change.isBeyondChance() || after.size() >= ControlSteps.RUNS));
  }

  /**
   * A limit keeps its rank, or the few numbers of a weak control would pass for its level. Empty
   * unless most runs are numbers.
   */
  private static List<SampleRun> forMedian(ControlTrends.Series lot) {
    List<SampleRun> runs =
        ControlSteps.positive(
            lot.runs().stream().filter(run -> ControlLimits.counts(run) && run.tells()).toList());
    return 2 * ControlLimits.numbers(runs).size() > runs.size() ? runs : List.of();
  }

  public PlateAnalysis first() {
    return plates.get(0);
  }

  public String lot() {
    return first().plate().lot().orElse("one without a name");
  }

  /** Those whose controls have moved, in spot order. */
  public List<Analyte> analytes() {
    return Analyte.distinct(
        changes.stream().map(Change::analyte).sorted(comparingInt(Analyte::spot)));
  }

  boolean isOf(Analyte analyte) {
    return changes.stream().anyMatch(change -> change.analyte().isSameAs(analyte));
  }

  /** How many times the analyte's controls have moved at most, whichever way. */
  double size(Analyte analyte) {
    return changes.stream()
        .filter(change -> change.analyte().isSameAs(analyte))
        .mapToDouble(change -> Math.max(change.ratio(), 1 / change.ratio()))
        .max()
        .orElse(1);
  }

  /** A factor on this lot, or on one that it is compared with. */
  boolean hasFactor(Analyte analyte, StudyDecisions decisions) {
    return factor(analyte, decisions).isPresent();
  }

  private Optional<Edit> factor(Analyte analyte, StudyDecisions decisions) {
    return Stream.concat(
            Stream.of(first().plate().lotKey()),
            changes.stream()
                .filter(change -> change.analyte().isSameAs(analyte))
                .map(Change::earlierLot))
        .flatMap(lot -> decisions.lotFactor(lot, analyte).stream())
        .findFirst();
  }

  /** The study's, or the one that an earlier release recorded on a plate of the lot. */
  Optional<Edit> acceptance(Analyte analyte, StudyDecisions decisions) {
    return decisions
        .lotAcceptance(first().plate().lotKey(), analyte)
        .or(
            () ->
                plates.stream()
                    .flatMap(plate -> plate.edited().applied(Edit.Action.ACCEPT).stream())
                    .map(AppliedEdit::edit)
                    .filter(edit -> edit.acceptsLotShift() && edit.isAbout(analyte))
                    .findFirst());
  }

  /** It is decided once each analyte that has moved has a factor, or is accepted. */
  Concern concern(StudyDecisions decisions) {
    List<Optional<Edit>> each =
        analytes().stream()
            .map(analyte -> factor(analyte, decisions).or(() -> acceptance(analyte, decisions)))
            .toList();
    return Concern.of(
        new Found(
            first().plate().lotKey(),
            detail(),
            each.contains(Optional.empty()) ? Optional.empty() : each.get(0)));
  }

  private String detail() {
    return analytes().stream()
            .map(analyte -> analyte.name() + " " + changeOf(analyte))
            .collect(joining(", ", summary() + ": ", ". "))
        + onChance();
  }

  /** "+40%", for each of the analyte's controls that has moved; empty if none has. */
  public String changeOf(Analyte analyte) {
    return changes.stream()
        .filter(change -> change.analyte().isSameAs(analyte))
        .map(change -> Words.change(change.ratio()))
        .distinct()
        .collect(joining(" and "));
  }

  public String onChance() {
    long beyond = changes.stream().filter(Change::isBeyondChance).count();
    if (beyond == 0) {
      return "The plates' own scatter could explain that.";
    }
    return "The plates' own scatter cannot explain "
        + (beyond == changes.size()
            ? "that."
            : beyond + " of these " + changes.size() + " changes.");
  }

  /** A sentence on the shift. It gives a size only if all the changes round to the same one. */
  public String summary() {
    Stats stats = new Stats(changes.stream().map(Change::ratio).toList());
    String size =
        Words.roughly(stats.min()).equals(Words.roughly(stats.max()))
            ? Words.roughly(stats.min()) + " "
            : "";
    String how =
        stats.min() > 1 ? size + "higher" : stats.max() < 1 ? size + "lower" : "differently";
    return (changes.size() == 1 ? "A control reads " : "Controls read ")
        + how
        + " from "
        + first().plate().name()
        + " on, where the lot changes to "
        + lot();
  }
}
