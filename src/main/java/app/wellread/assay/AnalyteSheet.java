package app.wellread.assay;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The names, units, categories and derived values that a study reports its analytes in, as they
 * were typed.
 *
 * @param remarks sentences on how its file was read
 */
@Internal
public record AnalyteSheet(String fileName, List<Row> rows, List<String> remarks) {
  public static final AnalyteSheet NONE = new AnalyteSheet("", List.of(), List.of());
  public static final List<String> HEADINGS =
      List.of("analyte", "name", "unit", "categories", "when", "derive", "compare");

  /** How many of the headings a sheet without derived values or comparisons needs. */
  public static final int USUAL_HEADINGS = 5;

  public static final int MOST_ROWS = 500;
  public static final int LONGEST_CELL = 500;

  /**
   * One line of the sheet. A cell that says nothing is empty.
   *
   * @param derive how the analyte, which is then a new one, is worked out from others
   * @param compare the column of the sample sheet that has another assay's results
   * @param problem why the line could not be read as it stands; empty if it could
   */
  public record Row(
      int line,
      String analyte,
      String name,
      String unit,
      String categories,
      String when,
      String derive,
      String compare,
      String problem) {
    public Row(int line, String analyte, String name, String unit, String categories, String when) {
      this(line, analyte, name, unit, categories, when, "", "", "");
    }

    public Row onLine(int other) {
      return new Row(other, analyte, name, unit, categories, when, derive, compare, problem);
    }

    public Row named(String onThePlate, String finalName) {
      return new Row(line, onThePlate, finalName, unit, categories, when, derive, compare, problem);
    }

    public Row with(String otherUnit, String otherCategories, String condition) {
      return new Row(
          line, analyte, name, otherUnit, otherCategories, condition, derive, compare, problem);
    }

    public Row deriving(String how) {
      return new Row(line, analyte, name, unit, categories, when, how, compare, problem);
    }

    public Row comparedWith(String heading) {
      return new Row(line, analyte, name, unit, categories, when, derive, heading, problem);
    }

    /** Whether it says nothing of its analyte. */
    public boolean isBlank() {
      return cells().stream().skip(1).allMatch(String::isEmpty);
    }

    /**
     * The row's cells, in the order of {@link AnalyteSheet#HEADINGS}. A row that could not be read
     * gives only its analyte and "(not read)". If the sheet is written out and read again, that row
     * is then refused again, and not applied in part.
     */
    public List<String> cells() {
      return problem.isEmpty()
          ? List.of(analyte, name, unit, categories, when, derive, compare)
          : List.of(analyte, "", "", "(not read)", "", "", "");
    }
  }

  public AnalyteSheet {
    rows = List.copyOf(rows);
    remarks = List.copyOf(remarks);
    if (rows.size() > MOST_ROWS
        || rows.stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> cell.length() > LONGEST_CELL)) {
      throw new IllegalArgumentException(
          "An analyte sheet holds up to "
              + MOST_ROWS
              + " rows, with up to "
              + LONGEST_CELL
              + " letters in a cell.");
    }
  }

  /** A sheet that was made or changed on the page. Its lines are those of its download. */
  public static AnalyteSheet of(List<Row> rows) {
    return rows.isEmpty()
        ? NONE
        : new AnalyteSheet(
            "the analyte sheet",
            IntStream.range(0, rows.size()).mapToObj(i -> rows.get(i).onLine(i + 2)).toList(),
            List.of());
  }

  /** The headings to write. "derive" and "compare" are left out unless a row uses one of them. */
  public List<String> headings() {
    return rows.stream().allMatch(row -> row.derive().isEmpty() && row.compare().isEmpty())
        ? HEADINGS.subList(0, USUAL_HEADINGS)
        : HEADINGS;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }
}
