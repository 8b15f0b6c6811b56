package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.toMap;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.Samples;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes one sample sheet of those that lay in the plates' folders. A sample takes its row from the
 * nearest sheet that has one.
 */
public final class FolderSheets {
  /** A sheet, with the samples of the plates that it belongs to. */
  public record Part(SampleSheet sheet, SheetIds ids) {}

  /**
   * {@code reach} is how many samples its sheet is for, or {@link #ELSEWHERE} for a row that is
   * about none of them.
   */
  private record Row(String key, long reach, Map<String, String> cells) {}

  private static final long ELSEWHERE = Long.MAX_VALUE;

  private FolderSheets() {}

  public static SampleSheet combine(List<Part> parts, SheetIds all) {
    SampleSheet first = parts.get(0).sheet();
    if (parts.size() == 1
        && parts.get(0).ids().matches(first).stream()
            .flatMap(Optional::stream)
            .noneMatch(match -> SampleNames.isPlaceholder(match.sample().group().sampleName()))) {
      return first;
    }
    String idHeading = heading(first, first.idColumn());
    Set<String> headings = new LinkedHashSet<>(List.of(idHeading));
    List<Row> rows = parts.stream().flatMap(part -> rows(part, all, idHeading).stream()).toList();
    rows.forEach(row -> headings.addAll(row.cells().keySet()));
    Map<String, Long> nearest = rows.stream().collect(toMap(Row::key, Row::reach, Math::min));
    return new SampleSheet(
        Words.list(parts.stream().map(part -> part.sheet().fileName()).distinct().toList(), 3),
        List.copyOf(headings),
        rows.stream()
            .filter(row -> row.reach() == nearest.getOrDefault(row.key(), ELSEWHERE))
            .map(
                row ->
                    headings.stream()
                        .map(heading -> row.cells().getOrDefault(heading, ""))
                        .toList())
            .distinct()
            .toList(),
        0);
  }

  private static List<Row> rows(Part part, SheetIds all, String idHeading) {
    SampleSheet sheet = part.sheet();
    List<Optional<SheetIds.Match>> own = part.ids().matches(sheet);
    List<Optional<SheetIds.Match>> anywhere = all.matches(sheet);
    long reach = part.ids().sampleCount();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      Optional<SheetIds.Match> match = own.get(i).isPresent() ? own.get(i) : anywhere.get(i);
      List<String> typed = sheet.rows().get(i);
      String id = typed.get(sheet.idColumn());
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put(
          idHeading,
          match
              .filter(found -> !found.byNumber())
              .map(found -> lastingName(found.sample()))
              .orElse(id));
      for (int column = 0; column < typed.size(); column++) {
        if (column != sheet.idColumn()) {
          cells.put(unused(heading(sheet, column), cells.keySet()), typed.get(column));
        }
      }
      rows.add(
          new Row(
              match.map(found -> found.sample().key()).orElse(SampleNames.looseKey(id)),
              own.get(i).isPresent() ? reach : ELSEWHERE,
              cells));
    }
    return rows;
  }

  /**
   * A default name is written with its plate, so that the row stays its own as more plates come.
   */
  private static String lastingName(Samples.Member sample) {
    String name = sample.group().sampleName();
    return SampleNames.isPlaceholder(name)
        ? SampleNames.onPlate(name, sample.plate().plate())
        : name;
  }

  /** The IDs become names, so a heading that says well must not stay above them. */
  private static String heading(SampleSheet sheet, int column) {
    String heading = sheet.headings().get(column);
    if (column == sheet.idColumn() && SheetIds.isWellColumn(sheet, column)) {
      return "Sample";
    }
    return heading.isEmpty() ? "Column " + (column + 1) : heading;
  }

  private static String unused(String heading, Set<String> taken) {
    String free = heading;
    for (int copy = 2; taken.contains(free); copy++) {
      free = heading + " (" + copy + ")";
    }
    return free;
  }
}
