package app.wellread.h2;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row. A value is null, a Boolean, a Number, a String, a byte[], a UUID, a java.time value, a
 * List of values or a {@link Lob}.
 *
 * @param damage why the row stops early, or null if it is whole. A damaged row has the values
 *     before the break, and the last of them may be only the start of a text.
 */
public record Row(long key, List<@Nullable Object> values, @Nullable H2Exception damage) {
  public @Nullable Object get(int column) {
    return column >= 0 && column < values.size() ? values.get(column) : null;
  }

  /** This row, provided that nothing of it was lost. */
  public Row whole() throws H2Exception {
    if (damage != null) {
      throw damage;
    }
    return this;
  }

  long integer(int column) throws H2Exception {
    if (get(column) instanceof Number number) {
      return number.longValue();
    }
    throw H2Exception.corrupt("a row of one of H2's own tables lacks a number");
  }
}
