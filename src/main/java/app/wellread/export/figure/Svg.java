package app.wellread.export.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.assay.Numbers;
import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a drawing as SVG, with its text still text. */
final class Svg {
  private Svg() {}

  static void write(Consumer<Pen> drawing, FigureSize size, OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setComment(null);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    Pen pen = new Pen(graphics);
    pen.fill(new Rectangle2D.Double(0, 0, size.pointsWide(), size.pointsHigh()), "#ffffff");
    drawing.accept(pen);
    Element root = graphics.getRoot();
    root.setAttribute("width", Numbers.exact(size.width()) + "mm");
    root.setAttribute("height", Numbers.exact(size.height()) + "mm");
    root.setAttribute(
        "viewBox",
        "0 0 " + Numbers.exact(size.pointsWide()) + " " + Numbers.exact(size.pointsHigh()));
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0, count = texts.getLength(); i < count; i++) {
      // Verdana, on Windows and macOS, has nearly the widths that the layout was measured with.
      ((Element) texts.item(i)).setAttribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
    }
    graphics.stream(root, new BufferedWriter(new OutputStreamWriter(out, UTF_8)), false, true);
  }
}
