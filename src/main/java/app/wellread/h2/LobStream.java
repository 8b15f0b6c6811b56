package app.wellread.h2;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A LOB's bytes, expanded one block at a time. */
public final class LobStream extends InputStream {
  /** The most that one LOB may expand to. */
  public static final long MAX_BYTES = 256L << 20;

  private final Cursor.Blocks blocks;
  private final @Nullable Lob expected;
  private ByteBuffer block = ByteBuffer.allocate(0);
  private long bytes;
  private long chars;

  LobStream(Cursor.Blocks blocks, @Nullable Lob expected) {
    this.blocks = blocks;
    this.expected = expected;
  }

  /** The contents of a LOB file. Where its reference is known, the length is held against it. */
  public static LobStream ofFile(ByteSource file, boolean compressed, @Nullable Lob expected) {
    return new LobStream(new Chunks(file, compressed), expected);
  }

  @Override
  public int read() throws IOException {
    return fill() ? block.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, block.remaining());
    block.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!block.hasRemaining()) {
      byte[] next = blocks.next();
      if (next == null) {
        checkLength();
        return false;
      }
      count(next);
      block = ByteBuffer.wrap(next);
    }
    return true;
  }

  private void count(byte[] next) throws H2Exception {
    bytes += next.length;
    if (bytes > MAX_BYTES) {
      throw H2Exception.tooLarge("an expanded LOB", MAX_BYTES);
    }
    if (expected == null || expected.isText()) {
      for (byte b : next) {
        chars += (b & 0xc0) == 0x80 ? 0 : (b & 0xf8) == 0xf0 ? 2 : 1;
      }
    }
  }

  /** What has been read so far, counted as bytes and as characters. */
  public Set<Long> lengths() {
    return Set.copyOf(List.of(bytes, chars));
  }

  /** H2 versions differ on whether a CLOB's length counts characters or bytes. */
  private void checkLength() throws H2Exception {
    if (expected != null
        && bytes != expected.length()
        && !(expected.isText() && chars == expected.length())) {
      throw H2Exception.corrupt(
          "a LOB has " + bytes + " bytes where its row says " + expected.length());
    }
  }

  private static final class Chunks implements Cursor.Blocks {
    private final ByteSource file;
    private final boolean compressed;
    private long position = FileHeader.MARKER_BYTES;

    Chunks(ByteSource file, boolean compressed) {
      this.file = file;
      this.compressed = compressed;
    }

    @Override
    public byte @Nullable [] next() throws IOException {
      int header = compressed ? 8 : 4;
      if (position + header > file.size()) {
        return null;
      }
      int length = ByteBuffer.wrap(file.read(position, 4)).getInt();
      if (length <= 0
          || length > Cursor.MAX_VALUE_BYTES
          || position + header + length > file.size()) {
        throw H2Exception.corrupt("a LOB file is damaged or cut short at byte " + position);
      }
      byte[] chunk = file.read(position + header, length);
      position += (header + length + 2 + 15L) / 16 * 16;
      return compressed ? Compression.expand(chunk) : chunk;
    }
  }
}
