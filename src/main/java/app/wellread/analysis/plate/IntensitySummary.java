package app.wellread.analysis.plate;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The pixel intensities of one analyte in all wells of one type.
 *
 * @param stats of the wells that have a plain number
 * @param missing how many wells have no number, such as masked ones
 * @param censored how many have only a limit
 */
public record IntensitySummary(
    WellType type, Analyte analyte, Stats stats, int missing, int censored) {
  /** {@code groups} gives the groups of each type: as reported, or as edited. */
  public static List<IntensitySummary> of(
      List<Analyte> analytes, Function<WellType, List<WellGroup>> groups) {
    List<IntensitySummary> summaries = new ArrayList<>();
    for (WellType type : WellType.values()) {
      List<ReportRow> wells =
          groups.apply(type).stream()
              .flatMap(group -> group.replicates(Measure.INTENSITY).stream())
              .toList();
      for (Analyte analyte : analytes) {
        List<Reading> cells = wells.stream().map(row -> row.reading(analyte)).toList();
        int censored = (int) cells.stream().filter(cell -> cell.flag().isCensored()).count();
        Stats.of(cells.stream().map(Reading::measured).filter(Objects::nonNull).toList())
            .ifPresent(
                stats ->
                    summaries.add(
                        new IntensitySummary(
                            type, analyte, stats, cells.size() - stats.n() - censored, censored)));
      }
    }
    return summaries;
  }
}
