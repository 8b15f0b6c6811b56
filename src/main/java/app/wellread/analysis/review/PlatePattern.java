package app.wellread.analysis.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Geometry;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plan;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What all next plates share: their calibrators, controls and blanks, and the places that are left
 * for samples.
 *
 * @param origin where it is from, as it ends the sentence "12 samples on 1 plate, with"
 */
record PlatePattern(
    String origin,
    Geometry geometry,
    Map<Well, Template.Assignment> fixed,
    List<List<Well>> places) {
  /** A well's place from the first well of its group. */
  private record Offset(int rows, int columns) {}

  static PlatePattern of(EditedPlate plate) {
    Geometry geometry = plate.plate().geometry();
    Map<Well, Template.Assignment> fixed = new HashMap<>();
    plate.groups().stream()
        .filter(group -> group.type() != WellType.SAMPLE)
        .forEach(
            group ->
                group
                    .wells()
                    .forEach(
                        well ->
                            fixed.putIfAbsent(
                                well,
                                new Template.Assignment(
                                    group.sampleId(),
                                    group.type().templateWord(),
                                    group.dilution()))));
    return of(
        originOf(plate.plate().name()),
        geometry,
        fixed,
        wellsOf(plate.groups(WellType.SAMPLE)),
        wellsOf(plate.groups()));
  }

  private static String originOf(String name) {
    return "the calibrators, controls and replicates of " + name;
  }

  /**
   * A well that has no type gets it from its name. Wells of one name and dilution are one group.
   */
  static PlatePattern of(Template template) {
    Map<Template.Assignment, List<Well>> groups =
        template.assignments().keySet().stream()
            .sorted()
            .filter(well -> template.at(well).sampleId() != null)
            .collect(groupingBy(template::at, LinkedHashMap::new, toList()));
    Map<Well, Template.Assignment> fixed = new HashMap<>(template.assignments());
    fixed.values().removeIf(entry -> typeOf(entry) == WellType.SAMPLE);
    fixed.replaceAll(
        (well, entry) ->
            new Template.Assignment(
                entry.sampleId(), typeOf(entry).templateWord(), entry.dilution()));
    return of(
        originOf(template.fileName()),
        template.geometry(),
        fixed,
        groups.values().stream().filter(wells -> !fixed.containsKey(wells.get(0))).toList(),
        List.copyOf(groups.values()));
  }

  static WellType typeOf(Template.Assignment entry) {
    return entry
        .type()
        .orElseGet(
            () -> entry.sampleId() == null ? WellType.SAMPLE : WellType.guess(entry.sampleId()));
  }

  /** Replicates stand side by side, and the groups go down the plate from A1. */
  static PlatePattern of(Plan.Counts counts) {
    Geometry geometry = Geometry.holding(List.of());
    List<List<Well>> places =
        of(
                "",
                geometry,
                Map.of(),
                List.of(),
                List.of(
                    IntStream.rangeClosed(1, counts.replicates())
                        .mapToObj(column -> new Well(1, column))
                        .toList()))
            .places();
    List<Template.Assignment> groups =
        Stream.of(
                numbered("Cal", counts.calibrators(), WellType.STANDARD),
                numbered("Blank", counts.blanks(), WellType.NEGATIVE),
                numbered("Control", counts.controls(), WellType.CONTROL))
            .flatMap(List::stream)
            .limit(places.size())
            .toList();
    Map<Well, Template.Assignment> fixed = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      Template.Assignment group = groups.get(i);
      places.get(i).forEach(well -> fixed.put(well, group));
    }
    String origin =
        Numbers.count(counts.calibrators(), "calibrator")
            + ", "
            + Numbers.count(counts.blanks(), "blank")
            + " and "
            + Numbers.count(counts.controls(), "control")
            + ", and "
            + Numbers.count(counts.replicates(), "well")
            + " for each";
    return new PlatePattern(origin, geometry, fixed, places.subList(groups.size(), places.size()));
  }

  private static List<Template.Assignment> numbered(String name, int count, WellType type) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            number ->
                new Template.Assignment(
                    type == WellType.NEGATIVE && count == 1 ? name : name + " " + number,
                    type.templateWord(),
                    null))
        .toList();
  }

  private static PlatePattern of(
      String origin,
      Geometry geometry,
      Map<Well, Template.Assignment> fixed,
      List<List<Well>> samples,
      List<List<Well>> all) {
    List<Offset> shape = usualShape(samples.isEmpty() ? all : samples);
    // The samples' own places come first, so that wells that were left empty are used last.
    List<Well> starts =
        Stream.concat(
                samples.stream()
                    .filter(wells -> shape(wells).equals(shape))
                    .map(wells -> wells.get(0))
                    .sorted(),
                geometry.wells().stream())
            .toList();
    Set<Well> taken = new HashSet<>(fixed.keySet());
    List<List<Well>> places = new ArrayList<>();
    for (Well start : starts) {
      place(start, shape, geometry)
          .filter(wells -> Collections.disjoint(taken, wells))
          .ifPresent(
              wells -> {
                taken.addAll(wells);
                places.add(wells);
              });
    }

    return new PlatePattern(origin, geometry, fixed, places);
  }

  private static List<List<Well>> wellsOf(List<Group> groups) {
    return groups.stream()
        .filter(group -> !group.wells().isEmpty())
        .map(group -> group.wells().stream().sorted().toList())
        .toList();
  }

  private static List<Offset> shape(List<Well> wells) {
    return wells.stream()
        .map(
            well ->
                new Offset(well.row() - wells.get(0).row(), well.column() - wells.get(0).column()))
        .toList();
  }

  /** Of two that are as common, the first. */
  private static List<Offset> usualShape(List<List<Well>> groups) {
    return groups.stream()
        .collect(groupingBy(PlatePattern::shape, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(List.of(new Offset(0, 0)));
  }

  private static Optional<List<Well>> place(Well start, List<Offset> shape, Geometry geometry) {
    List<Well> wells = new ArrayList<>();
    for (Offset offset : shape) {
      int row = start.row() + offset.rows();
      int column = start.column() + offset.columns();
      if (row < 1 || row > geometry.rows() || column > geometry.columns()) {
        return Optional.empty();
      }
      wells.add(new Well(row, column));
    }
    return Optional.of(wells);
  }
}
