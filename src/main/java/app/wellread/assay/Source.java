package app.wellread.assay;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that was taken from a file, before a report was chosen.
 *
 * @param fileName the name as uploaded
 * @param reports oldest first
 * @param storedTypes the well types that the database holds, by group or sample name
 * @param findings what could not be read in the file
 */
public record Source(
    String fileName,
    Method method,
    Instant parsedAt,
    Layout layout,
    List<StoredReport> reports,
    Map<String, WellType> storedTypes,
    List<Finding> findings) {
  /** How the reports were obtained. */
  public enum Method implements Named {
    DATABASE,
    SALVAGE,
    EXPORT,
    /** From an export of pixel intensities by well, which names no sample. */
    GRID
  }

  /** A report's text, and what tells it from the others in a project's history. */
  public record StoredReport(String text, @Nullable String created, @Nullable String image) {}

  /** The container of a project file. */
  public record Layout(@Nullable String version, List<Entry> manifest, List<Segment> segments) {
    public static final Layout NONE = new Layout(null, List.of(), List.of());

    public Layout {
      manifest = List.copyOf(manifest);
      segments = List.copyOf(segments);
    }
  }

  /** A folder or file that the container's header lists. */
  public record Entry(String name, @Nullable Long size, @Nullable String parent) {}

  /** An H2 file inside the container; the offset counts from 0. */
  public record Segment(long offset, long size) {}

  public Source {
    reports = List.copyOf(reports);
    storedTypes = Map.copyOf(storedTypes);
    findings = List.copyOf(findings);
  }

  /** A source that has no container and no database. */
  public static Source export(String fileName, List<StoredReport> reports, List<Finding> findings) {
    return new Source(fileName, Method.EXPORT, now(), Layout.NONE, reports, Map.of(), findings);
  }

  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS);
  }

  @Internal
  public Source with(List<Finding> other) {
    return new Source(fileName, method, parsedAt, layout, reports, storedTypes, other);
  }

  /** Whether part of the file could not be read. */
  @Internal
  public boolean isDamaged() {
    return findings.stream()
        .anyMatch(found -> found.check() == Check.DAMAGED || found.check() == Check.SALVAGED);
  }

  /** A file's name without its extension. */
  @Internal
  public static String plateName(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot > 0 ? fileName.substring(0, dot) : fileName;
  }
}
