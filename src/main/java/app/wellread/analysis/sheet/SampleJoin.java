package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.Samples;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sample sheet beside a study's samples. No sample is dropped or doubled. */
public final class SampleJoin {

  private final SampleSheet sheet;
  private final SheetIds ids;
  private final List<String> samples;
  private final Map<String, List<List<String>>> rowsById = new LinkedHashMap<>();
  private final Set<String> strangers = new LinkedHashSet<>();
  private final Set<String> byNumber = new LinkedHashSet<>();
  private final List<Integer> columns;
  private final Map<Integer, List<String>> values = new ConcurrentHashMap<>();

  public SampleJoin(SampleSheet sheet, Samples samples) {
    this.sheet = sheet;
    this.samples = samples.names();
    ids = new SheetIds(samples);
    columns =
        IntStream.range(0, sheet.headings().size())
            .filter(i -> i != sheet.idColumn())
            .boxed()
            .toList();
    List<Optional<SheetIds.Match>> matches = ids.matches(sheet);
    for (int i = 0; i < matches.size(); i++) {
      add(sheet.rows().get(i), matches.get(i).orElse(null));
    }
  }

  private void add(List<String> row, SheetIds.@Nullable Match match) {
    String id = row.get(sheet.idColumn());
    if (match == null) {
      if (!id.isEmpty()) {
        strangers.add(id);
      }
      return;
    } else if (match.byNumber()) {
      byNumber.add(id + " as " + match.sample().name());
    }
    List<List<String>> rows =
        rowsById.computeIfAbsent(match.sample().key(), same -> new ArrayList<>());
    // A sheet that goes by wells has a row for each replicate.
    boolean replicate =
        SheetIds.isWellColumn(sheet, sheet.idColumn())
            && rows.stream()
                .anyMatch(
                    known ->
                        columns.stream()
                            .allMatch(column -> known.get(column).equals(row.get(column))));
    if (!replicate) {
      rows.add(row);
    }
  }

  /**
   * Among a file's tables, the one and its column that most likely hold the IDs. Empty if none
   * names a sample.
   */
  public static Optional<SampleSheet> bestOf(List<SampleSheet> tables, Samples samples) {
    return IdColumn.best(tables, new SheetIds(samples)).map(IdColumn::sheet);
  }

  /**
   * The places of the other columns that could hold the IDs, and would give other matches. None
   * once the user has chosen.
   */
  public List<Integer> rivals() {
    return sheet.idChosen() ? List.of() : IdColumn.rivals(sheet, ids);
  }

  public SampleSheet sheet() {
    return sheet;
  }

  public String heading(int column) {
    return sheet.heading(column);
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
   * A sentence each on other columns that could hold the IDs, IDs that are written differently,
   * samples without a row, rows without a sample, and IDs that come twice.
   */
  public List<String> problems(int mostNames) {

    Map<String, List<String>> names = new LinkedHashMap<>();
    names.put(
        "Check the ID column, because these could hold the IDs too",
        rivals().stream().map(this::heading).toList());
    names.put(
        "The open plate was taken to be the sheet's plate",
        ids.assumedPlate(sheet).stream().toList());
    names.put(
        "Matched by their number",
        byNumber.isEmpty() ? List.of() : List.of(Words.list(byNumber, 3)));
    names.put(
        "Samples without a row",
        samples.stream().filter(sample -> rows(sample).isEmpty()).toList());
    names.put("Rows without a sample", List.copyOf(strangers));
    names.put(
        "IDs that come more than once",
        rowsById.values().stream()
            .filter(rows -> rows.size() > 1)
            .map(rows -> rows.get(0).get(sheet.idColumn()))
            .toList());
    return names.entrySet().stream()
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> each.getKey() + ": " + Words.list(each.getValue(), mostNames) + ".")
        .toList();
  }

  /**
   * The first few samples with the first cells of their rows, by which the user can see that the
   * join is right.
   */
  public List<String> firstMatches(int count) {
    return samples.stream()
        .filter(sample -> !rows(sample).isEmpty() && !columns.isEmpty())
        .limit(count)
        .map(
            sample ->
                sample
                    + " → "
                    + columns.stream()
                        .limit(3)
                        .map(column -> heading(column) + " " + cell(sample, column))
                        .collect(joining(", ")))
        .toList();
  }

  /** The added column that has this heading, whatever its case. */
  public Optional<Integer> column(String heading) {
    return columns.stream()
        .filter(column -> heading(column).equals(heading))
        .findFirst()
        .or(
            () ->
                columns.stream()
                    .filter(column -> heading(column).equalsIgnoreCase(heading))
                    .findFirst());
  }

  /** What the sheet has in a column, each once. */
  public List<String> values(int column) {
    return values.computeIfAbsent(
        column,
        same ->
            sheet.rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList());
  }
}
