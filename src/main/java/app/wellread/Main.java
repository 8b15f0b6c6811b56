package app.wellread;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.cli.Commands;
import app.wellread.desktop.Desktop;
import app.wellread.web.WebApp;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.charset.Charset;
import java.util.List;

/** Runs a command, or serves the web app. Commands never load Spring, so they start quickly. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (args.length > 0 && args[0].equals("--desktop")) {
      Desktop.run(List.of(args).subList(1, args.length), WebApp::startOnDesktop);
      return;
    }
    // Spring's settings, such as --server.port, all have a dot in their name.
    if (args.length == 0 || args[0].matches("--(debug|[\\w-]+\\..*)")) {
      WebApp.start(args);
    } else {
      // Libraries must not log into a table on standard output.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
      System.exit(
          Commands.run(args, new FileOutputStream(FileDescriptor.out), System.err, console()));
    }
  }

  /**
   * A locale of plain ASCII is most often a UTF-8 terminal that was never told its locale. Java has
   * called the setting stdout.encoding since version 19.
   */
  private static Charset console() {
    try {
      Charset charset =
          Charset.forName(
              System.getProperty(
                  "stdout.encoding",
                  System.getProperty(
                      "sun.stdout.encoding", System.getProperty("native.encoding"))));
      return charset.equals(US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      return UTF_8;
    }
  }
}
