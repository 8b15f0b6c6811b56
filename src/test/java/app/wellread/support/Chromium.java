package app.wellread.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The system's Chromium, without a window. Its headless shell needs half the processor time. For
 * use by one thread.
 */
public final class Chromium implements AutoCloseable {
  private final Playwright playwright;
  private final Browser browser;

  public Chromium() {
    Path program =
        Tools.require(
            "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program)
                    .setArgs(
                        List.of(
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--disable-quic",
                            "--no-first-run")));
  }

  /** A new visitor, with cookies of their own, on the lab PC's screen. */
  public BrowserContext visitor() {
    return browser.newContext(
        new Browser.NewContextOptions().setViewportSize(1366, 768).setLocale("en-US"));
  }

  @Override
  public void close() {
    playwright.close();
  }
}
