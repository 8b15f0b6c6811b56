package app.wellread.web.file;

import app.wellread.export.GreyPixels;
import app.wellread.read.Attachment;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Shows an image with contrast and zoom. The browser gets its true 16-bit values, and maps them
 * itself.
 */
@Tag("wellread-image")
final class ImageViewer extends Component {
  ImageViewer(Project project, Attachment image) {
    getElement()
        .setAttribute(
            "source", project.downloads().handler("pixels.bin", out -> write(project, image, out)));
  }

  private static void write(Project project, Attachment image, OutputStream out)
      throws IOException {
    Path original = project.downloads().resources().write(project.original(image));
    try {
      GreyPixels.write(original, out);
    } finally {
      Files.deleteIfExists(original);
    }
  }
}
