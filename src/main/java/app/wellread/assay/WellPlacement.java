package app.wellread.assay;

import java.util.List;

/**
 * Where the user says that the wells lie in an image: the centres of three corner wells.
 *
 * @param image the SHA-256 of the image, so that the places never apply to another one
 * @param first the centre of A1
 * @param endOfFirstRow the centre of A12, on a plate of 96 wells
 * @param last the centre of H12
 */
@Internal
public record WellPlacement(String image, Point first, Point endOfFirstRow, Point last) {
  /** How far the two sides may be from a right angle, as a cosine, and from one spacing. */
  private static final double TOLERANCE = 0.15;

  /** The wells whose centres are asked for, in order. */
  public static List<Well> corners(Geometry plate) {
    return List.of(
        new Well(1, 1), new Well(1, plate.columns()), new Well(plate.rows(), plate.columns()));
  }

  /** The step from a well to the next in its row. */
  public Point across(Geometry plate) {
    return endOfFirstRow.minus(first).times(1.0 / (plate.columns() - 1));
  }

  /** The step from a well to the next in its column. */
  public Point down(Geometry plate) {
    return last.minus(endOfFirstRow).times(1.0 / (plate.rows() - 1));
  }

  public Point centre(Well well, Geometry plate) {
    return first
        .plus(across(plate).times(well.column() - 1))
        .plus(down(plate).times(well.row() - 1));
  }

  /** Whether the three points can be this plate's corners: at a right angle, and equally spaced. */
  public boolean fits(Geometry plate) {
    Point across = across(plate);
    Point down = down(plate);
    double cosine =
        (across.x() * down.x() + across.y() * down.y()) / (across.length() * down.length());
    return across.length() >= 1
        && Math.abs(cosine) < TOLERANCE
        && Math.abs(down.length() / across.length() - 1) < TOLERANCE;
  }
}
