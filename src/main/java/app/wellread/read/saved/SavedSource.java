package app.wellread.read.saved;

import app.wellread.assay.Source;
import app.wellread.assay.WellType;
import app.wellread.read.report.PreambleParser;
import app.wellread.read.saved.SavedFile.MayLack;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What was taken from a plate's file. */
record SavedSource(
    String fileName,
    String readMethod,
    String parsedAt,
    @MayLack @Nullable String containerVersion,
    List<Entry> manifest,
    List<Source.Segment> segments,
    SortedMap<String, String> wellTypes,
    List<SavedFinding> findings,
    List<String> reports) {
  record Entry(String name, @MayLack @Nullable Long size, @MayLack @Nullable String parent) {}

  static SavedSource of(Source source) {
    SortedMap<String, String> types = new TreeMap<>();
    source.storedTypes().forEach((name, type) -> types.put(name, type.id()));
    Source.Layout layout = source.layout();
    return new SavedSource(
        source.fileName(),
        source.method().id(),
        source.parsedAt().toString(),
        layout.version(),
        layout.manifest().stream()
            .map(entry -> new Entry(entry.name(), entry.size(), entry.parent()))
            .toList(),
        layout.segments(),
        types,
        SavedFinding.of(source.findings()),
        source.reports().stream().map(Source.StoredReport::text).toList());
  }

  Source source() {
    Map<String, WellType> types = new HashMap<>();
    wellTypes.forEach((name, type) -> types.put(name, SavedFile.named(WellType.values(), type)));
    Source.Layout layout =
        new Source.Layout(
            containerVersion,
            manifest.stream()
                .map(entry -> new Source.Entry(entry.name(), entry.size(), entry.parent()))
                .toList(),
            segments);
    return new Source(
        fileName,
        SavedFile.named(Source.Method.values(), readMethod),
        Instant.parse(parsedAt),
        layout,
        reports.stream().map(PreambleParser::describe).toList(),
        types,
        SavedFinding.findings(findings));
  }
}
