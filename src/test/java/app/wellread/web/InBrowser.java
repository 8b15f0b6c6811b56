package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Chromium;
import app.wellread.support.Server;
import app.wellread.support.Technician;
import com.google.gson.JsonObject;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A new visitor for each test. The classes of one JVM share a browser, and a server that has the
 * default settings but for the warm-up.
 */
abstract class InBrowser {
  private static Chromium browser;
  private static Server usualServer;

  /** It keeps its cache from test to test, because loading Vaadin anew takes seconds. */
  private static BrowserContext cached;

  @TempDir Path folder;
  Chromium chromium;
  Server server;
  BrowserContext visitor;
  Technician user;

  Server server() throws IOException {
    if (usualServer == null) {
      usualServer =
          new Server(
              Files.createTempDirectory(Path.of("target").toAbsolutePath(), "server"),
              "WELLREAD_WARM_UP=false");
    }
    return usualServer;
  }

  @BeforeEach
  void arrive() throws IOException {
    if (browser == null) {
      browser = new Chromium();
    }
    chromium = browser;
    server = server();
    if (cached == null) {
      cached = chromium.visitor();
    }
    visitor = cached;
    user = new Technician(visitor, server.url());
  }

  @AfterEach
  void leave() {
    if (user != null) {
      visitor.pages().forEach(InBrowser::forget);
      visitor.clearCookies();
      visitor.clearPermissions();
      assertThat(user.problems()).isEmpty();
      assertThat(server.log()).doesNotContain("ERROR");
    }
  }

  private static void forget(Page page) {
    CDPSession devtools = page.context().newCDPSession(page);
    JsonObject what = new JsonObject();
    what.addProperty("origin", page.url().replaceFirst("(//[^/]*).*", "$1"));
    what.addProperty("storageTypes", "local_storage");
    devtools.send("Storage.clearDataForOrigin", what);
    page.close();
  }

  Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
