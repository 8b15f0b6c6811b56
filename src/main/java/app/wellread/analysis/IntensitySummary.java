package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;

/** The pixel intensities of one analyte in all wells of one type. */
public record IntensitySummary(WellType type, Analyte analyte, Stats stats) {
  public static List<IntensitySummary> of(Plate plate) {
    List<IntensitySummary> summaries = new ArrayList<>();
    for (WellType type : WellType.values()) {
      for (Analyte analyte : plate.analytes()) {
        Stats.of(
                plate.groups(type).stream()
                    .flatMap(group -> group.measured(Measure.INTENSITY, analyte).stream())
                    .toList())
            .ifPresent(stats -> summaries.add(new IntensitySummary(type, analyte, stats)));
      }
    }
    return summaries;
  }
}
