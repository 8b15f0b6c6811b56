package app.wellread.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Receives the files of an upload, which may be one file or a zip of many. */
public interface Batch {
  /**
   * Copies a member of a zip to a temporary file, which the batch deletes when it is done with it.
   */
  Path store(InputStream member) throws IOException;

  void opened(Contents contents, Path file) throws IOException;

  /** One file cannot be read; the others are still tried. */
  void failed(ReadException cause, Path file);
}
