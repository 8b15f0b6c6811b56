package app.wellread.export.figure;

import app.wellread.assay.Named;
import app.wellread.chart.Figure;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** The kinds of figure file. A format's id is its extension. */
public enum FigureFormat implements Named {
  PNG,
  SVG,
  PDF;

  public void write(Figure figure, FigureSize size, OutputStream out) throws IOException {
    Fonts.require();
    Consumer<Pen> drawing = pen -> Panels.paint(pen, figure, size.pointsWide(), size.pointsHigh());
    switch (this) {
      case PNG -> Png.write(drawing, size, out);
      case SVG -> Svg.write(drawing, size, out);
      case PDF ->
          Pdf.write(figure.title(), List.of(drawing), size.pointsWide(), size.pointsHigh(), out);
    }
  }
}
