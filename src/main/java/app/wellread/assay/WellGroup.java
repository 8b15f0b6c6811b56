package app.wellread.assay;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The replicate wells of one sample at one dilution. Two groups can share a name.
 *
 * @param name as the report gives it, such as {@code P7 (1:50)}
 * @param sampleId the name without its dilution
 */
public record WellGroup(
    String name,
    String sampleId,
    @Nullable Double dilution,
    List<ReportRow> rows,
    WellType type,
    TypeSource typeSource) {
  /** The name of rows that a report leaves without one. */
  public static final String UNNAMED = "(no name)";

  /** Who decided the type. */
  public enum TypeSource implements Named {
    DATABASE,
    TEMPLATE,
    NAME,
    /** The group has rows that only one type has, such as a theoretical concentration. */
    REPORT
  }

  public WellGroup {
    rows = List.copyOf(rows);
  }

  public List<Well> wells() {
    return rows.stream().flatMap(row -> row.wells().stream()).distinct().toList();
  }

  /** The factor by which the sample was diluted; 1 where the report names none. */
  public double dilutionFactor() {
    return dilution == null ? 1 : dilution;
  }

  /** The rows that each give one well's reading. */
  public List<ReportRow> replicates(Measure measure) {
    return rows.stream()
        .filter(row -> row.label().measure() == measure && row.isSingleWell())
        .toList();
  }

  /** The plain numbers among the replicates: no limit, and nothing masked. */
  public List<Double> measured(Measure measure, Analyte analyte) {
    return replicates(measure).stream()
        .map(row -> row.reading(analyte).measured())
        .filter(Objects::nonNull)
        .toList();
  }

  public Reading reading(Measure measure, Well well, Analyte analyte) {
    return replicates(measure).stream()
        .filter(row -> row.wells().contains(well))
        .findFirst()
        .map(row -> row.reading(analyte))
        .orElse(Reading.ABSENT);
  }

  public Optional<ReportRow> row(Measure measure, Statistic statistic) {
    return rows.stream()
        .filter(row -> row.label().measure() == measure && row.label().statistic() == statistic)
        .findFirst();
  }

  WellGroup typed(WellType newType, TypeSource source) {
    return new WellGroup(name, sampleId, dilution, rows, newType, source);
  }

  /**
   * The type that the report's own rows show: a control has a range, and a calibrator a nominal
   * value.
   */
  @Internal
  public Optional<WellType> typeByRows() {
    if (hasNumber(Measure.CONTROL_LOW) || hasNumber(Measure.CONTROL_HIGH)) {
      return Optional.of(WellType.CONTROL);
    }
    return hasNumber(Measure.THEORETICAL) ? Optional.of(WellType.STANDARD) : Optional.empty();
  }

  private boolean hasNumber(Measure measure) {
    return rows.stream()
        .filter(row -> row.label().measure() == measure)
        .flatMap(row -> row.readings().stream())
        .anyMatch(cell -> cell.measured() != null);
  }
}
