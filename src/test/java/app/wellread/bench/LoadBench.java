package app.wellread.bench;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Limits;
import app.wellread.support.Chromium;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Technician;
import com.microsoft.playwright.BrowserContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fifty real browser sessions on loopback, five at a time, each with a plate and an edit of its
 * own, and tabs that it closes. One in five has an image of 20 megapixels.
 */
final class LoadBench {
  private static final int SESSIONS = 50;
  private static final int AT_ONCE = 5;

  private LoadBench() {}

  static void run(Path folder, Path project) throws Exception {
    SimulatedPlate plate = new SimulatedPlate(1);
    Path large =
        new ProjectBuilder(H2Engine.V1_2)
            .report(plate)
            .image(plate.image(5200, "tiff"))
            .write(folder.resolve("20-megapixels.Q-View"));
    IntFunction<Path> projects = session -> session % 10 < 2 ? large : project;
    ExecutorService browsers = Executors.newFixedThreadPool(AT_ONCE);
    try (Server server =
        new Server(folder, List.of("-Xmx512m"), "SERVER_SERVLET_SESSION_TIMEOUT=2m")) {
      browse(server, folder, projects, IntStream.of(SESSIONS));
      report("after one visitor", server);
      long start = System.nanoTime();
      List<Callable<Long>> lanes =
          IntStream.range(0, AT_ONCE)
              .<Callable<Long>>mapToObj(
                  lane ->
                      () ->
                          browse(
                              server,
                              folder,
                              projects,
                              IntStream.range(0, SESSIONS).filter(i -> i % AT_ONCE == lane)))
              .toList();
      long done = 0;
      for (Future<Long> lane : browsers.invokeAll(lanes, 15, TimeUnit.MINUTES)) {
        done += lane.get();
      }
      System.out.printf(
          "%d sessions in %.0f s, each with its own workbook%n",
          done, (System.nanoTime() - start) / 1e9);
      report("at the end", server);
      Server.await("the sessions to expire", () -> server.uploads().isEmpty());
      report("after expiry", server);
      assertThat(server.log()).doesNotContain("ERROR");
    } finally {
      browsers.shutdownNow();
    }
  }

  private static long browse(
      Server server, Path folder, IntFunction<Path> projects, IntStream sessions)
      throws IOException {
    long done = 0;
    try (Chromium chromium = new Chromium()) {
      for (int session : sessions.toArray()) {
        Path file = Bench.copy(projects.apply(session), folder, session);
        try (BrowserContext visitor = chromium.visitor()) {
          Technician user =
              new Technician(visitor, server.url()).upload(file).sees(Bench.plateName(session));
          String own = "Visitor " + session;
          user.tab("Plate")
              .sees("is ringed")
              .subTab("Image")
              .page()
              .locator(".image-stage canvas")
              .waitFor();
          user.press("Comment…").type("Comment", own + ".").press("Add the comment");
          Stream.of("Results", "Charts", "Curves", "Tables").forEach(user::tab);
          assertThat(Spreadsheets.read(user.download("Download Excel")).get("Record").toString())
              .contains(own + ".", "plate-" + session + ".Q-View")
              .containsOnlyOnce("Visitor ");
          // A second tab, which is closed with the first and without a word to the server.
          new Technician(visitor, server.url()).press("Try an example");
          visitor.setOffline(true);
          assertThat(user.problems()).isEmpty();
          done++;
        }
        Files.delete(file);
      }
    }
    return done;
  }

  private static void report(String when, Server server) {
    String histogram = server.liveObjects().strip();
    System.out.printf(
        "%-18s live heap %s, uploads on disk %s%n",
        when,
        Limits.size(Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1))),
        Limits.size(server.uploads().stream().mapToLong(File::length).sum()));
  }
}
