package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program of one PC, from its first start to Quit. */
class DesktopIT extends InBrowser {
  @TempDir static Path home;
  private static Server desktop;

  /** The "browser" notes the address that it is given. */
  private static String[] settings() throws IOException {
    Path browser =
        Files.writeString(home.resolve("browser"), "#!/bin/sh\necho \"$1\" >>\"$0.log\"\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    return new String[] {
      "XDG_DATA_HOME=" + home,
      "HOME=" + home,
      "BROWSER=" + browser,
      "WELLREAD_WARM_UP=false",
      "SERVER_ADDRESS=0.0.0.0",
      "DISPLAY="
    };
  }

  private static List<String> command() {
    return Tools.jar(
        List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), List.of("--desktop"));
  }

  private static Tools.Outcome start(String... more) throws Exception {
    return Tools.run(
        Stream.of(List.of("env"), List.of(settings()), List.of(more), command())
            .flatMap(List::stream)
            .toList());
  }

  @Override
  Server server() throws IOException {
    desktop = new Server(command(), home, settings());
    return desktop;
  }

  @AfterAll
  static void stop() {
    desktop.close();
  }

  /** Java's own client does not let a test choose the Host. */
  private String status(String path, String... headers) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }
  }

  @Test
  void onlyItsUserGetsInAndTheWorkIsSavedAndItQuits() throws Exception {
    URI address = URI.create(server.url());
    String host = "Host: " + address.getAuthority();
    String cookie =
        "Cookie: WELLREAD_DESKTOP_"
            + address.getPort()
            + "="
            + address.getQuery().replace("token=", "");
    assertThat(
            List.of(
                status("/", host),
                status("/actuator/health", host),
                status("/?token=wrong", host),
                status("/quit", host),
                status("/", "Host: lab.example:" + address.getPort(), cookie),
                status("/quit", host, cookie, "Sec-Fetch-Site: same-site"),
                status("/", host, cookie, "Origin: http://127.0.0.1:1")))
        .containsOnly("403");
    assertThat(status("/actuator/health", host, cookie)).isEqualTo("200");

    Tools.Outcome second = start();
    assertThat(second.exit()).isZero();
    assertThat(second.out()).contains(server.url());
    List<String> opened = Files.readAllLines(home.resolve("browser.log"));
    assertThat(opened).hasSize(2).doesNotContain(server.url());
    String ticket = "/?" + URI.create(opened.get(1)).getQuery();
    assertThat(List.of(status(ticket, host), status(ticket, host))).containsExactly("302", "403");
    String notNeeded = "/?" + URI.create(opened.get(0)).getQuery();
    assertThat(List.of(status(notNeeded, host, cookie), status(notNeeded, host)))
        .containsExactly("302", "403");

    user.upload(file("p.csv", new SimulatedPlate(1).intensity("C6", 2, "9400").report()))
        .press("Review 1 question")
        .press("Accept")
        .press("Quit")
        .sees("has not been saved")
        .press("Cancel")
        .press("Save")
        .sees("Save on this PC");
    assertThat(user.page().locator("body").innerText()).doesNotContainIgnoringCase("server");
    user.keys("Enter")
        .sees("Saved")
        .press("Close")
        .sees("Saved on this PC")
        .find(AriaRole.BUTTON, "Quit")
        .click();
    user.sees("Wellread has quit");
    Server.await(
        "the end of the process",
        () -> ProcessHandle.of(server.pid()).filter(ProcessHandle::isAlive).isEmpty());
    assertThat(Tools.command(home, "library list --dir wellread/").out()).contains(",p,1,");

    Files.writeString(home.resolve("wellread/library.db"), "no database");
    Tools.Outcome failed = start();
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.err())
        .contains("Wellread could not start. The library's database is damaged.");
  }
}
