package app.wellread.analysis.sheet;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import app.wellread.assay.SampleSheet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One column of a sheet, as a candidate for the sample IDs.
 *
 * @param sheet with this column as its ID column
 * @param keys of the sample that each row names; empty where it names none
 */
public record IdColumn(SampleSheet sheet, List<String> keys, long samples) {
  private static final int LONGEST_ID = 40;
  private static final Pattern COUNT = Pattern.compile("(\\d{1,9})(?:[.,]0*)?");

  private static IdColumn of(SampleSheet sheet, SheetIds ids) {
    List<String> keys =
        ids.matches(sheet).stream()
            .map(match -> match.map(found -> found.sample().key()).orElse(""))
            .toList();
    return new IdColumn(
        sheet, keys, keys.stream().filter(key -> !key.isEmpty()).distinct().count());
  }

  /**
   * Among a file's tables, the one and its column that most likely hold the IDs. Empty if none
   * names a sample.
   */
  public static Optional<IdColumn> best(List<SampleSheet> tables, SheetIds ids) {
    return tables.stream()
        .flatMap(table -> best(plausible(withAllRows(table, ids), ids)).stream())
        .max(comparingLong(IdColumn::samples));
  }

  /** Of the columns that name at least half as many samples as any, the heading decides. */
  private static Optional<IdColumn> best(List<IdColumn> columns) {
    long most = columns.stream().mapToLong(IdColumn::samples).max().orElse(0);
    return columns.stream()
        .filter(column -> 2 * column.samples >= most)
        .max(
            comparing(IdColumn::heading)
                .thenComparingLong(IdColumn::samples)
                .thenComparing(column -> !column.isCounter()));
  }

  /** A first row that names a sample is no row of headings. */
  private static SampleSheet withAllRows(SampleSheet sheet, SheetIds ids) {
    boolean headed =
        sheet.headings().stream().noneMatch(ids::knows)
            || sheet.headings().stream()
                .anyMatch(
                    heading ->
                        SampleSheet.Heading.of(heading) != SampleSheet.Heading.OTHER
                            && !ids.knows(heading));
    return headed ? sheet : sheet.withoutHeadings();
  }

  /**
   * The table that is most likely a list of samples that no plate has yet, with its column of IDs.
   * That is the one with the plainest heading, and else the first whose cells are short and differ.
   */
  public static Optional<SampleSheet> ofList(List<SampleSheet> tables) {
    return tables.stream()
        .flatMap(
            table ->
                IntStream.range(0, table.headings().size())
                    .mapToObj(
                        column ->
                            new IdColumn(
                                table.withIdColumn(column), List.of(), distinctIds(table, column))))
        .filter(
            column ->
                column.heading() == SampleSheet.Heading.SAMPLE_ID
                    ? column.samples > 0
                    : column.samples > 1 && column.samples >= 0.9 * column.sheet.rows().size())
        .max(comparing(IdColumn::heading).thenComparing(column -> !column.isCounter()))
        .map(column -> column.startsWithAnId() ? column.sheet.withoutHeadings() : column.sheet);
  }

  private static long distinctIds(SampleSheet table, int column) {
    return table.rows().stream()
        .map(row -> row.get(column))
        .filter(id -> !id.isEmpty() && id.length() <= LONGEST_ID)
        .distinct()
        .count();
  }

  /** Whether the heading is no heading, because it differs from an ID only in its digits. */
  private boolean startsWithAnId() {
    String shape = sheet.headings().get(sheet.idColumn()).replaceAll("\\d+", "0");
    return shape.contains("0")
        && sheet.rows().stream()
            .anyMatch(row -> row.get(sheet.idColumn()).replaceAll("\\d+", "0").equals(shape));
  }

  /**
   * Samples named 1, 2, 3 match a column of row numbers too, so that counts only where no heading
   * says otherwise.
   */
  private static List<IdColumn> plausible(SampleSheet table, SheetIds ids) {
    List<IdColumn> all =
        IntStream.range(0, table.headings().size())
            .mapToObj(column -> of(table.withIdColumn(column), ids))
            .toList();
    boolean headed =
        all.stream()
            .anyMatch(
                column ->
                    column.heading() == SampleSheet.Heading.SAMPLE_ID
                        || (column.heading() == SampleSheet.Heading.SOME_ID && column.samples > 0));
    return all.stream()
        .filter(column -> column.samples > 0)
        .filter(
            column ->
                !(headed && column.isCounter() && column.heading() == SampleSheet.Heading.OTHER))
        .toList();
  }

  /** The other columns that could hold the IDs, and would give a row to another sample. */
  static List<Integer> rivals(SampleSheet sheet, SheetIds ids) {
    IdColumn own = of(sheet, ids);
    return plausible(sheet, ids).stream()
        .filter(own::isRivalledBy)
        .map(column -> column.sheet.idColumn())
        .toList();
  }

  /**
   * A column such as Age matches numbered samples by chance, so beside a heading that says ID it
   * must match more.
   */
  private boolean isRivalledBy(IdColumn other) {
    boolean outranked =
        other.heading() == SampleSheet.Heading.OTHER
            && heading() != SampleSheet.Heading.OTHER
            && !isCounter();
    boolean plausible =
        outranked
            ? other.samples > samples
            : 2 * other.samples >= samples || other.heading().compareTo(heading()) > 0;
    return plausible
        && IntStream.range(0, keys.size())
            .anyMatch(
                row ->
                    !other.keys.get(row).isEmpty() && !other.keys.get(row).equals(keys.get(row)));
  }

  private SampleSheet.Heading heading() {
    return SampleSheet.Heading.of(sheet.headings().get(sheet.idColumn()));
  }

  /** Whole numbers that count up from the top, perhaps with gaps where rows were deleted. */
  private boolean isCounter() {
    int last = 0;
    for (List<String> row : sheet.rows()) {
      Matcher count = COUNT.matcher(row.get(sheet.idColumn()));
      if (!count.matches() || Integer.parseInt(count.group(1)) <= last) {
        return false;
      }
      last = Integer.parseInt(count.group(1));
    }
    return last <= 2 * sheet.rows().size();
  }
}
