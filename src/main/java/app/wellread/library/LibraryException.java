package app.wellread.library;

import java.io.IOException;
import java.sql.SQLException;
import java.util.EnumSet;
import org.sqlite.SQLiteErrorCode;

/** Why the library cannot do what was asked, in sentences for the user. */
public final class LibraryException extends IOException {
  private static final long serialVersionUID = 1;

  LibraryException(String message) {
    super(message);
  }

  LibraryException(String message, Throwable cause) {
    super(message, cause);
  }

  static LibraryException damaged(String study) {
    return new LibraryException(
        "The study " + study + " is damaged. Restore the library from a backup.");
  }

  static LibraryException full(Throwable cause) {
    return new LibraryException(
        "The library cannot write to its disk, which may be full or read-only. Ask the admin to"
            + " make room there.",
        cause);
  }

  /** Whether SQLite could not open or write a file. */
  boolean isOfDisk() {
    return getCause() instanceof SQLException cause
        && EnumSet.of(
                SQLiteErrorCode.SQLITE_FULL,
                SQLiteErrorCode.SQLITE_IOERR,
                SQLiteErrorCode.SQLITE_CANTOPEN)
            .contains(primaryCode(cause));
  }

  /** The primary result code is the low byte of SQLite's own. */
  private static SQLiteErrorCode primaryCode(SQLException cause) {
    return SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xff);
  }

  static LibraryException of(SQLException cause, boolean isReading) {
    return switch (primaryCode(cause)) {
      case SQLITE_FULL -> full(cause);
      case SQLITE_IOERR ->
          isReading
              ? new LibraryException("The library's disk cannot be read.", cause)
              : full(cause);
      case SQLITE_BUSY, SQLITE_LOCKED ->
          new LibraryException("The library is busy. Try again in a minute.", cause);
      case SQLITE_CORRUPT, SQLITE_NOTADB ->
          new LibraryException(
              "The library's database is damaged. Restore it from a backup.", cause);
      case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
          new LibraryException(
              "The library's database cannot be opened for "
                  + (isReading ? "reading" : "writing")
                  + ". Check the permissions of its folder.",
              cause);
      default ->
          new LibraryException(
              "The library's database gave an error: " + cause.getMessage(), cause);
    };
  }
}
