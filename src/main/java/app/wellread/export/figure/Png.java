package app.wellread.export.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a drawing as a PNG that records its resolution. */
final class Png {
  private static final String METADATA = "javax_imageio_png_1.0";
  private static final int BAND_PIXELS = 4_000_000;

  private Png() {}

  static void write(Consumer<Pen> drawing, FigureSize size, OutputStream out) throws IOException {
    RenderedImage image =
        new Banded(drawing, size, Math.min(size.pixelsHigh(), BAND_PIXELS / size.pixelsWide()));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
      String perMetre = Long.toString(Math.round(size.pixelsPerMm() * 1000));
      resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
      resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
      resolution.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(METADATA);
      root.appendChild(resolution);
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(METADATA, root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  /** The PNG writer asks for one row at a time, so a large figure is drawn one band at a time. */
  private static final class Banded extends BufferedImage {
    private final Consumer<Pen> drawing;
    private final FigureSize size;
    private final BufferedImage band;
    private int top = Integer.MAX_VALUE;

    Banded(Consumer<Pen> drawing, FigureSize size, int rows) {
      super(size.pixelsWide(), 1, TYPE_3BYTE_BGR);
      this.drawing = drawing;
      this.size = size;
      band = new BufferedImage(size.pixelsWide(), rows, TYPE_3BYTE_BGR);
    }

    @Override
    public int getHeight() {
      return size.pixelsHigh();
    }

    @Override
    public Raster getData(Rectangle row) {
      if (row.y < top || row.y - top >= band.getHeight()) {
        top = row.y;
        draw();
      }
      return band.getRaster()
          .createChild(row.x, row.y - top, row.width, row.height, row.x, row.y, null);
    }

    private void draw() {
      Graphics2D graphics = band.createGraphics();
      graphics.setBackground(Color.WHITE);
      graphics.clearRect(0, 0, band.getWidth(), band.getHeight());
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      Pen pen = new Pen(graphics);
      pen.at(0, -top, size.dpi() / 72.0, 0, () -> drawing.accept(pen));
      graphics.dispose();
    }
  }
}
