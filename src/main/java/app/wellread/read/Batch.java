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
   * Called when this batch has thrown {@link Declined} for a file of a zip.
   *
   * @throws IOException to stop reading the zip; the default implementation always throws {@code
   *     cause}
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

  /**
   * Called for a file in a folder or a zip that is skipped because it is not of a kind that
   * Wellread reads, such as an image or {@code Thumbs.db}. This is not an error.
   */
  default void passedOver(String fileName) {}

  /** Called for a file that cannot be read. The other files are still tried. */
  void failed(ReadException cause, Path file);
}
