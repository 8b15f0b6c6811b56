package app.wellread.analysis.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Geometry;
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
import java.util.stream.Stream;

/**
 * What a next plate takes from the latest: its calibrators, controls and blanks, and the places
 * that are left for samples.
 */
record PlatePattern(
    Geometry geometry, Map<Well, Template.Assignment> fixed, List<List<Well>> places) {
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
    List<List<Well>> samples = wellsOf(plate.groups(WellType.SAMPLE));
    List<Offset> shape = usualShape(samples.isEmpty() ? wellsOf(plate.groups()) : samples);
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

    return new PlatePattern(geometry, fixed, places);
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
