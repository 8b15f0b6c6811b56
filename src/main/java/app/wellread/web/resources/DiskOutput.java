package app.wellread.web.resources;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to the server's disk, and turns its failures into a message that a visitor can act on. */
public final class DiskOutput extends FilterOutputStream {
  private static final Logger LOG = LoggerFactory.getLogger(DiskOutput.class);

  public DiskOutput(OutputStream file) {
    super(file);
  }

  static Refusal full(IOException cause) {
    // The folder's files have random names, so the system's message quotes nothing of a visitor's.
    LOG.warn(
        "The upload folder cannot be written. Is its disk full? The system says: {}",
        cause.getMessage());
    Refusal refusal =
        new Refusal(
            "Wellread's disk is full or cannot be written. Close plates that you no longer need,"
                + " and tell whoever looks after Wellread.");
    refusal.initCause(cause);
    return refusal;
  }

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw full(e);
    }
  }
}
