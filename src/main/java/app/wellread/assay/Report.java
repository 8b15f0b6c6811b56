package app.wellread.assay;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * One parsed report.
 *
 * @param preamble the lines above the header, by field name
 * @param findings what could not be read in it
 */
public record Report(
    Map<String, String> preamble,
    List<Analyte> analytes,
    List<WellGroup> groups,
    List<Finding> findings) {
  /** Stands in where a project has no report. */
  public static final Report NONE = new Report(Map.of(), List.of(), List.of(), List.of());

  public Report {
    preamble = Collections.unmodifiableMap(new LinkedHashMap<>(preamble));
    analytes = List.copyOf(analytes);
    groups = List.copyOf(groups);
    findings = List.copyOf(findings);
  }

  /** The number of readings, which is what a report costs in memory. */
  public long cells() {
    return groups.stream().mapToLong(group -> group.rows().size()).sum() * analytes.size();
  }

  boolean has(Predicate<ReportRow.Label> label) {
    return groups.stream()
        .flatMap(group -> group.rows().stream())
        .anyMatch(row -> label.test(row.label()));
  }
}
