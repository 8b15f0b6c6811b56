package app.wellread.table;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table whose rows are made when they are read, so that a large study is never held twice. */
public record Table(
    String name, List<Column> columns, Supplier<Stream<List<@Nullable Object>>> source) {
  public Stream<List<@Nullable Object>> rows() {
    return source.get();
  }

  /** The same columns with other rows, such as those that a filter shows. */
  public Table withRows(List<List<@Nullable Object>> rows) {
    return new Table(name, columns, rows::stream);
  }

  /** The column's position, or -1. */
  public int indexOf(String column) {
    return columns.stream().map(Column::name).toList().indexOf(column);
  }

  /** A table of untyped cells, such as one from the embedded database. */
  public static Table untyped(
      String name, List<String> columns, List<List<@Nullable Object>> rows) {
    return new Table(
        name,
        columns.stream().map(column -> new Column(column, column, Column.Type.ANY)).toList(),
        rows::stream);
  }

  /**
   * Whether a file should leave the cell out. A result can be empty and still have a mark on
   * screen.
   */
  public static boolean isMissing(@Nullable Object cell) {
    return cell == null
        || (cell instanceof Quantity result && result.reading().flag() == Flag.MISSING);
  }

  /** Null for a limit or a word, and for a number that must not be used. */
  public static @Nullable Double number(Quantity result) {
    return result.status().isUsable() ? result.reading().measured() : null;
  }

  /** A cell with every digit, and empty where it is missing. */
  public static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.exact(number);
    } else if (cell instanceof Quantity result) {
      String text = result.reading().text();
      // A file has no marks, so such a value must not look like a number.
      return result.status().isUsable() || result.reading().value() == null
          ? text
          : result.status().id() + " (" + text + ")";
    } else if (cell instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return cell == null ? "" : cell.toString();
  }
}
