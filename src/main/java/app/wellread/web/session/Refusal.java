package app.wellread.web.session;

import java.io.IOException;

/** The server cannot take this on. The message says why, and is meant for the visitor. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
