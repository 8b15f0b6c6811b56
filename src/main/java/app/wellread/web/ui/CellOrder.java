package app.wellread.web.ui;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.SampleNames;
import app.wellread.table.Table;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Sorts cells as people expect: numbers by value, A2 before A10, and empty cells last either way.
 */
record CellOrder(boolean descending) implements Comparator<@Nullable Object> {
  @Override
  public int compare(@Nullable Object one, @Nullable Object other) {
    Double first = number(one);
    Double second = number(other);
    int direction = descending ? -1 : 1;
    if (one == null || other == null) {
      return Boolean.compare(one == null, other == null);
    } else if (first != null && second != null) {
      return direction * Double.compare(first, second);
    } else if (first != null || second != null) {
      return first == null ? 1 : -1;
    }
    return direction
        * SampleNames.sortKey(Table.text(one)).compareTo(SampleNames.sortKey(Table.text(other)));
  }

  private static @Nullable Double number(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return number.doubleValue();
    }
    return cell instanceof Quantity quantity ? quantity.reading().value() : null;
  }
}
