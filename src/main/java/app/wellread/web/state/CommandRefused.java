package app.wellread.web.state;

import java.io.IOException;

/** How a command says that it changes nothing, and why. */
final class CommandRefused extends IOException {
  private static final long serialVersionUID = 1;

  private final Outcome.Kind kind;

  CommandRefused(Outcome.Kind kind, String reason) {
    super(reason);
    this.kind = kind;
  }

  /** {@code cause} ends the sentence "Nothing was changed, because". */
  static CommandRefused because(String cause) {
    return new CommandRefused(Outcome.Kind.REFUSED, "Nothing was changed, because " + cause);
  }

  static CommandRefused outOfDate() {
    return new CommandRefused(
        Outcome.Kind.OUT_OF_DATE,
        "Nothing was changed, because the study had changed since this page was drawn. Look at it"
            + " as it is now, and try again.");
  }

  Outcome.Kind kind() {
    return kind;
  }
}
