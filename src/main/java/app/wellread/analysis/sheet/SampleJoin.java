package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.Samples;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sample sheet beside a study's samples. IDs match as sample names do, and no sample is dropped
 * or doubled.
 */
public final class SampleJoin {
  private static final Pattern ID_HEADING = Pattern.compile("(?i)(?<![a-z])(id|sample|specimen)");

  private final SampleSheet sheet;
  private final Map<String, String> aliases;
  private final List<String> samples;
  private final Map<String, List<List<String>>> rowsById = new LinkedHashMap<>();
  private final List<Integer> columns;

  public SampleJoin(SampleSheet sheet, Samples samples) {
    this.sheet = sheet;
    this.samples = samples.names();
    aliases = samples.aliases();
    columns =
        IntStream.range(0, sheet.headings().size())
            .filter(i -> i != sheet.idColumn())
            .boxed()
            .toList();
    for (List<String> row : sheet.rows()) {
      String key = SampleNames.looseKey(row.get(sheet.idColumn()));
      if (!key.isEmpty()) {
        rowsById
            .computeIfAbsent(aliases.getOrDefault(key, key), same -> new ArrayList<>())
            .add(row);
      }
    }
  }

  /**
   * Among a file's tables, the one and its column that name the most samples. Empty if none names
   * any.
   */
  public static Optional<SampleSheet> bestOf(List<SampleSheet> tables, Samples samples) {
    Map<String, String> aliases = samples.aliases();
    SampleSheet best = null;
    long most = 0;
    for (SampleSheet table : tables) {
      for (int column = 0; column < table.headings().size(); column++) {
        long matches = matches(table, column, aliases);
        // Samples named 1, 2, 3 match a column of row numbers too, so the heading breaks a tie.
        long score =
            2 * matches
                + (matches > 0 && ID_HEADING.matcher(table.headings().get(column)).find() ? 1 : 0);
        if (score > most) {
          most = score;
          best = table.withIdColumn(column);
        }
      }
    }
    return Optional.ofNullable(best)
        .map(
            found ->
                aliases.containsKey(SampleNames.looseKey(found.headings().get(found.idColumn())))
                    ? withoutHeadings(found)
                    : found);
  }

  private static long matches(SampleSheet table, int column, Map<String, String> aliases) {
    return Stream.concat(Stream.of(table.headings()), table.rows().stream())
        .map(row -> aliases.get(SampleNames.looseKey(row.get(column))))
        .filter(Objects::nonNull)
        .distinct()
        .count();
  }

  /** The other columns that name at least as many samples, but in other rows. */
  private List<String> rivals() {
    long own = matches(sheet, sheet.idColumn(), aliases);
    return columns.stream()
        .filter(column -> matches(sheet, column, aliases) >= Math.max(1, own))
        .filter(
            column ->
                sheet.rows().stream()
                    .anyMatch(row -> !row.get(column).equals(row.get(sheet.idColumn()))))
        .map(this::heading)
        .toList();
  }

  /** A first row that names a sample is no row of headings. */
  private static SampleSheet withoutHeadings(SampleSheet sheet) {
    return new SampleSheet(
        sheet.fileName(),
        Collections.nCopies(sheet.headings().size(), ""),
        Stream.concat(Stream.of(sheet.headings()), sheet.rows().stream()).toList(),
        sheet.idColumn());
  }

  public SampleSheet sheet() {
    return sheet;
  }

  /** The heading of a column of the sheet, or a stand-in where it has none. */
  public String heading(int column) {
    return sheet.headings().get(column).isEmpty()
        ? "Column " + (column + 1)
        : sheet.headings().get(column);
  }

  /** The places of the columns that are added, which are all but that of the IDs. */
  public List<Integer> columns() {
    return columns;
  }

  private List<List<String>> rows(String sample) {
    return rowsById.getOrDefault(SampleNames.looseKey(sample), List.of());
  }

  /** Empty without a row, and where the sample's rows disagree. */
  public String cell(String sample, int column) {
    List<String> cells = rows(sample).stream().map(row -> row.get(column)).distinct().toList();
    return cells.size() == 1 ? cells.get(0) : "";
  }

  /** What the sample's notes say of the sheet; empty if it has its one row. */
  public String remark(String sample) {
    List<List<String>> rows = rows(sample);
    if (rows.size() == 1) {
      return "";
    } else if (rows.isEmpty()) {
      return "Not in the sample sheet.";
    }
    String differences =
        columns.stream()
            .filter(column -> rows.stream().map(row -> row.get(column)).distinct().count() > 1)
            .map(
                column ->
                    heading(column)
                        + " ("
                        + Words.list(
                            rows.stream().map(row -> row.get(column)).distinct().toList(), 4)
                        + ")")
            .collect(joining(", "));
    return "In the sample sheet "
        + rows.size()
        + " times"
        + (differences.isEmpty() ? "." : "; left empty where they differ: " + differences + ".");
  }

  public long matched() {
    return samples.stream().filter(sample -> !rows(sample).isEmpty()).count();
  }

  /** The choice of column and how many samples it found. */
  public String summary() {
    return "The column “"
        + heading(sheet.idColumn())
        + "” of "
        + sheet.fileName()
        + " matches "
        + matched()
        + " of "
        + Numbers.count(samples.size(), "sample")
        + ".";
  }

  /**
   * A sentence each on other columns that could hold the IDs, samples without a row, rows without a
   * sample, and IDs that come twice.
   */
  public List<String> problems(int mostNames) {
    Set<String> known = samples.stream().map(SampleNames::looseKey).collect(toSet());
    Map<String, List<String>> names = new LinkedHashMap<>();
    names.put("Check the ID column, because these name as many samples", rivals());
    names.put(
        "Samples without a row",
        samples.stream().filter(sample -> rows(sample).isEmpty()).toList());
    names.put("Rows without a sample", ids(each -> !known.contains(each.getKey())));
    names.put("IDs that come more than once", ids(each -> each.getValue().size() > 1));
    return names.entrySet().stream()
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> each.getKey() + ": " + Words.list(each.getValue(), mostNames) + ".")
        .toList();
  }

  private List<String> ids(Predicate<Map.Entry<String, List<List<String>>>> wanted) {
    return rowsById.entrySet().stream()
        .filter(wanted)
        .map(each -> each.getValue().get(0).get(sheet.idColumn()))
        .toList();
  }
}
