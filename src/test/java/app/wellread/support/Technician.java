package app.wellread.support;

import com.google.gson.Gson;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Uses Wellread in one browser tab, finding things by what they are called. */
public final class Technician {
  private static final int PATIENCE = Integer.getInteger("wellread.patience", 40_000);
  private static final int MOST_TABS = 80;

  private final Page page;
  private final List<String> problems = new ArrayList<>();

  public Technician(BrowserContext visitor, String url) {
    page = visitor.newPage();
    page.setDefaultTimeout(PATIENCE);
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE);
    page.onPageError(problems::add);
    // Playwright starts to catch file choosers only some time after it is first asked, and a key
    // press can beat it.
    page.onFileChooser(chooser -> {});
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            problems.add(message.text());
          }
        });
    page.onResponse(
        response -> {
          if (response.status() == 404 && response.url().endsWith(".js")) {
            problems.add("A script is missing: " + response.url());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().matches("((blob:)?http://127\\.0\\.0\\.1:|data:).*")) {
            problems.add("A request left the server: " + request.url());
          }
        });
    page.navigate(url);
    arrive();
  }

  private Technician arrive() {
    page.locator("input.files")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    return settle();
  }

  public Technician reload() {
    page.reload();
    return arrive();
  }

  public Page page() {
    return page;
  }

  /**
   * Script errors, missing scripts, breaches of the content security policy, and requests to other
   * hosts.
   */
  public List<String> problems() {
    return problems;
  }

  public Technician upload(Path... files) {
    page.locator("input.files").setInputFiles(files);
    return settle();
  }

  /** Drags files or folders onto the page, as from the desktop. */
  public Technician drop(Path... paths) {
    CDPSession devtools = page.context().newCDPSession(page);
    page.evaluate(
        "window.dropped = new Promise(done => addEventListener('drop', () => done(), {once:"
            + " true})); 0");
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      Map<String, Object> data =
          Map.of(
              "items",
              List.of(),
              "files",
              Arrays.stream(paths)
                  .map(path -> path.toAbsolutePath().normalize().toString())
                  .toList(),
              "dragOperationsMask",
              1);
      devtools.send(
          "Input.dispatchDragEvent",
          new Gson()
              .toJsonTree(Map.of("type", type, "x", 300, "y", 300, "data", data))
              .getAsJsonObject());
    }
    page.evaluate("dropped");
    devtools.detach();
    return settle();
  }

  /** Waits until the uploads are in, the server has answered and every chart in view is drawn. */
  public Technician settle() {
    page.waitForFunction(
        """
        () => !document.querySelector('.uploads li, wellread-waiting, vaadin-dialog-overlay:is([opening], [closing])') && Object.values(Vaadin.Flow.clients).every(client => !client.isActive?.())

          && [...document.querySelectorAll('wellread-chart')].every(chart => {
            const { top, bottom } = chart.getBoundingClientRect();
            return chart.getAttribute('drawn') === chart.size || top >= innerHeight - 16 || bottom < 200;
          })
        """);
    return this;
  }

  public Locator find(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  public Technician tab(String name) {
    find(AriaRole.TAB, name).first().click();
    return settle();
  }

  public Technician subTab(String name) {
    find(AriaRole.TAB, name).last().click();
    return settle();
  }

  public Technician press(String name) {
    find(AriaRole.BUTTON, name).first().click();
    return settle();
  }

  public Technician pick(String option) {
    find(AriaRole.RADIO, option).click();
    return settle();
  }

  /** Clicks the cell of a table that has this text. */
  public Technician cell(String text) {
    find(AriaRole.GRIDCELL, text).first().click();
    return settle();
  }

  public Technician choose(String label, String option) {
    page.locator("vaadin-select:visible", new Page.LocatorOptions().setHasText(label)).click();
    find(AriaRole.OPTION, option).click();
    return settle();
  }

  public Technician type(String label, String text) {
    find(AriaRole.TEXTBOX, label).fill(text);
    page.keyboard().press("Tab");
    return settle();
  }

  /** Presses keys in turn, each once the page has answered the one before. */
  public Technician keys(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
      settle();
    }
    return this;
  }

  /** Presses Tab until the focus is on this element. */
  public Technician tabTo(Locator target) {
    for (int presses = 0;
        !(boolean) target.evaluate("node => node.contains(document.activeElement)");
        presses++) {
      if (presses == MOST_TABS) {
        throw new AssertionError("The Tab key never reaches " + target);
      }
      page.keyboard().press("Tab");
    }
    return this;
  }

  public Technician sees(String... texts) {
    Arrays.stream(texts)
        .forEach(
            text ->
                expect(
                        page.getByText(text)
                            .filter(new Locator.FilterOptions().setVisible(true))
                            .first())
                    .isVisible());
    return this;
  }

  public LocatorAssertions expect(String selector) {
    return expect(page.locator(selector));
  }

  public static LocatorAssertions expect(Locator locator) {
    return PlaywrightAssertions.assertThat(locator);
  }

  public Download save(String link) {
    Download download = page.waitForDownload(() -> find(AriaRole.LINK, link).click());
    settle();
    return download;
  }

  public byte[] download(String link) throws IOException {
    return Files.readAllBytes(save(link).path());
  }

  public byte[] otherFormat(String link) throws IOException {
    return fromMenu("Other formats", link);
  }

  /** Downloads the table that is shown. */
  public byte[] export(String link) throws IOException {
    return fromMenu("Export", link);
  }

  /** Goes from a plate of a study to the study. */
  public Technician up() {
    page.locator("header .title > .link").click();
    return settle();
  }

  private byte[] fromMenu(String menu, String link) throws IOException {
    byte[] bytes = press(menu).download(link);
    page.keyboard().press("Escape");
    expect(find(AriaRole.LINK, link)).isHidden();
    return bytes;
  }
}
