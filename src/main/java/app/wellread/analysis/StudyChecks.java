package app.wellread.analysis;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** What only the comparison of plates shows: controls off their trend, and mixed units. */
final class StudyChecks {
  private StudyChecks() {}

  static Map<Assessment, List<Concern>> of(List<Assessment> plates, List<ControlTrend> trends) {
    Map<Assessment, List<Concern>> found = new HashMap<>();
    BiConsumer<Assessment, Concern> add =
        (plate, concern) -> found.computeIfAbsent(plate, key -> new ArrayList<>()).add(concern);
    for (ControlTrend trend : trends) {
      for (int i = 0; i < trend.points().size(); i++) {
        Assessment plate = trend.points().get(i).run().assessed();
        trend.concern(i).ifPresent(concern -> add.accept(plate, concern));
      }
    }
    Map<String, Analyte> first = new HashMap<>();
    for (Assessment plate : plates) {
      for (Analyte analyte : plate.plate().analytes()) {
        Analyte other = first.computeIfAbsent(analyte.name(), name -> analyte);
        if (!other.isSameAs(analyte)) {
          add.accept(plate, mixedUnits(analyte, other));
        }
      }
    }
    return found;
  }

  private static Concern mixedUnits(Analyte analyte, Analyte other) {
    return Concern.Effect.CHECK
        .of(
            Check.MIXED_UNITS,
            "another plate has another unit",
            "This plate reports in " + analyte.unit() + " and another in " + other.unit() + ".",
            "The two are kept apart, and nothing is converted.")
        .about(analyte);
  }

  /** How many control values break a rejecting rule on each plate that has any; most first. */
  static List<Map.Entry<String, Long>> offTrend(List<ControlTrend> trends) {
    return trends.stream()
        .flatMap(trend -> trend.points().stream())
        .filter(point -> point.rule() != null && point.rule().rejects())
        .collect(groupingBy(point -> point.run().plate().name(), LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .toList();
  }

  /** What the controls say about the study, in a sentence. */
  static String headline(List<ControlTrend> trends) {
    if (trends.isEmpty()) {
      return "No plate has a control with a concentration, so there is no trend to watch.";
    } else if (trends.stream().allMatch(trend -> trend.limits() == null)) {
      return trends.get(0).basis();
    }
    List<ControlTrend.Step> steps =
        trends.stream().map(ControlTrend::step).filter(Objects::nonNull).toList();
    if (!steps.isEmpty()) {
      return firstStep(steps);
    }
    List<String> off = new ArrayList<>();
    for (Map.Entry<String, Long> plate : offTrend(trends)) {
      off.add(
          plate.getKey() + " (" + Numbers.count(plate.getValue(), "control value") + " off trend)");
    }
    return off.isEmpty()
        ? "The controls are steady from plate to plate."
        : "Look at " + Words.list(off, 3) + ".";
  }

  private static String firstStep(List<ControlTrend.Step> steps) {
    ControlTrend.Step first = steps.get(0);
    List<Double> ratios =
        steps.stream()
            .filter(step -> step.from().equals(first.from()))
            .filter(step -> step.direction().equals(first.direction()))
            .map(ControlTrend.Step::ratio)
            .toList();
    String change =
        Words.roughly(new Stats(ratios).median()) + " " + first.direction() + " " + first.from();
    return (ratios.size() == 1 ? "A control reads " : "Controls read ") + change + ".";
  }
}
