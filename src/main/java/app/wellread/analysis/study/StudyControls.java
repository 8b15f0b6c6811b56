package app.wellread.analysis.study;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.FormerControl;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Threshold;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The controls of a study: their trends, what those say about each plate, and the upshot in words.
 */
public final class StudyControls {
  private static final int MOST_NAMES = 3;

  private final List<PlateAnalysis> plates;
  private final LotSignals signals;
  private final List<ControlTrend> trends;
  private final List<LotShift> lotShifts;
  private final Map<PlateAnalysis, List<Concern>> concerns = new HashMap<>();
  private final Map<PlateAnalysis, List<Value>> trended = new HashMap<>();

  /** {@code ordered} is in run order. */
  public StudyControls(
      List<PlateAnalysis> ordered,
      Set<String> reference,
      StudyDecisions decisions,
      StudyCache cache) {
    plates = ordered;
    signals = new LotSignals(ordered);
    ControlTrends now =
        new ControlTrends(
            ordered.stream().flatMap(plate -> SampleRun.of(plate, plate.controlValues())).toList(),
            reference,
            cache);
    trends = now.trends();
    lotShifts = LotShift.of(ordered, now.series());
    for (ControlTrend trend : trends) {
      for (ControlTrend.Point point : trend.points()) {
        SampleRun run = point.run();
        trend
            .cause(point)
            .ifPresent(
                cause ->
                    add(run.analysed(), Concern.of(cause).in(run.group()).about(run.analyte())));
        if (point.z() != null) {
          trended.computeIfAbsent(run.analysed(), plate -> new ArrayList<>()).add(run.value());
        }
      }
    }
    concerns.replaceAll(
        (plate, found) -> new ArrayList<>(WhatMoved.explain(plate, found, signals)));
    ordered.forEach(plate -> OddCalibrator.of(plate, signals).forEach(note -> add(plate, note)));
    lotShifts.forEach(shift -> add(shift.first(), shift.concern(decisions)));
    if (ordered.stream().anyMatch(plate -> !plate.formerControls().isEmpty())) {
      addFormerControls(ordered, reference);
    }
  }

  private void add(PlateAnalysis plate, Concern concern) {
    concerns.computeIfAbsent(plate, key -> new ArrayList<>()).add(concern);
  }

  /**
   * Makes the trends again with the controls as they were, to find those that an edit has hidden. A
   * rejected run keeps its own Look, but sets no other plate's limits.
   */
  private void addFormerControls(List<PlateAnalysis> ordered, Set<String> reference) {
    List<SampleRun> then =
        ordered.stream().flatMap(plate -> SampleRun.of(plate, asTheyWere(plate))).toList();
    addHidden(
        new ControlTrends(
            then.stream().filter(run -> !isOfRejectedRun(run)).toList(),
            reference,
            new StudyCache()),
        run -> true);
    if (then.stream().anyMatch(StudyControls::isOfRejectedRun)) {
      addHidden(
          new ControlTrends(then, reference, new StudyCache()), StudyControls::isOfRejectedRun);
    }
  }

  private static boolean isOfRejectedRun(SampleRun run) {
    return run.analysed().edited().isRejected(run.analyte());
  }

  private void addHidden(ControlTrends then, Predicate<SampleRun> wanted) {
    for (ControlTrend trend : then.trends()) {
      for (ControlTrend.Point point : trend.points()) {
        PlateAnalysis plate = point.run().analysed();
        if (point.isOffTrend() && wanted.test(point.run())) {
          hidden(plate, point.run().value())
              .filter(former -> !isStillOff(plate, former))
              .ifPresent(former -> add(plate, former.concern(trend.cause(point).orElseThrow())));
        }
      }
    }
  }

  /** The control if it was edited, or if edits on other plates leave too few to judge it by. */
  private Optional<FormerControl> hidden(PlateAnalysis plate, Value then) {
    return plate.formerControls().stream()
        .filter(former -> former.value().equals(then))
        .findFirst()
        .or(
            () ->
                trended(plate).contains(then)
                    ? Optional.empty()
                    : Optional.of(new FormerControl(then.group(), then)));
  }

  private static List<Value> asTheyWere(PlateAnalysis plate) {
    List<FormerControl> former = plate.formerControls();
    return Stream.concat(
            plate.controlValues().stream()
                .filter(value -> former.stream().noneMatch(each -> each.became(value))),
            former.stream().map(FormerControl::value))
        .toList();
  }

  private boolean isStillOff(PlateAnalysis plate, FormerControl former) {
    return concerns(plate).stream()
        .anyMatch(
            concern ->
                !concern.isNote()
                    && concern.groups().contains(former.group())
                    && concern.isAbout(former.value().analyte()));
  }

  List<PlateAnalysis> plates() {
    return plates;
  }

  public LotSignals signals() {
    return signals;
  }

  public List<LotShift> lotShifts() {
    return lotShifts;
  }

  public List<ControlTrend> trends() {
    return trends;
  }

  public List<Concern> concerns(PlateAnalysis plate) {
    return concerns.getOrDefault(plate, List.of());
  }

  /** The plate's controls that were held against a centre and a spread. */
  public List<Value> trended(PlateAnalysis plate) {
    return trended.getOrDefault(plate, List.of());
  }

  /** How many control values are off trend on each plate that has any; most first. */
  public List<Map.Entry<String, Long>> offTrend() {
    return trends.stream()
        .flatMap(trend -> trend.points().stream())
        .filter(ControlTrend.Point::isOffTrend)
        .collect(groupingBy(point -> point.run().plate().name(), TreeMap::new, counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .toList();
  }

  /** What the controls say about the study, in a sentence or a few. */
  public String headline() {
    if (trends.isEmpty()) {
      return "No plate has a control with a concentration, so there is no trend to watch.";
    }
    String faults =
        Stream.of(withinLots(), betweenLots())
            .filter(text -> !text.isEmpty())
            .collect(joining(" "));
    if (trends.stream().allMatch(trend -> trend.limits() == null)) {
      return (faults + " " + trends.get(0).basis().text()).strip();
    }
    return (faults.isEmpty() ? spread() : faults) + lotsNotJudged();
  }

  /** A step is named only if it is what most of the controls that are off trend have in common. */
  private String withinLots() {
    List<ControlTrend.Point> off =
        trends.stream()
            .flatMap(trend -> trend.points().stream())
            .filter(ControlTrend.Point::isOffTrend)
            .toList();
    List<ControlTrend.Step> steps =
        trends.stream().map(ControlTrend::step).filter(Objects::nonNull).toList();
    if (!steps.isEmpty()
        && 2 * off.stream().filter(ControlTrend.Point::afterStep).count() > off.size()) {
      return firstStep(steps);
    }
    List<String> plates =
        offTrend().stream()
            .map(
                plate ->
                    plate.getKey()
                        + " ("
                        + Numbers.count(plate.getValue(), "control value")
                        + " off trend)")
            .toList();
    return plates.isEmpty() ? "" : "Check " + Words.list(plates, MOST_NAMES) + ".";
  }

  private static String firstStep(List<ControlTrend.Step> steps) {
    ControlTrend.Step first = steps.get(0);
    List<Double> ratios =
        steps.stream()
            .filter(
                step ->
                    step.first().analysed().equals(first.first().analysed())
                        && (step.ratio() > 1) == (first.ratio() > 1))
            .map(ControlTrend.Step::ratio)
            .toList();
    return (ratios.size() == 1 ? "A control reads " : "Controls read ")
        + Words.roughly(new Stats(ratios).median())
        + " "
        + first.text()
        + ".";
  }

  private String betweenLots() {
    if (lotShifts.size() < 2) {
      return lotShifts.stream().map(step -> step.summary() + ".").collect(joining());
    }
    return "The controls shift where the lot changes, at "
        + Words.list(
            lotShifts.stream().map(shift -> shift.first().plate().name()).toList(), MOST_NAMES)
        + ".";
  }

  /** Wide limits are never broken, so "steady" also needs a small CV, and is said only with it. */
  private String spread() {
    ControlTrend widest =
        trends.stream()
            .filter(trend -> trend.limits() != null && trend.stats().map(Stats::cv).isPresent())
            .max(comparingDouble(StudyControls::cvPercent))
            .orElse(null);
    if (widest == null) {
      return "No control is off its target.";
    }
    String cv = "a between-plate CV of up to " + Numbers.percent(cvPercent(widest));
    return cvPercent(widest) <= widest.points().get(0).run().threshold(Threshold.CONTROL_CV)
        ? "The controls are steady, with " + cv + "."
        : "The controls break no rule, but they vary widely, with "
            + cv
            + " ("
            + widest.sampleId()
            + ", "
            + widest.analyte().name()
            + ").";
  }

  private static double cvPercent(ControlTrend trend) {
    return 100 * trend.stats().map(Stats::cv).orElseThrow();
  }

  private String lotsNotJudged() {
    Set<String> judged =
        trends.stream()
            .filter(trend -> trend.limits() != null)
            .map(trend -> SampleNames.looseKey(trend.lot()))
            .collect(toSet());
    List<String> lots =
        trends.stream()
            .map(ControlTrend::lot)
            .filter(lot -> !judged.contains(SampleNames.looseKey(lot)))
            .map(lot -> lot.isEmpty() ? "the plates without a lot" : lot)
            .distinct()
            .toList();
    return lots.isEmpty()
        ? ""
        : " There are too few plates for a trend in " + Words.list(lots, MOST_NAMES) + ".";
  }
}
