package app.wellread;

import app.wellread.cli.Commands;
import app.wellread.web.WebApp;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Runs a command, or serves the web app. Commands never load Spring, so they start quickly. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Spring's settings, such as --server.port, all have a dot in their name.
    if (args.length == 0 || args[0].matches("--(debug|[\\w-]+\\..*)")) {
      WebApp.start(args);
    } else {
      // Libraries must not log into a table on standard output.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
      System.exit(Commands.run(args, new FileOutputStream(FileDescriptor.out), System.err));
    }
  }
}
