package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Technician;
import com.google.gson.JsonObject;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Isolation, caps and clean-up, on a server with small limits and short sessions. */
class ServerIT extends InBrowser {
  @TempDir static Path shared;
  private static Server small;
  private static Path project;

  @BeforeAll
  static void startServer() throws Exception {
    small =
        new Server(
            shared,
            "WELLREAD_MAX_UPLOAD=2MB",
            "WELLREAD_PLATES_PER_SESSION=2",
            "WELLREAD_THRESHOLDS_REPLICATE_CV=12",
            "WELLREAD_WARM_UP=false",
            "SERVER_SERVLET_SESSION_TIMEOUT=1m",
            "VAADIN_HEARTBEATINTERVAL=5");
    project =
        new ProjectBuilder(H2Engine.V1_2)
            .report(new SimulatedPlate(1).project("SECRET").samples(1, List.of("SECRET-1")))
            .image(ProjectBuilder.image(120, "png", 1))
            .write(shared.resolve("SECRET.Q-View"));
  }

  @AfterAll
  static void stopServer() {
    small.close();
  }

  @Override
  Server server() {
    return small;
  }

  @AfterEach
  void logsHoldNoName() {
    assertThat(server.log()).doesNotContain("SECRET");
  }

  @Test
  void anotherVisitorReachesNothing() throws IOException {
    user.upload(project, file("SECRET.csv", "SECRET")).tab("Plate").subTab("Image");
    List<String> addresses =
        List.of(
            user.find(AriaRole.LINK, "Download Excel").getAttribute("href"),
            user.find(AriaRole.LINK, "Download original").getAttribute("href"),
            user.page().locator("wellread-image").getAttribute("source"));
    try (BrowserContext other = chromium.visitor()) {
      Technician stranger =
          new Technician(other, user.page().url()).sees("That plate is not open any more");
      assertThat(stranger.page().content()).doesNotContain("SECRET");
      for (String address : addresses) {
        assertThat(visitor.request().get(server.url() + address).status()).isEqualTo(200);
        assertThat(other.request().get(server.url() + address).status()).isIn(403, 404);
      }
      assertThat(
              other
                  .request()
                  .post(
                      server.url()
                          + user.page().locator("wellread-uploader").getAttribute("target"),
                      RequestOptions.create().setHeader("X-File-Name", "x").setData("x"))
                  .status())
          .isIn(403, 404);
    }
    assertThat(server.uploads()).hasSize(1);
    user.press("Close").press("Delete now");
    assertThat(server.uploads()).isEmpty();
    assertThat(visitor.request().get(server.url() + addresses.get(1)).status()).isIn(403, 404);
  }

  @Test
  void pastACapOneVisitorIsToldAndOthersCarryOn() throws IOException {
    Path[] plates = {
      file("1.csv", new SimulatedPlate(1).report()),
      file("2.csv", new SimulatedPlate(2).report()),
      file("3.csv", new SimulatedPlate(3).report())
    };
    user.upload(Files.write(folder.resolve("big.Q-View"), new byte[3 << 20]))
        .sees("big.Q-View: This file is 3 MB; the limit is 2 MB.");
    user.upload(plates)
        .sees(
            "3.csv: This would take you past your limit of 2 open plates",
            "Download Excel, 2 plates");
    try (BrowserContext other = chromium.visitor()) {
      Technician neighbour = new Technician(other, server.url()).upload(plates[2]);
      assertThat(Spreadsheets.read(neighbour.otherFormat("Every table (Excel)")).get("settings"))
          .contains(Arrays.asList("replicate_cv", null, "12"));
      neighbour.press("Close").press("Delete now");
    }
    user.press("Close all").press("Delete now");
  }

  @Test
  void aCancelledUploadEndsClearly() throws IOException {
    JsonObject slow = new JsonObject();
    Map.of("latency", 0, "downloadThroughput", -1, "uploadThroughput", 100_000)
        .forEach(slow::addProperty);
    slow.addProperty("offline", false);
    CDPSession devtools = visitor.newCDPSession(user.page());
    devtools.send("Network.enable");
    devtools.send("Network.emulateNetworkConditions", slow);
    user.page()
        .locator("input.files")
        .setInputFiles(Files.write(folder.resolve("SECRET slow.Q-View"), new byte[2 << 20]));
    user.expect(".uploads li").containsText("%");
    user.press("Cancel").sees("SECRET slow.Q-View: The upload was cancelled.");
    Server.await("the partial file to go", () -> server.uploads().isEmpty());
  }

  @Test
  void anIdleSessionWarnsAndThenExpiresWithItsFilesAndAClosedTabsViewsGoSooner() throws Exception {
    String address = user.upload(project).sees("SECRET").page().url();
    // A browser that goes away sends no word. Its session, with a plate, lasts a minute more.
    try (BrowserContext gone = chromium.visitor()) {
      new Technician(gone, server.url()).upload(project).tab("Curves");
      assertThat(server.uploads()).hasSize(2);
      assertThat(server.liveObjects()).contains("CurvesTab");
      gone.setOffline(true);
    }
    Server.await(
        "the closed tab's views to go",
        Duration.ofSeconds(3),
        () -> !server.liveObjects().contains("CurvesTab\n"));
    user.sees("Your plates will be closed within a minute");
    user.sees("Your session has ended").expect("a[href=logout]").isHidden();
    new Technician(visitor, address).sees("That plate is not open any more");
    Server.await("both sessions to expire", () -> server.uploads().isEmpty());
  }

  @Test
  void oneClickKeepsAnIdleSessionOpen() {
    user.upload(project)
        .page()
        .evaluate("localStorage.setItem('wellread-last-request', Date.now() - 31000)");
    user.sees("Your plates will be closed")
        .page()
        .waitForResponse("**/*v-r=uidl*", () -> user.press("Keep it open"));
    user.expect(".floating").hasCount(0);
    user.press("Close").press("Delete now");
  }

  @Test
  void onlyHealthIsExposedAndPagesCarryTheirHeaders() throws Exception {
    assertThat(server.get("actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
    for (String endpoint :
        List.of("actuator", "actuator/env", "actuator/heapdump", "actuator/beans")) {
      assertThat(server.get(endpoint).headers().firstValue("Content-Type").orElse(""))
          .as(endpoint)
          .doesNotContain("actuator", "octet-stream");
    }
    HttpHeaders headers = server.get("").headers();
    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .containsPattern("script-src 'self' 'unsafe-eval' 'nonce-[^']+'$");
    assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
    assertThat(headers.firstValue("Set-Cookie").orElseThrow()).contains("HttpOnly", "SameSite=Lax");
    assertThat(server.url()).startsWith("http://127.0.0.1:");
    assertThat(server.log()).contains("SERVER_ADDRESS=0.0.0.0");
    assertThat(server.get("components/page.js").headers().firstValue("Cache-Control"))
        .hasValue("no-cache");
  }

  @Test
  void theJarsIndexOutlastsTheRequestsForAPage() {
    // Each thread that has looked up a name keeps one such node. A whole index has over 10,000.
    assertThat(server.liveObjects())
        .containsPattern(": +\\d{5,} +\\d+ +jdk.nio.zipfs.ZipFileSystem.IndexNode");
  }

  @Test
  void vaadinsPushEndpointIsClosed() {
    for (String path :
        List.of(
            "VAADIN/push", "VAADIN/push/", "VAADIN/push?v-r=push&v-uiId=0", "?v-r=push&v-uiId=0")) {
      APIResponse answer =
          visitor
              .request()
              .get(
                  server.url() + path,
                  RequestOptions.create().setHeader("Origin", "https://elsewhere.example"));
      assertThat(answer.status()).as(path).isEqualTo(404);
      assertThat(answer.headers()).as(path).doesNotContainKey("access-control-allow-origin");
    }
  }

  @Test
  void withoutALibraryNoneOfItIsLoaded() {
    user.upload(project).press("Close").press("Delete now");
    assertThat(server.loadedClasses())
        .contains("MainView")
        .doesNotContain("org.sqlite", "org.flywaydb", "app.wellread.library.Library/");
  }
}
