package app.wellread.export.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Legend entries, flowed into centred rows. */
final class Legend {
  private static final TextStyle TYPE = TextStyle.regular(6.5);
  private static final double SWATCH = 15;
  private static final double GAP = 8;
  private static final double ROW = 11;

  /** {@code swatch} draws around the origin. */
  record Entry(String label, Consumer<Pen> swatch) {}

  private final List<List<Entry>> rows = new ArrayList<>();
  private final double width;

  Legend(List<Entry> entries, double width) {
    this.width = width;
    for (Entry whole : entries) {
      Entry entry = new Entry(TYPE.fit(whole.label(), width - SWATCH - GAP), whole.swatch());
      if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + width(List.of(entry)) > width) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
  }

  private static double width(List<Entry> row) {
    return row.stream().mapToDouble(entry -> SWATCH + TYPE.width(entry.label()) + GAP).sum();
  }

  double height() {
    return rows.size() * ROW;
  }

  void paint(Pen pen, double top) {
    double y = top + ROW / 2;
    for (List<Entry> row : rows) {
      double x = (width - width(row) + GAP) / 2;
      for (Entry entry : row) {
        pen.at(x + SWATCH / 2 - 1, y, 1, 0, () -> entry.swatch().accept(pen));
        pen.text(entry.label(), x + SWATCH, y, TYPE, Pen.LEFT);
        x += width(List.of(entry));
      }
      y += ROW;
    }
  }
}
