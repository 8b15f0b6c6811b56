package app.wellread.web.state;

import java.io.IOException;

/**
 * What became of a command.
 *
 * @param reason why it was not applied, for the user; empty if it was
 */
public record Outcome(Kind kind, String reason) {
  public static final Outcome APPLIED = new Outcome(Kind.APPLIED, "");

  /** Whether the command was applied, or why not. Only {@code APPLIED} changes the state. */
  public enum Kind {
    APPLIED,
    REFUSED,
    /** It was made for a state that has been overtaken since. */
    OUT_OF_DATE,
    /** It would pass a cap on open plates. */
    NO_ROOM,
    /**
     * It would change a signed study. It is applied if it is run again after {@link
     * LibraryCommands#allowNewVersion}.
     */
    NEEDS_CONSENT
  }

  public static Outcome refused(String reason) {
    return new Outcome(Kind.REFUSED, reason);
  }

  public static Outcome of(IOException refusal) {
    return new Outcome(
        refusal instanceof CommandRefused refused ? refused.kind() : Kind.REFUSED,
        String.valueOf(refusal.getMessage()));
  }

  public boolean isApplied() {
    return kind == Kind.APPLIED;
  }
}
