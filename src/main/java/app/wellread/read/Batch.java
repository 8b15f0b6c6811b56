package app.wellread.read;

import app.wellread.assay.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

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

  /** The same, with the file's name behind the folders that it came in. */
  @Internal
  default void opened(Contents contents, Path file, String path) throws IOException {
    opened(contents, file);
  }

  /** The encoding of text that is not Unicode, or null to guess it. */
  @Internal
  default @Nullable Charset encoding() {
    return null;
  }

  /**
   * Offers a file that is no plate and no template, for that cause, as a table of edits or of
   * samples.
   */
  @Internal
  default boolean tookTable(Path file, String path, ReadException cause) throws IOException {
    return false;
  }

  /** A folder or a zip holds litter, or a file of another kind. That is no error. */
  default void passedOver(String fileName) {}

  /** One file cannot be read; the others are still tried. */
  void failed(ReadException cause, Path file);

  /** The same, with the file's name behind the folders that it came in. */
  @Internal
  default void failed(ReadException cause, Path file, String path) {
    failed(cause, file);
  }
}
