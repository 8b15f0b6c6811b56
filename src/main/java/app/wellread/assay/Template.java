package app.wellread.assay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A well-assignment template: what the technician meant to put in each well. */
public record Template(
    String fileName, Geometry geometry, Map<Well, Assignment> assignments, List<Finding> findings) {
  /**
   * One well's entries.
   *
   * @param groupType Q-View's word for the type, or the text as typed where it is not one of them
   */
  public record Assignment(
      @Nullable String sampleId, @Nullable String groupType, @Nullable Double dilution) {
    public static final Assignment EMPTY = new Assignment(null, null, null);

    public Optional<WellType> type() {
      return Optional.ofNullable(groupType).flatMap(WellType::fromTemplate);
    }
  }

  public Template {
    assignments = Map.copyOf(assignments);
    findings = List.copyOf(findings);
  }

  public Assignment at(Well well) {
    return assignments.getOrDefault(well, Assignment.EMPTY);
  }

  @Internal
  public Template withFindings(List<Finding> more) {
    return new Template(
        fileName, geometry, assignments, Stream.concat(findings.stream(), more.stream()).toList());
  }
}
