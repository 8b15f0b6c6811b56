package app.wellread.image;

/**
 * An image on a log scale, less its local mean. A faint spot then stands out about as well as a
 * bright one, and uneven light is gone.
 */
final class Relief {
  /** Below this many times the noise, the scale is linear, so that noise stays flat. */
  private static final double QUIET = 4;

  private final int width;
  private final int height;
  private final int scale;
  private final float[] values;

  private Relief(int width, int height, int scale, float[] values) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    this.values = values;
  }

  /** The mean is taken as far as {@code reach}, in the original's pixels. */
  static Relief of(Pixels image, double reach) {
    int black = image.quantile(0.05);
    double floor = Math.max(QUIET * image.noise(), (image.quantile(0.999) - black) / 500.0);
    float[] logs = new float[Pixels.WHITE + 1];
    for (int value = black; value < logs.length; value++) {
      logs[value] = (float) Math.log1p((value - black) / floor);
    }
    float[] values = new float[image.width() * image.height()];
    for (int i = 0; i < values.length; i++) {
      values[i] = logs[image.get(i % image.width(), i / image.width())];
    }
    Relief relief = new Relief(image.width(), image.height(), image.scale(), values);
    float[] means = relief.blurred(reach).values;
    for (int i = 0; i < values.length; i++) {
      values[i] -= means[i];
    }
    return relief;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int scale() {
    return scale;
  }

  float get(int column, int row) {
    return values[row * width + column];
  }

  /** Between the pixels of the original; zero beyond the edge. */
  float at(double x, double y) {
    double column = x / scale - 0.5;
    double row = y / scale - 0.5;
    if (!(column >= 0 && row >= 0 && column < width - 1 && row < height - 1)) {
      return 0;
    }
    int i = ((int) row) * width + (int) column;
    double right = column - (int) column;
    double below = row - (int) row;
    return (float)
        ((1 - below) * (values[i] + right * (values[i + 1] - values[i]))
            + below * (values[i + width] + right * (values[i + width + 1] - values[i + width])));
  }

  /** How much rises above the ground within {@code reach} of each place. */
  Relief activity(double reach) {
    float[] raised = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      raised[i] = Math.max(0, values[i]);
    }
    return new Relief(width, height, scale, raised).blurred(reach);
  }

  /** The mean product of each pixel with the one that lies this far from it. */
  double overlap(int right, int down) {
    double sum = 0;
    int from = Math.max(0, -right);
    int to = Math.min(width, width - right);
    for (int row = Math.max(0, -down); row < Math.min(height, height - down); row++) {
      int here = row * width;
      int there = (row + down) * width + right;
      float ofRow = 0;
      for (int column = from; column < to; column++) {
        ofRow += values[here + column] * values[there + column];
      }
      sum += ofRow;
    }
    return sum / values.length;
  }

  private Relief blurred(double reach) {
    int radius = (int) Math.max(1, Math.round(reach / scale));
    return new Relief(
        width, height, scale, blurAndTurn(blurAndTurn(values, width, radius), height, radius));
  }

  /** A running mean along each line. Lines come out as columns, so two calls blur both ways. */
  private static float[] blurAndTurn(float[] lines, int length, int radius) {
    int count = lines.length / length;
    float[] turned = new float[lines.length];
    double[] sums = new double[length + 1];
    for (int line = 0; line < count; line++) {
      for (int i = 0; i < length; i++) {
        sums[i + 1] = sums[i] + lines[line * length + i];
      }
      for (int i = 0; i < length; i++) {
        int from = Math.max(0, i - radius);
        int to = Math.min(length, i + radius + 1);
        turned[i * count + line] = (float) ((sums[to] - sums[from]) / (to - from));
      }
    }
    return turned;
  }
}
