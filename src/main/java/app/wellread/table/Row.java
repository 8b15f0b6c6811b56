package app.wellread.table;

import static java.util.Objects.requireNonNullElse;

import java.util.AbstractList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table's row whose cells are made when they are first read, since a screen shows few of them.
 */
final class Row extends AbstractList<@Nullable Object> {
  private static final Object MISSING = new Object();

  private final IntFunction<@Nullable Object> source;
  private final @Nullable Object[] made;

  Row(int size, IntFunction<@Nullable Object> source) {
    this.source = source;
    made = new Object[size];
  }

  @Override
  public @Nullable Object get(int column) {
    Object cell = made[column];
    if (cell == null) {
      cell = requireNonNullElse(source.apply(column), MISSING);
      made[column] = cell;
    }
    return MISSING.equals(cell) ? null : cell;
  }

  @Override
  public int size() {
    return made.length;
  }
}
