package app.wellread.h2;

import static java.util.Objects.requireNonNull;

import java.io.IOException;

/** Why part of a database cannot be read. The message gives addresses, never stored values. */
public final class H2Exception extends IOException {
  private static final long serialVersionUID = 1;

  /** A sound file of a kind that we do not read is not a damaged one. */
  public enum Kind {
    CORRUPT,
    UNSUPPORTED,
    TOO_LARGE
  }

  private final Kind kind;

  private H2Exception(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  static H2Exception corrupt(String message) {
    return new H2Exception(Kind.CORRUPT, message);
  }

  static H2Exception unsupported(String message) {
    return new H2Exception(Kind.UNSUPPORTED, message);
  }

  static H2Exception tooLarge(String what, long limit) {
    return new H2Exception(Kind.TOO_LARGE, what + " is over the limit of " + (limit >> 20) + " MB");
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
