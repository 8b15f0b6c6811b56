package app.wellread.read.project;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Report;
import app.wellread.assay.WellType;
import app.wellread.h2.Database;
import app.wellread.h2.H2Exception;
import app.wellread.h2.Row;
import app.wellread.h2.TableSchema;
import app.wellread.read.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads well types from the WELLGROUP table, if its columns prove to be what they seem. */
final class StoredTypes {
  private StoredTypes() {}

  /** By name, for those of the report's groups whose rows in the table agree on one type. */
  static Map<String, WellType> read(Database database, Report report, List<Finding> findings)
      throws IOException {
    Optional<TableSchema> table = database.table("WELLGROUP");
    if (table.isEmpty()) {
      return Map.of();
    }
    Set<String> names =
        report.groups().stream()
            .flatMap(group -> Stream.of(group.name(), group.sampleId()))
            .collect(toSet());
    List<String> columns = table.get().columns();
    Map<Integer, Map<String, Set<Optional<WellType>>>> byColumn = new TreeMap<>();
    try {
      database.scan(
          table.get(),
          row -> {
            Optional<WellType> type = type(row.whole(), columns);
            for (int i = 0; i < columns.size(); i++) {
              if (row.get(i) instanceof String name && names.contains(Text.trim(name))) {
                byColumn
                    .computeIfAbsent(i, key -> new HashMap<>())
                    .computeIfAbsent(Text.trim(name), key -> new HashSet<>())
                    .add(type);
              }
            }
          });
    } catch (H2Exception e) {
      findings.add(
          Finding.warning(
              Check.DAMAGED,
              "The stored well types cannot be read ("
                  + e.reason()
                  + "), so types come from the template or the names."));
      return Map.of();
    }
    Map<String, WellType> types = new HashMap<>();
    byColumn.values().stream()
        .max(comparingInt(Map::size))
        .orElse(Map.of())
        .forEach(
            (name, seen) -> {
              if (seen.size() == 1) {
                seen.iterator().next().ifPresent(type -> types.put(name, type));
              }
            });
    return types;
  }

  /** Needs one boolean column for each type. A special type outranks {@code sample}. */
  private static Optional<WellType> type(Row row, List<String> columns) {
    List<WellType> set = new ArrayList<>();
    for (WellType type : WellType.values()) {
      int[] flags =
          IntStream.range(0, columns.size())
              .filter(
                  i ->
                      row.get(i) instanceof Boolean
                          && columns.get(i).toUpperCase(Locale.ROOT).contains(type.name()))
              .toArray();
      if (flags.length != 1) {
        return Optional.empty();
      } else if (Objects.equals(row.get(flags[0]), true)) {
        set.add(type);
      }
    }
    return set.stream().min(comparing(type -> type == WellType.SAMPLE));
  }
}
