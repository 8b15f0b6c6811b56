package app.wellread.web.session;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a fault in Wellread without its message, which might quote a sample or a file name. */
public final class Faults {
  public static final String MESSAGE =
      "Wellread ran into a fault of its own. Your files are unchanged. Please tell whoever runs"
          + " this server.";

  private static final Logger LOG = LoggerFactory.getLogger(Faults.class);

  private Faults() {}

  public static void log(Throwable fault) {
    LOG.error(
        "Unexpected fault:{}",
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
            .limit(8)
            .map(
                cause ->
                    "\n"
                        + cause.getClass().getName()
                        + Arrays.stream(cause.getStackTrace())
                            .limit(25)
                            .map(frame -> "\n\tat " + frame)
                            .collect(joining()))
            .collect(joining()));
  }
}
