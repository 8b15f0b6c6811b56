package app.wellread.export;

import java.io.IOException;

/** Why a download cannot be made, in words for the user. */
public final class ExportException extends IOException {
  private static final long serialVersionUID = 1;

  ExportException(String message) {
    super(message);
  }
}
