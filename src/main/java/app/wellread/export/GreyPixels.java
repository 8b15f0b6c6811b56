package app.wellread.export;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** An image as plain 16-bit grey values, for a viewer that sets its own contrast. */
public final class GreyPixels {
  private static final int MAX_SIDE = 3000;

  /** A decoder may hold a whole strip of the original, whatever the subsampling. */
  private static final long MAX_PIXELS = 40_000_000;

  private GreyPixels() {}

  /** Writes width, height and then each pixel, row by row, all as little-endian 16-bit numbers. */
  public static void write(Path image, OutputStream out) throws IOException {
    BufferedImage decoded = decode(image);
    Raster raster = decoded.getRaster();
    boolean plainGrey =
        raster.getNumBands() == 1 && !(decoded.getColorModel() instanceof IndexColorModel);
    ByteBuffer row =
        ByteBuffer.allocate(2 * Math.max(2, raster.getWidth())).order(ByteOrder.LITTLE_ENDIAN);
    out.write(
        row.putShort((short) raster.getWidth()).putShort((short) raster.getHeight()).array(), 0, 4);
    for (int y = 0; y < raster.getHeight(); y++) {
      row.clear();
      for (int x = 0; x < raster.getWidth(); x++) {
        row.putShort(
            (short)
                (plainGrey
                    ? Math.max(0, Math.min(0xffff, raster.getSample(x, y, 0)))
                    : grey(decoded.getRGB(x, y))));
      }
      out.write(row.array(), 0, row.position());
    }
  }

  private static int grey(int rgb) {
    return ((rgb >> 16 & 0xff) + (rgb >> 8 & 0xff) + (rgb & 0xff)) / 3;
  }

  private static BufferedImage decode(Path image) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(image.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        if ((long) reader.getWidth(0) * reader.getHeight(0) <= MAX_PIXELS) {
          int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) + MAX_SIDE - 1) / MAX_SIDE;
          ImageReadParam smaller = reader.getDefaultReadParam();
          smaller.setSourceSubsampling(step, step, 0, 0);
          return reader.read(0, smaller);
        }
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      // Decoders signal damage with many kinds of unchecked exception.
      throw new ExportException(
          "This image is damaged, or of a kind that cannot be shown here. Download the original"
              + " instead.",
          e,
          false);
    }
    throw new ExportException(
        "This image has over "
            + MAX_PIXELS / 1_000_000
            + " million pixels, too many to show here. Download the original instead.");
  }
}
