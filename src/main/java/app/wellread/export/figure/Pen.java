package app.wellread.export.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;

/** The few drawing operations that figures need, in points, on any Java 2D surface. */
final class Pen {
  static final String RULE = "#d8dee4";
  static final double LEFT = 0;
  static final double CENTRE = 0.5;
  static final double RIGHT = 1;

  private final Graphics2D graphics;

  Pen(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Draws with the origin moved to a point, and the axes scaled and turned about it. */
  void at(double x, double y, double scale, double radians, Runnable drawing) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.scale(scale, scale);
    graphics.rotate(radians);
    drawing.run();
    graphics.setTransform(before);
  }

  void fill(Shape shape, String colour) {
    graphics.setColor(Color.decode(colour));
    graphics.fill(shape);
  }

  void stroke(Shape shape, String colour, double width, boolean dashed) {
    graphics.setColor(Color.decode(colour));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {3, 2} : null,
            0));
    graphics.draw(shape);
  }

  /** A square picture with its top left corner at the origin. */
  void image(BufferedImage image, double side) {
    graphics.drawImage(
        image,
        AffineTransform.getScaleInstance(side / image.getWidth(), side / image.getHeight()),
        null);
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    stroke(new Line2D.Double(x1, y1, x2, y2), colour, 0.4, false);
  }

  /**
   * {@code y} is the middle of the capitals; {@code align} the share of the text left of {@code x}.
   */
  void text(String text, double x, double y, TextStyle type, double align) {
    double left = x - align * type.width(text);
    float baseline = (float) (y + 0.36 * type.size());
    graphics.setColor(Color.decode(type.colour()));
    for (Fonts.Run run : Fonts.runs(text, type.font())) {
      if (run.fallback()) {
        // A system font cannot be embedded, so its letters become shapes.
        graphics.fill(
            run.font()
                .createGlyphVector(Fonts.METRICS, run.text())
                .getOutline((float) left, baseline));
      } else {
        graphics.setFont(run.font());
        graphics.drawString(run.text(), (float) left, baseline);
      }
      left += run.width();
    }
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  static Shape path(double... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    return path;
  }
}
