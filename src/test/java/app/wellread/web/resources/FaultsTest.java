package app.wellread.web.resources;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.export.ExportException;
import app.wellread.read.ReadException;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class FaultsTest {
  private final Throwable fault =
      new IllegalStateException(
          "SECRET-1",
          ExportException.ofServer(
              "Install fontconfig.",
              new ReadException(ReadException.Kind.DAMAGED, "page 7", "SECRET.Q-View is damaged.")
                  .because(new NumberFormatException("SECRET-2"))));

  @Test
  void theDefaultLogHasEveryCauseAndOnlyOurOwnWords() {
    assertThat(new Faults(false).describe(fault))
        .contains(
            "Install fontconfig.",
            "DAMAGED at page 7",
            "Caused by java.lang.NumberFormatException",
            "FaultsTest")
        .doesNotContain("SECRET");
  }

  @Test
  void theFullLogHasEveryMessage() {
    assertThat(new Faults(true).describe(fault)).contains("SECRET-1", "SECRET.Q-View", "SECRET-2");
  }

  @Test
  void theIdThatTheUserSeesFindsTheEntry() {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    Logger logger = (Logger) LoggerFactory.getLogger(Faults.class);
    log.start();
    logger.setAdditive(false);
    logger.addAppender(log);
    String shown = new Faults(false).report(fault.getCause());
    logger.detachAppender(log);
    logger.setAdditive(true);
    assertThat(shown).startsWith("Install fontconfig.").matches(".* [0-9A-F]{6}\\.");
    assertThat(log.list.get(0).getFormattedMessage())
        .startsWith("Fault " + shown.substring(shown.length() - 7, shown.length() - 1));
  }
}
