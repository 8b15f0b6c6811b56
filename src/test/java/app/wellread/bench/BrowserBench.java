package app.wellread.bench;

import app.wellread.analysis.Stats;
import app.wellread.support.Chromium;
import app.wellread.support.Server;
import app.wellread.support.Technician;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** What a technician waits for, timed inside Chromium, from the first visitor after a start on. */
final class BrowserBench {
  private static final int VISITORS = 6;

  /**
   * Resolves, after a frame is painted, with the time at which a tab and every chart in view were
   * drawn.
   */
  private static final String DRAWN =
      """
      const drawn = async tab => {
        const inView = chart => chart.getBoundingClientRect().top < innerHeight - 16;
        const ready = () => document.querySelector(`[data-tab=${tab}]`) && ![...document.querySelectorAll('wellread-chart:not([drawn])')].some(inView)
          && [...document.querySelectorAll('vaadin-grid')].every(grid => grid.textContent.includes('Calibrator'));
        do await new Promise(requestAnimationFrame); while (!ready());
        await new Promise(painted => setTimeout(painted));
        return performance.now();
      };
      """;

  private BrowserBench() {}

  static void run(Path folder, Path project) throws IOException {
    Map<String, List<Double>> times = new LinkedHashMap<>();
    BiConsumer<String, Object> record =
        (step, millis) ->
            times
                .computeIfAbsent(step, key -> new ArrayList<>())
                .add(((Number) millis).doubleValue());
    try (Chromium chromium = new Chromium();
        Server server = new Server(folder, List.of("-Xmx512m"))) {
      for (int i = 0; i < VISITORS; i++) {
        try (BrowserContext visitor = chromium.visitor()) {
          Technician user = new Technician(visitor, server.url()).settle();
          // The time that a person takes to find their file.
          user.page().waitForTimeout(3000);
          user.page().evaluate("() => {" + DRAWN + "window.overview = drawn('overview'); }");
          user.page().locator("input[type=file]").setInputFiles(project);
          record.accept(
              "upload finished to Overview",
              user.page()
                  .evaluate(
                      "async () => await overview -"
                          + " performance.getEntriesByName('upload-finished')[0].startTime"));
          for (String tab :
              List.of("Results", "Plate", "Charts", "Curves", "Tables", "File", "Overview")) {
            user.page().waitForTimeout(1000);
            record.accept(
                "tab " + tab,
                user.find(AriaRole.TAB, tab)
                    .first()
                    .evaluate(
                        "async tab => {"
                            + DRAWN
                            + "const start = performance.now(); tab.click(); return await"
                            + " drawn(tab.textContent.toLowerCase()) - start; }"));
          }
          user.page().waitForTimeout(1000);
          record.accept(
              "workbook",
              user.find(AriaRole.LINK, "Download Excel")
                  .evaluate(
                      "async link => { const start = performance.now(); await (await"
                          + " fetch(link.href)).blob(); return performance.now() - start; }"));
        }
      }
    }
    times.forEach(
        (step, millis) ->
            System.out.printf(
                "%-28s first visitor %4.0f ms, median of the next %d %4.0f ms%n",
                step,
                millis.get(0),
                VISITORS - 1,
                new Stats(millis.subList(1, VISITORS)).median()));
  }
}
