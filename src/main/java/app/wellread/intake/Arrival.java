package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.read.ReadException;
import app.wellread.read.files.ReadFile;
import app.wellread.read.report.FileContent;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been given, by a drop or to a command. It is read when the assembly comes to it,
 * and may be read again, so that a large drop never has to be in memory all at once.
 */
public interface Arrival {
  /** The file as the study will record it, and what it holds. */
  record Read(InputFile input, ReadFile file) {
    /**
     * The file's tables. Call this only for a file that held tables when it was first read.
     *
     * @throws ReadException if the file has changed and no longer holds tables
     */
    FileContent.Tables tables() throws ReadException {
      if (file.content() instanceof FileContent.Tables found) {
        return found;
      }
      throw ReadException.damaged("This file changed while it was being read.", "Give it again.");
    }
  }

  /** {@code encoding} is that of text that is not Unicode; null to guess it. */
  Read read(@Nullable Charset encoding) throws IOException;
}
