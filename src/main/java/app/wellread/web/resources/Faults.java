package app.wellread.web.resources;

import app.wellread.export.ExportException;
import app.wellread.read.ReadException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs a fault in Wellread under a short ID, which the user is shown. A message may quote a sample
 * or a file name, so unless the full log is on, only those that are known to quote nothing are
 * logged.
 */
public final class Faults {
  private static final Logger LOG = LoggerFactory.getLogger(Faults.class);
  private static final int MOST_CAUSES = 8;
  private static final int MOST_FRAMES = 25;

  private final boolean fullLog;

  Faults(boolean fullLog) {
    this.fullLog = fullLog;
  }

  /** Logs it, and returns what to tell the user. */
  public String report(Throwable fault) {
    String id = String.format(Locale.ROOT, "%06X", ThreadLocalRandom.current().nextInt(1 << 24));
    LOG.error("Fault {}:{}", id, describe(fault));
    String what =
        fault instanceof ExportException
            ? fault.getMessage()
            : "Wellread ran into a fault of its own. Your files are unchanged.";
    return what
        + " Please tell whoever looks after Wellread, and give them the fault ID "
        + id
        + ".";
  }

  String describe(Throwable fault) {
    StringBuilder entry = new StringBuilder();
    for (Throwable cause :
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES).toList()) {
      String message = fullLog ? cause.getMessage() : safeMessage(cause);
      entry
          .append(entry.isEmpty() ? "\n" : "\nCaused by ")
          .append(cause.getClass().getName())
          .append(message == null ? "" : ": " + message);
      Arrays.stream(cause.getStackTrace())
          .limit(fullLog ? Long.MAX_VALUE : MOST_FRAMES)
          .forEach(frame -> entry.append("\n\tat ").append(frame));
    }
    return entry.toString();
  }

  private static @Nullable String safeMessage(Throwable fault) {
    if (fault instanceof ReadException unread) {
      return unread.kind() + " at " + unread.where();
    }
    // A missing class or library is named by the JVM, and has nothing to do with a file.
    return fault instanceof ExportException
            || fault instanceof Refusal
            || fault instanceof LinkageError
        ? fault.getMessage()
        : null;
  }
}
