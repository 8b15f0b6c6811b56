package app.wellread.export.figure;

import app.wellread.assay.Version;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Writes drawings as the pages of a vector PDF, with its fonts embedded and its text searchable.
 */
final class Pdf {
  private Pdf() {}

  static void write(
      String title, List<Consumer<Pen>> pages, double width, double height, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument();
        PdfBoxGraphics2DFontTextDrawer text = new PdfBoxGraphics2DFontTextDrawer();
        InputStream regular = Fonts.open(Fonts.REGULAR_FILE);
        InputStream bold = Fonts.open(Fonts.BOLD_FILE)) {
      text.registerFont(Fonts.regular().getFontName(), PDType0Font.load(document, regular));
      text.registerFont(Fonts.bold().getFontName(), PDType0Font.load(document, bold));
      document.getDocumentInformation().setTitle(title);
      document.getDocumentInformation().setCreator("Wellread " + Version.NUMBER);
      for (Consumer<Pen> drawing : pages) {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, (float) width, (float) height);
        graphics.setFontTextDrawer(text);
        drawing.accept(new Pen(graphics));
        graphics.dispose();
        PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawForm(graphics.getXFormObject());
        }
      }
      document.save(CloseShieldOutputStream.wrap(out));
    }
  }
}
