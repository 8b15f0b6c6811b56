package app.wellread.web;

import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.web.resources.ServerResources;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A mock Vaadin session with one page, for tests of the views that need no browser. */
abstract class Browserless {
  @TempDir Path folder;
  ServerResources resources;
  PageUser user;

  @BeforeAll
  static void trackNoComponents() {
    // Outside production, Vaadin takes two stack traces for each component, for its own tools.
    System.setProperty("vaadin.devmode.componentTracker.enabled", "false");
  }

  @BeforeEach
  void arrive() throws IOException {
    MockVaadin.setup(new Routes());
    resources = Settings.resources(folder.resolve("storage"));
    user = new PageUser(resources, "");
  }

  /** Starts again, on a server with these settings. */
  void restart(String... settings) throws IOException {
    leave();
    MockVaadin.setup(new Routes());
    resources = Settings.resources(folder.resolve("storage"), settings);
    user = new PageUser(resources, "");
  }

  @AfterEach
  void leave() throws IOException {
    MockVaadin.tearDown();
    resources.close();
  }

  long uploads() {
    return Settings.filesIn(folder.resolve("storage"));
  }

  /**
   * A plate that passes. The wells of S1 disagree, S2 is at the wrong dilution, and S3 is mistyped.
   */
  static MadeUpPlate toReview() {
    return MadeUpPlate.clean()
        .field("Product: LOT-7")
        .group("S1", "10", "200")
        .group("S2 (1:2)", "40", "44")
        .group("Sl3", "20", "21")
        .group("Control", "50", "52");
  }
}
