package app.wellread.support;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Makes the README's picture: the example's Overview. */
public final class Screenshot {
  private Screenshot() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("wellread-screenshot");
    try (Chromium chromium = new Chromium();
        Server server = new Server(folder)) {
      new Technician(chromium.visitor(), server.url())
          .press("Try an example")
          .page()
          .screenshot(new Page.ScreenshotOptions().setPath(Path.of("docs/overview.png")));
    }
    PathUtils.deleteDirectory(folder);
  }
}
