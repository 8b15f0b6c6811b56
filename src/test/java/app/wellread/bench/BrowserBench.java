package app.wellread.bench;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Well;
import app.wellread.support.Chromium;
import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Technician;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a technician waits for, timed inside Chromium. */
final class BrowserBench {
  private static final int ROUNDS = 6;
  private static final int STUDY_PLATES = 200;

  /**
   * Resolves, after a frame is painted, with the time at which the condition held and every chart
   * in view was drawn.
   */
  private static final String DRAWN =
      """
      const drawn = async holds => {
        const inView = chart => chart.getBoundingClientRect().top < innerHeight - 16;
        const ready = () => holds() && ![...document.querySelectorAll('wellread-chart:not([drawn])')].some(inView);
        do await new Promise(requestAnimationFrame); while (!ready());
        await new Promise(painted => setTimeout(painted));
        return performance.now();
      };
      """;

  /** The time from a click until a new page of a tab stands in the old one's place. */
  private static final String CLICK =
      "async node => {"
          + DRAWN
          + "const old = document.querySelector('.page'); const start = performance.now();"
          + " node.click(); return await drawn(() => document.querySelector('.page') !== old) -"
          + " start; }";

  private final Map<String, List<Double>> times = new LinkedHashMap<>();

  private BrowserBench() {}

  static void run(Path folder, Path project) throws IOException {
    BrowserBench bench = new BrowserBench();
    try (Chromium chromium = new Chromium();
        Server server = new Server(folder, List.of("-Xmx512m"))) {
      Server.await("the warm-up", () -> server.log().contains("The warm-up has ended."));
      for (int i = 0; i < ROUNDS; i++) {
        try (BrowserContext visitor = chromium.visitor()) {
          bench.onePlate(new Technician(visitor, server.url()), project);
        }
      }
      bench.review(new Technician(chromium.visitor(), server.url()), folder);
      bench.largePanel(new Technician(chromium.visitor(), server.url()), folder);
      bench.largeStudy(new Technician(chromium.visitor(), server.url()), folder);
    }
    bench.times.forEach(
        (step, millis) ->
            System.out.printf(
                "%-40s first %4.0f ms, median of the next %d %4.0f ms%n",
                step, millis.get(0), ROUNDS - 1, new Stats(millis.subList(1, ROUNDS)).median()));
  }

  private void note(String step, Object millis) {
    times.computeIfAbsent(step, key -> new ArrayList<>()).add(((Number) millis).doubleValue());
  }

  /** After the second that a person takes to look at the page. */
  private void click(String step, Technician user, Locator target) {
    user.settle().page().waitForTimeout(1000);
    note(step, target.evaluate(CLICK));
  }

  private void well(String step, Technician user, Locator target) {
    user.settle().page().waitForTimeout(1000);
    note(
        step,
        target.evaluate(
            "async node => {"
                + DRAWN
                + "const picture = () => document.querySelector('.well-picture img'); const old ="
                + " picture(); const start = performance.now(); node.click(); return await drawn(()"
                + " => picture()?.complete && picture() !== old) - start; }"));
  }

  private void tabs(String prefix, Technician user, String... tabs) {
    for (String tab : tabs) {
      click(prefix + "tab " + tab, user, user.find(AriaRole.TAB, tab).first());
    }
  }

  private void onePlate(Technician user, Path project) {
    // The time that a person takes to find their file.
    user.page().waitForTimeout(3000);
    user.page()
        .evaluate(
            "() => {"
                + DRAWN
                + "window.overview = drawn(() => document.querySelector('[data-tab=overview]'));"
                + " }");
    user.page().locator("input.files").setInputFiles(project);
    note(
        "upload finished to Overview",
        user.page()
            .evaluate(
                "async () => await overview -"
                    + " performance.getEntriesByName('upload-finished')[0].startTime"));
    tabs("", user, "Results");
    well("the first well's picture", user, user.find(AriaRole.TAB, "Plate").first());
    well("a later well's picture", user, user.page().locator("[data-well=D7]"));
    tabs("", user, "Charts", "Curves", "Tables", "Overview");
    tabs("a second time, ", user, "Curves");
    workbook("workbook", user);
  }

  private void workbook(String step, Technician user) {
    user.page().waitForTimeout(1000);
    note(
        step,
        user.page()
            .locator("a.download.primary")
            .evaluate(
                "async link => { const start = performance.now(); const answer = await"
                    + " fetch(link.href); await answer.blob(); if (!answer.ok) throw new"
                    + " Error(answer.status); return performance.now() - start; }"));
  }

  private void review(Technician user, Path folder) throws IOException {
    SimulatedPlate plate = new SimulatedPlate(1);
    IntStream.rangeClosed(1, ROUNDS + 1)
        .forEach(row -> plate.intensity(new Well(row, 7).label(), 1, "60000"));
    user.upload(Files.writeString(folder.resolve("doubts.csv"), plate.report()))
        .page()
        .locator(".headline vaadin-button")
        .click();
    for (int i = 0; i < ROUNDS; i++) {
      click("review, a decision to the next step", user, user.find(AriaRole.BUTTON, "Accept"));
    }
  }

  private void largePanel(Technician user, Path folder) throws IOException {
    List<String> panel =
        IntStream.rangeClosed(1, 62).mapToObj(spot -> "Antigen " + spot + " (U/mL)").toList();
    user.upload(
        Files.writeString(
            folder.resolve("panel.csv"), new SimulatedPlate(1).analytes(panel).report()));
    for (int i = 0; i < ROUNDS; i++) {
      tabs("62 analytes, ", user, "Results", "Overview");
    }
    user.press("Close").press("Delete now");
  }

  private void largeStudy(Technician user, Path folder) throws IOException {
    Path study = Files.createDirectory(folder.resolve("study"));
    for (int plate = 1; plate <= STUDY_PLATES; plate++) {
      Files.writeString(
          study.resolve("plate-" + plate + ".csv"), new SimulatedPlate(plate).report());
    }
    user.drop(study).sees("Download Excel, " + STUDY_PLATES + " plates");
    for (int i = 0; i < ROUNDS; i++) {
      tabs("200 plates, ", user, "Results", "Plates");
      user.cell("plate-1")
          .tab("Plate")
          .page()
          .locator("[data-well=" + new Well(i + 1, 7) + "]")
          .click();
      user.press("Exclude " + new Well(i + 1, 7)).pick("Pipetting error");
      click("200 plates, an exclusion drawn", user, user.find(AriaRole.BUTTON, "Exclude"));
      user.settle();
      click(
          "200 plates, after an edit, the grid",
          user,
          user.page().locator("header .title > .link"));
      workbook("200 plates, workbook", user);
    }
    user.tab("Results");
    for (int i = 0; i < ROUNDS; i++) {
      user.page().locator("wellread-sheet tbody tr").nth(i).locator(".action").first().click();
      user.settle();
      user.page().getByText("Exclude…").first().click();
      user.settle().pick("Pipetting error");
      click("200 plates, an edit's final value drawn", user, user.find(AriaRole.BUTTON, "Exclude"));
    }
  }
}
