package app.wellread.image;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Analyte;
import app.wellread.assay.Geometry;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the open report says of each spot's brightness. No edit changes it.
 *
 * @param byAnalyte one number for each of {@code wells}; NaN where the report has none
 * @param samples the wells that would read otherwise on another plate of the same layout
 */
record Intensities(
    Geometry plate, List<Well> wells, Set<Well> samples, Map<String, List<Double>> byAnalyte) {

  static Intensities of(Plate plate) {
    List<Well> wells =
        plate.geometry().wells().stream()
            .filter(
                well ->
                    plate.analytes().stream()
                        .anyMatch(analyte -> !Double.isNaN(of(plate, well, analyte))))
            .toList();
    Map<String, List<Double>> byAnalyte = new LinkedHashMap<>();
    for (Analyte analyte : plate.analytes()) {
      byAnalyte.put(
          analyte.heading(), wells.stream().map(well -> of(plate, well, analyte)).toList());
    }
    Set<Well> samples =
        plate.groups(WellType.SAMPLE).stream()
            .flatMap(group -> group.wells().stream())
            .filter(wells::contains)
            .collect(toSet());
    return new Intensities(plate.geometry(), wells, samples, byAnalyte);
  }

  private static double of(Plate plate, Well well, Analyte analyte) {
    return plate
        .groupAt(well)
        .map(group -> group.reading(Measure.INTENSITY, well, analyte).value())
        .orElse(Double.NaN);
  }
}
