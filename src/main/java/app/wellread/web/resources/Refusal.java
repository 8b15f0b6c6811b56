package app.wellread.web.resources;

import app.wellread.read.Batch;

/** The server cannot take this on. The message says why, and is meant for the visitor. */
public final class Refusal extends Batch.Declined {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
