package app.wellread.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Receives the files of an upload, which may be one file or a zip of many. */
public interface Batch {
  /** Thrown by a batch that has no room for one file. A zip's other files are still offered. */
  class Declined extends IOException {
    private static final long serialVersionUID = 1;

    public Declined(String message) {
      super(message);
    }
  }

  /** Hears which file of a zip it declined. */
  default void declined(String fileName, Declined cause) throws IOException {
    throw cause;
  }

  /**
   * Copies a member of a zip to a temporary file, which the batch deletes when it is done with it.
   */
  Path store(InputStream member) throws IOException;

  void opened(Contents contents, Path file) throws IOException;

  /** One file cannot be read; the others are still tried. */
  void failed(ReadException cause, Path file);
}
