package app.wellread.read.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Java's folder for temporary files, which libraries write to without saying so. */
public final class TemporaryFolder {
  /** About what SQLite's driver unpacks there. */
  private static final int TRIAL_BYTES = 2 << 20;

  private TemporaryFolder() {}

  /** For a message on a failure that this folder may have caused. */
  public static String advice() {
    return "The temporary folder "
        + System.getProperty("java.io.tmpdir")
        + " is full or cannot be written. Make room there, or name another with Java's option"
        + " -Djava.io.tmpdir.";
  }

  public static boolean isUsable() {
    try {
      Path trial = Files.createTempFile("wellread-", null);
      try {
        Files.write(trial, new byte[TRIAL_BYTES]);
        return true;
      } finally {
        Files.deleteIfExists(trial);
      }
    } catch (IOException e) {
      return false;
    }
  }
}
