package app.wellread.export.figure;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Unstarred;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.table.Column;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The final results on paper, a few columns at a time. The cells are those of the table {@code
 * final_results}.
 */
final class FinalResultsPages {
  private static final int FEWEST_ACROSS = 6;
  private static final int MOST_ACROSS = 8;
  private static final double SAMPLE_SHARE = 0.18;

  private FinalResultsPages() {}

  static void addTo(Pages pages, StudyAnalysis study, List<String> samples) {
    Table table = TableName.FINAL_RESULTS.of(study);
    Set<String> wanted = Set.copyOf(samples);
    List<List<@Nullable Object>> rows =
        table.rows().filter(row -> wanted.contains(Table.text(row.get(0)))).toList();
    int first = 1 + study.sampleSheet().map(join -> join.columns().size()).orElse(0);
    boolean allRecalculated = study.isAllRecalculated();
    int end = table.columns().indexOf(Column.NOTES);
    int parts = Math.max(1, (end - first + MOST_ACROSS - 1) / MOST_ACROSS);
    int across = Math.max(FEWEST_ACROSS, (end - first + parts - 1) / parts);
    for (int from = first; from < end && !rows.isEmpty(); from += across) {
      List<Integer> shown = IntStream.range(from, Math.min(end, from + across)).boxed().toList();
      pages.heading(from == first ? "Final results" : "Final results, continued", 80);
      pages.note(
          "Each sample's best value, in the final unit. "
              + (allRecalculated ? Unstarred.SENTENCE + " " : "")
              + study.study().finalOptions().sentence()
              + " "
              + FinalValue.KEY
              + (samples.stream().anyMatch(study::isWaiting)
                  ? " A sample that is waiting has an empty row."
                  : ""));
      List<PdfTable.Col> columns =
          new ArrayList<>(List.of(new PdfTable.Col("Sample", SAMPLE_SHARE, false)));
      shown.stream()
          .map(table.columns()::get)
          .forEach(
              column ->
                  columns.add(new PdfTable.Col(column.title(), (1 - SAMPLE_SHARE) / across, true)));
      pages.table(
          columns,
          rows.stream()
              .map(
                  row ->
                      Stream.concat(Stream.of(0), shown.stream())
                          .map(i -> cell(table.columns().get(i), row.get(i), allRecalculated))
                          .toList())
              .toList());
    }
  }

  private static Object cell(Column column, @Nullable Object cell, boolean allRecalculated) {
    if (cell instanceof Quantity value) {
      return allRecalculated ? new Unstarred(value) : value;
    }
    return column.display(cell);
  }
}
