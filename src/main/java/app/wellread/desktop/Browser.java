package app.wellread.desktop;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Opens the user's own browser. Java's way to do that needs a display, which the server does
 * without.
 */
final class Browser {
  private static final int SECONDS_TO_FAIL = 3;

  private Browser() {}

  /** False if no browser could be started. */
  static boolean open(String address) {
    List<String> command = new ArrayList<>(opener());
    command.add(address);
    try {
      Process opener =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      // Some openers last as long as the browser does.
      return !opener.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static List<String> opener() {
    String chosen = System.getenv().getOrDefault("BROWSER", "");
    String system = System.getProperty("os.name");
    if (!chosen.isBlank()) {
      return List.of(chosen);
    }
    return system.startsWith("Windows")
        ? List.of("rundll32", "url.dll,FileProtocolHandler")
        : List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}
