package app.wellread.image;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads a TIFF, PNG or JPEG of any depth, grey or in colour, as grey {@link Pixels}. */
public final class ImageDecoder {
  private static final int MAX_SIDE = 3000;

  /** A decoder may hold a whole strip of the original, whatever the subsampling. */
  private static final long MAX_PIXELS = 40_000_000;

  /** For that reason, too, one image is decoded at a time. */
  private static final Object ONE_AT_A_TIME = new Object();

  private ImageDecoder() {}

  /** A large image is reduced to 3000 pixels or fewer on each side. */
  public static Pixels read(Path image) throws ImageException {
    synchronized (ONE_AT_A_TIME) {
      try (ImageInputStream in = new FileImageInputStream(image.toFile())) {
        return read(in);
      } catch (ImageException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        // Decoders signal damage with many kinds of unchecked exception.
        throw new ImageException(
            "The image is damaged, or of a kind that Wellread cannot read.", e);
      }
    }
  }

  private static Pixels read(ImageInputStream in) throws IOException {
    ImageReader reader = ImageIO.getImageReaders(in).next();
    try {
      reader.setInput(in, true, true);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
        throw new ImageException(
            "The image has over " + MAX_PIXELS / 1_000_000 + " million pixels, which is too many.",
            null);
      }
      int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) + MAX_SIDE - 1) / MAX_SIDE;
      ImageReadParam smaller = reader.getDefaultReadParam();
      smaller.setSourceSubsampling(step, step, 0, 0);
      return grey(reader.read(0, smaller), step);
    } finally {
      reader.dispose();
    }
  }

  private static Pixels grey(BufferedImage image, int scale) {
    int width = image.getWidth();
    double factor = factorToFit(image);
    char[] values = new char[width * image.getHeight()];
    for (int y = 0; y < image.getHeight(); y++) {
      float[] row = greyRow(image, y);
      for (int x = 0; x < width; x++) {
        values[y * width + x] =
            (char) Math.max(0, Math.min(Pixels.WHITE, (int) (row[x] * factor + 0.5)));
      }
    }
    return new Pixels(width, image.getHeight(), scale, values);
  }

  /** Whole numbers of up to 16 bits stay as they are. Any others are stretched to fill 16 bits. */
  private static double factorToFit(BufferedImage image) {
    if (image.getSampleModel().getSampleSize(0) <= Short.SIZE) {
      return 1;
    }
    float brightest = Float.MIN_NORMAL;
    for (int y = 0; y < image.getHeight(); y++) {
      for (float value : greyRow(image, y)) {
        brightest = Float.isFinite(value) ? Math.max(brightest, value) : brightest;
      }
    }
    return Pixels.WHITE / (double) brightest;
  }

  /** The mean of the colours, without the transparency. */
  private static float[] greyRow(BufferedImage image, int y) {
    int width = image.getWidth();
    float[] row = new float[width];
    if (image.getColorModel() instanceof IndexColorModel) {
      for (int x = 0; x < width; x++) {
        int rgb = image.getRGB(x, y);
        row[x] = ((rgb >> 16 & 0xff) + (rgb >> 8 & 0xff) + (rgb & 0xff)) / 3f;
      }
      return row;
    }
    int colours =
        Math.min(image.getRaster().getNumBands(), image.getColorModel().getNumColorComponents());
    for (int colour = 0; colour < colours; colour++) {
      float[] band = image.getRaster().getSamples(0, y, width, 1, colour, new float[width]);
      for (int x = 0; x < width; x++) {
        row[x] += band[x] / colours;
      }
    }
    return row;
  }
}
