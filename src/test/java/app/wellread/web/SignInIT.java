package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.MadeUpPlate;
import app.wellread.support.Server;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Technician;
import app.wellread.support.Tools;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With a provider configured, under a path prefix, and after the warm-up. */
class SignInIT extends InBrowser {
  @TempDir static Path shared;
  private static Server guarded;
  private static MockIssuer issuer;

  @BeforeAll
  static void startServer() throws Exception {
    issuer = new MockIssuer();
    guarded = start("SERVER_PORT=0");
    Server.await("the warm-up", () -> guarded.log().contains("The warm-up"));
    assertThat(guarded.log()).contains("The warm-up has ended.");
    assertThat(guarded.uploads()).isEmpty();
  }

  private static Server start(String port) throws IOException {
    String client = "SPRING_SECURITY_OAUTH2_CLIENT_";
    return new Server(
        shared,
        port,
        "SERVER_SERVLET_CONTEXT_PATH=/lab/wellread",
        "WELLREAD_LIBRARY_DIR=" + shared.resolve("library"),
        "VAADIN_HEARTBEATINTERVAL=2",
        "WELLREAD_WARM_UP=" + (guarded == null),
        client + "PROVIDER_LAB_ISSUER_URI=" + issuer.url(),
        client + "REGISTRATION_LAB_CLIENT_ID=wellread",
        client + "REGISTRATION_LAB_CLIENT_SECRET=simulated",
        client + "REGISTRATION_LAB_SCOPE=openid");
  }

  @AfterAll
  static void stopIssuer() {
    guarded.close();
    issuer.close();
  }

  @Override
  Server server() {
    return guarded;
  }

  @Test
  void everyPageUploadAndDownloadNeedsIt() throws Exception {
    int before = server.uploads().size();
    user.press("Try an example")
        .tab("Results")
        .page()
        .waitForURL(Pattern.compile("/lab/wellread/.*tab=results"));
    user.reload()
        .tab("Overview")
        .press("Review 2 questions")
        .press("Accept")
        .press("Edits (1)")
        .sees("Simulated user")
        .press("Done")
        .tab("Results")
        .download("Save changes");
    assertThat(Spreadsheets.read(user.sees("SIM-201").download("Download Excel")))
        .containsKey("Results");
    for (String path :
        List.of(
            "",
            "?v-r=init",
            "components/chart.js",
            user.find(AriaRole.LINK, "Download Excel").getAttribute("href"))) {
      HttpResponse<String> response = server.get(path);
      assertThat(response.statusCode()).as(path).isEqualTo(302);
      assertThat(response.headers().firstValue("Location").orElseThrow())
          .endsWith("/lab/wellread/oauth2/authorization/lab");
    }
    try (BrowserContext stranger = chromium.visitor()) {
      assertThat(
              stranger
                  .request()
                  .post(
                      server.url()
                          + user.page().locator("wellread-uploader").getAttribute("target"))
                  .status())
          .isEqualTo(401);
    }
    assertThat(server.get("actuator/health").statusCode()).isEqualTo(200);
    assertThat(server.uploads()).hasSize(before + 2);
    Technician secondTab =
        new Technician(visitor, server.url())
            .press("Try an example")
            .tab("Results")
            .sees("SIM-201");
    user.find(AriaRole.LINK, "Sign out").click();
    user.sees("You have been signed out");
    assertThat(secondTab.sees("You have been signed out").page().content())
        .doesNotContain("SIM-201");
    assertThat(issuer.signedOut()).isEqualTo("token");
    assertThat(server.uploads()).hasSize(before);
  }

  @Test
  void aPageWhoseSessionHasGoneClearsWithoutAClick() {
    user.press("Try an example").tab("Results").sees("SIM-201");
    visitor.clearCookies();
    user.sees("the session expired").expect("wellread-sheet").hasCount(0);
  }

  @Test
  void anIdlePageClearsAndSigningOutThenStillReachesTheProvider() {
    user.press("Try an example")
        .page()
        .evaluate("localStorage.setItem('wellread-last-request', 1)");
    user.sees("Your session has ended");
    visitor.clearCookies();
    user.find(AriaRole.LINK, "Sign out").click();
    user.sees("You have been signed out");
    assertThat(issuer.signedOut()).isEqualTo("client wellread");
  }

  @Test
  void somebodyOfTheSameNameReachesNothingOfAPrivateStudy() throws IOException {
    String report =
        MadeUpPlate.clean()
            .field("Product: LOT-7")
            .group("SECRET-1", "9", "9")
            .group("QC", "50")
            .text();
    user.upload(file("p.csv", report))
        .press("Keep on this server")
        .sees("Only you")
        .type("Name of the study", "SECRET")
        .press("Keep")
        .sees("Saved");
    String address = user.page().url();
    issuer.next("another-user");
    try (BrowserContext other = chromium.visitor()) {
      Technician stranger = new Technician(other, address).sees("The library has no such study");
      for (String link :
          List.of(
              user.find(AriaRole.LINK, "Download Excel").getAttribute("href"),
              user.page().locator("wellread-watch").getAttribute("target"),
              user.page().locator("wellread-uploader").getAttribute("target"))) {
        assertThat(other.request().get(server.url() + link).status()).isIn(403, 404);
        assertThat(other.request().post(server.url() + link).status()).isIn(403, 404);
      }
      assertThat(stranger.page().content()).doesNotContain("SECRET", "Kept on this server");

      user.press("Saved").press("Share with the lab");
      stranger.page().navigate(address);
      stranger.sees("Simulated user is editing this study").press("Take over").sees("Saved");
      user.sees("Simulated user is editing this study")
          .press("Take over")
          .press("Saved")
          .press("Make it private");
      assertThat(stranger.sees("no longer shared with you").page().content())
          .doesNotContain("SECRET");
    } finally {
      issuer.next("simulated-user");
    }
  }

  @Test
  void afterARestartAnOpenPageSignsInAgainAndSaysWhatWasNotSaved() throws IOException {
    issuer.next("user-of-the-restart");
    try {
      visitor.clearCookies();
      user.reload()
          .upload(file("p.csv", Browserless.toReview().text()))
          .press("Keep on this server")
          .press("Keep")
          .sees("Saved")
          .press("Review 1 question");
      guarded.crash();
      user.find(AriaRole.BUTTON, "Exclude A3").click();
      guarded = start(guarded.samePort());
      server = guarded;
      user.sees("The study is open again", "so do it again: your last click, on “Exclude A3”")
          .settle()
          .tab("Overview")
          .press("Review 1 question")
          .press("Exclude A3")
          .sees("Saved", "Edits (1)");
    } finally {
      issuer.next("simulated-user");
    }
  }

  @Test
  void aLateAnswerSignsInAgainAtTheSameAddressAndARefusalSaysSo() {
    String query = "?open=abc&tab=results";
    assertThat(issuer.challenge()).isEqualTo("[S256] true");
    try (BrowserContext late = chromium.visitor()) {
      UnaryOperator<String> next =
          address ->
              URI.create(server.url())
                  .resolve(
                      late.request()
                          .get(
                              address,
                              RequestOptions.create()
                                  .setMaxRedirects(0)
                                  .setHeader("Accept", "text/html"))
                          .headers()
                          .get("location"))
                  .toString();
      String answer = next.apply(next.apply(next.apply(server.url() + query)));
      late.clearCookies();
      String secondAnswer = next.apply(next.apply(next.apply(answer)));
      assertThat(next.apply(secondAnswer)).isEqualTo(server.url() + query);
      late.clearCookies();
      Page page = late.newPage();
      page.navigate(secondAnswer);
      Technician.expect(page.getByText("Sign in again")).hasAttribute("href", "./" + query);
    }
  }

  @Test
  void anotherSiteCannotSignTheUserOut() {
    user.press("Try an example").sees("SIM-209");
    assertThat(
            visitor
                .request()
                .post(
                    server.url() + "logout",
                    RequestOptions.create().setHeader("Origin", "http://other.example"))
                .status())
        .isEqualTo(403);
    try (Page other = visitor.newPage()) {
      other.setContent("<a href='" + server.url() + "logout?proof=guess'>Win a prize</a>");
      other.getByText("Win a prize").click();
      Technician.expect(other.locator("h1")).hasText("Sign out of Wellread?");
    }
    user.reload().sees("SIM-209");
  }

  @Test
  void aProviderThatIsDownStopsTheStartInOneSentence() throws Exception {
    MockIssuer gone = new MockIssuer();
    String address = gone.url();
    gone.close();
    String client = "--spring.security.oauth2.client.";
    Tools.Outcome outcome =
        Tools.run(
            Tools.jar(
                List.of("-XX:TieredStopAtLevel=1"),
                List.of(
                    "--server.port=0",
                    client + "provider.lab.issuer-uri=" + address,
                    client + "registration.lab.client-id=wellread")));
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.out())
        .contains("its sign-in provider does not answer", address)
        .doesNotContain("\tat ");
  }
}
