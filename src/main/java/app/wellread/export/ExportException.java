package app.wellread.export;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Why a download cannot be made, in words for the user. The message quotes nothing from a file. */
public final class ExportException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean ofServer;

  public ExportException(String message) {
    this(message, null, false);
  }

  ExportException(String message, @Nullable Throwable cause, boolean ofServer) {
    super(message, cause);
    this.ofServer = ofServer;
  }

  /** For a problem that only an admin can mend. */
  public static ExportException ofServer(String message, Throwable cause) {
    return new ExportException(message, cause, true);
  }

  public boolean isOfServer() {
    return ofServer;
  }
}
