package app.wellread.assay;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The size of a plate or a strip. */
public record Geometry(int rows, int columns) {
  /**
   * Makes a plate size.
   *
   * @throws IllegalArgumentException if it is larger than a 384-well plate, or has no well
   */
  public Geometry {
    if (rows < 1 || rows > Well.MAX_ROWS || columns < 1 || columns > Well.MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "No plate has " + columns + " columns and " + rows + " rows");
    }
  }

  /**
   * The plate size for these wells: 96 wells if they all fit, and otherwise 384. A report does not
   * state the size of its plate.
   */
  public static Geometry holding(Collection<Well> wells) {
    Geometry usual = new Geometry(8, 12);
    return wells.stream().allMatch(usual::contains)
        ? usual
        : new Geometry(Well.MAX_ROWS, Well.MAX_COLUMNS);
  }

  public boolean contains(Well well) {
    return well.row() <= rows && well.column() <= columns;
  }

  /** Every well, down each column in turn. */
  public List<Well> wells() {
    return IntStream.range(0, rows * columns)
        .mapToObj(i -> new Well(i % rows + 1, i / rows + 1))
        .toList();
  }
}
