package app.wellread.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Receives the files of an upload, which may be one file, or a folder or a zip of many. */
public interface Batch {
  /** Thrown by a batch that has no room for one file. A zip's other files are still offered. */
  class Declined extends IOException {
    private static final long serialVersionUID = 1;

    public Declined(String message) {
      super(message);
    }
  }

  /**
   * Hears which file of a zip it declined.
   *
   * @throws IOException to stop reading the zip, which is what happens unless this is overridden
   */
  default void declined(String fileName, Declined cause) throws IOException {
    throw cause;
  }

  /**
   * Copies a member of a zip to a temporary file, which the batch deletes when it is done with it.
   *
   * @throws Declined if there is no room for this member
   * @throws IOException if the member cannot be read or the file cannot be written
   */
  Path store(InputStream member) throws IOException;

  /**
   * Receives what one file holds.
   *
   * @throws Declined if there is no room for it
   * @throws IOException to stop reading
   */
  void opened(Contents contents, Path file) throws IOException;

  /** A folder or a zip holds litter, or a file of another kind. That is no error. */
  default void passedOver(String fileName) {}

  /** One file cannot be read; the others are still tried. */
  void failed(ReadException cause, Path file);
}
