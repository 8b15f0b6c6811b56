package app.wellread.assay;

import java.util.List;

/**
 * A lab's own list of samples, with its cells as typed. Every row is as long as the headings.
 *
 * @param idColumn the place of the column that holds the sample IDs, from 0
 */
@Internal
public record SampleSheet(
    String fileName, List<String> headings, List<List<String>> rows, int idColumn) {
  public SampleSheet {
    headings = List.copyOf(headings);
    rows = rows.stream().map(List::copyOf).toList();
    int width = headings.size();
    if (idColumn < 0 || idColumn >= width || rows.stream().anyMatch(row -> row.size() != width)) {
      throw new IllegalArgumentException("The sample sheet's rows and headings do not line up.");
    }
  }

  public SampleSheet withIdColumn(int column) {
    return new SampleSheet(fileName, headings, rows, column);
  }
}
