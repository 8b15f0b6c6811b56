package app.wellread.analysis.study;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.WellGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * What only the comparison of plates shows: controls off their trend, mixed units, and one plate in
 * two images.
 */
public final class StudyChecks {
  private StudyChecks() {}

  public static Map<PlateAnalysis, List<Concern>> of(
      List<PlateAnalysis> plates, List<ControlTrend> trends) {
    Map<PlateAnalysis, List<Concern>> found = new HashMap<>();
    BiConsumer<PlateAnalysis, Concern> add =
        (plate, concern) -> found.computeIfAbsent(plate, key -> new ArrayList<>()).add(concern);
    for (ControlTrend trend : trends) {
      for (int i = 0; i < trend.points().size(); i++) {
        PlateAnalysis plate = trend.points().get(i).run().analysed();
        trend.concern(i).ifPresent(concern -> add.accept(plate, concern));
      }
    }
    Map<String, Analyte> first = new HashMap<>();
    for (PlateAnalysis plate : plates) {
      for (Analyte analyte : plate.plate().analytes()) {
        Analyte other = first.computeIfAbsent(analyte.name(), name -> analyte);
        if (!other.isSameAs(analyte)) {
          add.accept(
              plate,
              Concern.of(new StudyCause.MixedUnits(analyte.unit(), other.unit())).about(analyte));
        }
      }
    }
    Map<List<Object>, Plate> earlier = new HashMap<>();
    for (PlateAnalysis plate : plates) {
      Plate twin =
          identity(plate.plate()).map(key -> earlier.putIfAbsent(key, plate.plate())).orElse(null);
      if (twin != null && !Preamble.IMAGE.of(twin).equals(Preamble.IMAGE.of(plate.plate()))) {
        add.accept(plate, Concern.of(new StudyCause.RepeatedPlate(twin.name())));
      }
    }
    return found;
  }

  /**
   * The names of the project, the plate and its groups; empty where the report does not name the
   * first two.
   */
  private static Optional<List<Object>> identity(Plate plate) {
    List<String> groups = plate.groups().stream().map(WellGroup::name).toList();
    return Preamble.PROJECT
        .of(plate)
        .flatMap(project -> Preamble.PLATE.of(plate).map(name -> List.of(project, name, groups)));
  }

  /** How many control values break a rejecting rule on each plate that has any; most first. */
  public static List<Map.Entry<String, Long>> offTrend(List<ControlTrend> trends) {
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
  public static String headline(List<ControlTrend> trends) {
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
            .filter(step -> step.plate().equals(first.plate()))
            .filter(step -> step.direction().equals(first.direction()))
            .map(ControlTrend.Step::ratio)
            .toList();
    String change =
        Words.roughly(new Stats(ratios).median()) + " " + first.direction() + " " + first.from();
    return (ratios.size() == 1 ? "A control reads " : "Controls read ") + change + ".";
  }
}
