package app.wellread.image;

import app.wellread.assay.Point;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * An image as 16-bit grey values. It may be a reduced copy: every place that goes in or out is in
 * the pixels of the original, apart from those of {@link #get}.
 */
public final class Pixels {
  static final int WHITE = 0xffff;

  private final int width;
  private final int height;
  private final int scale;
  private final char[] values;

  /** {@code scale} is the number of the original's pixels along one of these. */
  Pixels(int width, int height, int scale, char[] values) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    this.values = values;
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

  long bytes() {
    return 2L * values.length;
  }

  /** Beyond the edge, the nearest pixel. */
  int get(int column, int row) {
    return values[
        Math.max(0, Math.min(height - 1, row)) * width + Math.max(0, Math.min(width - 1, column))];
  }

  int at(Point place) {
    return get((int) (place.x() / scale), (int) (place.y() / scale));
  }

  boolean contains(Point place) {
    return place.x() >= 0
        && place.y() >= 0
        && place.x() < width * scale
        && place.y() < height * scale;
  }

  /** The value that this share of the pixels does not exceed. */
  int quantile(double share) {
    int[] counts = new int[WHITE + 1];
    for (char value : values) {
      counts[value]++;
    }
    int value = 0;
    for (long seen = counts[0]; seen < share * values.length; seen += counts[value]) {
      value++;
    }
    return value;
  }

  /** The SD of the noise, from the differences between neighbours; at least one step of grey. */
  double noise() {
    int[] counts = new int[WHITE + 1];
    for (int i = 1; i < values.length; i++) {
      counts[Math.abs(values[i] - values[i - 1])]++;
    }
    int median = 0;
    for (long seen = counts[0]; 2 * seen < values.length - 1; seen += counts[median]) {
      median++;
    }
    return Math.max(1, median);
  }

  /** Each block of pixels becomes its mean. */
  Pixels reduced(int block) {
    if (block <= 1) {
      return this;
    }
    int columns = Math.max(1, width / block);
    int rows = Math.max(1, height / block);
    char[] means = new char[columns * rows];
    for (int i = 0; i < means.length; i++) {
      means[i] = (char) blockMean(i % columns * block, i / columns * block, block);
    }
    return new Pixels(columns, rows, scale * block, means);
  }

  private long blockMean(int left, int top, int block) {
    long sum = 0;
    for (int row = top; row < top + block; row++) {
      for (int column = left; column < left + block; column++) {
        sum += get(column, row);
      }
    }
    return Math.round((double) sum / (block * block));
  }

  Pixels reducedTo(int longestSide) {
    return reduced((Math.max(width, height) + longestSide - 1) / longestSide);
  }

  /** This image, or its negative if its spots are darker than their ground. */
  Pixels withBrightSpots() {
    int ground = quantile(0.5);
    if (ground - quantile(0.005) <= 2 * (quantile(0.995) - ground)) {
      return this;
    }
    int brightest = quantile(1);
    char[] negative = new char[values.length];
    for (int i = 0; i < values.length; i++) {
      negative[i] = (char) (brightest - values[i]);
    }
    return new Pixels(width, height, scale, negative);
  }

  /**
   * Writes width, height, scale and then each pixel, row by row, as little-endian 16-bit numbers.
   */
  public void writeTo(OutputStream out) throws IOException {
    ByteBuffer line = ByteBuffer.allocate(2 * Math.max(3, width)).order(ByteOrder.LITTLE_ENDIAN);
    line.putChar((char) width).putChar((char) height).putChar((char) scale);
    out.write(line.array(), 0, line.position());
    for (int row = 0; row < height; row++) {
      line.clear().asCharBuffer().put(values, row * width, width);
      out.write(line.array(), 0, 2 * width);
    }
  }
}
