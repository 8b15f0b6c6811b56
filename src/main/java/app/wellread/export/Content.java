package app.wellread.export;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file, made when they are asked for. */
public interface Content {
  void writeTo(OutputStream out) throws IOException;
}
