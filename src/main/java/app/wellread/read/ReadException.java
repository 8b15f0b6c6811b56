package app.wellread.read;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Internal;
import app.wellread.assay.Limits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Why a file cannot be read. The message names the file, the cause and the remedy. */
public final class ReadException extends IOException {
  private static final long serialVersionUID = 1;

  @Internal
  public static final String DROP_INSTEAD =
      "Use the .Q-View project, its report as .csv, .xlsx or .xls, or a well-assignment template.";

  @Internal
  public static final String DROP_SAVED =
      "Use the .Q-View project, or the Wellread file (.json) that was saved from it.";

  /** The kind of cause. */
  public enum Kind {
    WRONG_KIND,
    DAMAGED,
    UNSUPPORTED,
    TOO_LARGE,
    AMBIGUOUS,
    NO_SUCH_REPORT,
    INACCESSIBLE
  }

  private final Kind kind;
  private final String where;

  /** {@code where} goes into the diagnostics, so it must quote nothing from the file. */
  @Internal
  public ReadException(Kind kind, String where, String message) {
    super(message);
    this.kind = kind;
    this.where = where;
  }

  @Internal
  public static ReadException wrongKind(String what, String remedy) {
    return new ReadException(Kind.WRONG_KIND, what, "This is " + what + ". " + remedy);
  }

  @Internal
  public static ReadException tooLarge(String what, long bytes, long limit) {
    return new ReadException(
        Kind.TOO_LARGE,
        what,
        "This "
            + what
            + " is "
            + Limits.size(bytes)
            + "; the limit is "
            + Limits.size(limit)
            + ".");
  }

  @Internal
  public static ReadException tooMany(String what, long limit) {
    return tooMany(what, limit, "Open one plate at a time.");
  }

  @Internal
  public static ReadException tooMany(String what, long limit, String advice) {
    return new ReadException(
        Kind.TOO_LARGE,
        what,
        "This file is over the limit of " + limit + " " + what + ". " + advice);
  }

  @Internal
  public static ReadException overLimit(String what, long limit) {
    return new ReadException(
        Kind.TOO_LARGE,
        what,
        "In this file, " + what + " is over the limit of " + Limits.size(limit) + ".");
  }

  /**
   * An exception for a damaged file. {@code problem} also goes into the diagnostics, so it must
   * quote nothing from the file.
   */
  @Internal
  public static ReadException damaged(String problem, String remedy) {
    return new ReadException(Kind.DAMAGED, problem, problem + " " + remedy);
  }

  /** The same problem, with the file's name in front of its message. */
  @Internal
  public ReadException in(String fileName) {
    return new ReadException(kind, where, fileName + ": " + getMessage()).because(getCause());
  }

  @Internal
  public ReadException because(@Nullable Throwable cause) {
    initCause(cause);
    return this;
  }

  public Kind kind() {
    return kind;
  }

  /** Where reading stopped, in words that quote nothing from the file. */
  @Internal
  public String where() {
    return where;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  /** The same problem, with one more sentence. */
  @Internal
  public ReadException adding(String sentence) {
    return new ReadException(kind, where, getMessage() + " " + sentence).because(getCause());
  }
}
