package app.wellread.support;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Makes the manual's pictures, from the simulated examples. */
public final class Screenshot {
  private Screenshot() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("wellread-screenshot");
    try (Chromium chromium = new Chromium();
        Server server = new Server(folder)) {
      Technician user = new Technician(chromium.visitor(), server.url());
      save("overview", user.press("Try an example"));
      save("review", user.press("Review 2 questions"));
      save("next-plate", user.keys("r", "r", "n"));
      save(
          "study",
          user.press("Close")
              .press("Close without saving")
              .press("Delete now")
              .press("Try an example study"));
      save("final-results", user.tab("Results"));
    }
    PathUtils.deleteDirectory(folder);
  }

  private static void save(String name, Technician user) {
    user.page()
        .screenshot(
            new Page.ScreenshotOptions()
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setPath(Path.of("docs/" + name + ".png")));
  }
}
