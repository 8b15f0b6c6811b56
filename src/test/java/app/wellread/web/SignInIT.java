package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Server;
import app.wellread.support.Spreadsheets;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.AriaRole;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With a provider configured, and under a path prefix. */
class SignInIT extends InBrowser {
  @TempDir static Path shared;
  private static Server guarded;
  private static MockIssuer issuer;

  @BeforeAll
  static void startServer() throws Exception {
    issuer = new MockIssuer();
    String client = "SPRING_SECURITY_OAUTH2_CLIENT_";
    guarded =
        new Server(
            shared,
            "SERVER_SERVLET_CONTEXT_PATH=/lab/wellread",
            "WELLREAD_WARM_UP=false",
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
    user.press("Try an example")
        .tab("Results")
        .page()
        .waitForURL(Pattern.compile("/lab/wellread/.*tab=results"));
    user.reload()
        .tab("Overview")
        .press("Review 2 doubts")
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
    assertThat(server.uploads()).hasSize(2);
    user.find(AriaRole.LINK, "Sign out").click();
    user.sees("You have been signed out");
    assertThat(issuer.signedOut())
        .as("the ID token that the provider was asked to sign out")
        .isNotEmpty();
    assertThat(server.uploads()).isEmpty();
  }
}
