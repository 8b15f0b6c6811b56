package app.wellread.h2;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the file that a LOB is stored in. */
public interface LobFiles {
  /** The file that the reference names, or null if it cannot be identified for certain. */
  @Nullable ByteSource find(Lob.InFile lob) throws IOException;
}
