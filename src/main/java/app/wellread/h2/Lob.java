package app.wellread.h2;

import java.nio.ByteBuffer;

/** A BLOB or CLOB as a row refers to it. {@link Database#open(Lob)} gives its bytes. */
public sealed interface Lob {
  /** Whether this is a CLOB, whose bytes are UTF-8. */
  boolean isText();

  /** Bytes for a BLOB; characters for a CLOB that is stored outside its row. */
  long length();

  /** Small enough to stand in the row. */
  record Inline(boolean isText, ByteBuffer bytes) implements Lob {
    @Override
    public long length() {
      return bytes.capacity();
    }
  }

  /** In a file of its own beside the database. */
  record InFile(boolean isText, long length, String fileName, boolean compressed) implements Lob {}

  /** In blocks in the LOB_DATA table. */
  record InDatabase(boolean isText, long length, long id) implements Lob {}
}
