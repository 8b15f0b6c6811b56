package app.wellread.assay;

/** A place in an image, in pixels from its top left corner. */
@Internal
public record Point(double x, double y) {
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double length() {
    return Math.hypot(x, y);
  }
}
