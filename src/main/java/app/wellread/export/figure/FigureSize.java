package app.wellread.export.figure;

/** The printed size of a figure, in millimetres, and its resolution as a PNG. */
public record FigureSize(double width, double height, int dpi) {
  public static final FigureSize STANDARD = new FigureSize(180, 135, 300);
  private static final double MM_PER_INCH = 25.4;
  private static final long MAX_PIXELS = 100_000_000;

  public FigureSize {
    if (!(width >= 40 && width <= 1200 && height >= 40 && height <= 1200)) {
      throw new IllegalArgumentException("Width and height must be from 40 to 1200 mm.");
    } else if (dpi < 72 || dpi > 1200) {
      throw new IllegalArgumentException("The resolution must be from 72 to 1200 dpi.");
    }
    double pixels = width * height * Math.pow(dpi / MM_PER_INCH, 2);
    if (pixels > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "That is "
              + Math.round(Math.ceil(pixels / 1e6))
              + " million pixels; the limit is "
              + MAX_PIXELS / 1_000_000
              + " million. Lower the size or the resolution.");
    }
  }

  public int pixelsWide() {
    return (int) Math.round(width * pixelsPerMm());
  }

  public int pixelsHigh() {
    return (int) Math.round(height * pixelsPerMm());
  }

  double pixelsPerMm() {
    return dpi / MM_PER_INCH;
  }

  double pointsWide() {
    return width * 72 / MM_PER_INCH;
  }

  double pointsHigh() {
    return height * 72 / MM_PER_INCH;
  }
}
