package app.wellread.h2;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads H2's integer and string encodings, from one block of bytes or a sequence of them. */
final class Cursor {
  /** Supplies the blocks that follow the first; null after the last. */
  interface Blocks {
    byte @Nullable [] next() throws IOException;
  }

  /** The most that one value may take in memory. Larger data is only ever streamed, as a LOB. */
  static final int MAX_VALUE_BYTES = 64 << 20;

  private final Blocks blocks;
  private byte[] block;
  private int at;
  private long before;

  Cursor(byte[] block, int at) {
    this(block, at, () -> null);
  }

  Cursor(byte[] block, int at, Blocks blocks) {
    this.block = block;
    this.at = at;
    this.blocks = blocks;
  }

  /** The offset from the start of the first block. */
  long position() {
    return before + at;
  }

  boolean hasMore() throws IOException {
    while (at >= block.length) {
      byte[] next = blocks.next();
      if (next == null) {
        return false;
      }
      at -= block.length;
      before += block.length;
      block = next;
    }
    return true;
  }

  private void require() throws IOException {
    if (at >= block.length && !hasMore()) {
      throw H2Exception.corrupt("the data ends in the middle of a value");
    }
  }

  int u8() throws IOException {
    require();
    return block[at++] & 0xff;
  }

  int u16() throws IOException {
    return (u8() << 8) | u8();
  }

  int i32() throws IOException {
    return (u16() << 16) | u16();
  }

  long i64() throws IOException {
    return ((long) i32() << 32) | (i32() & 0xffffffffL);
  }

  int varInt() throws IOException {
    return (int) varLong();
  }

  long varLong() throws IOException {
    long value = 0;
    for (int shift = 0; shift < 70; shift += 7) {
      int next = u8();
      value |= (long) (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw H2Exception.corrupt("an integer does not end");
  }

  /** A count of bytes, characters or items that is safe to act on. */
  int length() throws IOException {
    return checkLength(varInt());
  }

  static int checkLength(int length) throws H2Exception {
    if (length < 0) {
      throw H2Exception.corrupt("a length is negative");
    }
    if (length > MAX_VALUE_BYTES) {
      throw H2Exception.tooLarge("a stored value", MAX_VALUE_BYTES);
    }
    return length;
  }

  /** Grows with the bytes that are really there, so a false length allocates nothing. */
  byte[] bytes(int length) throws IOException {
    byte[] bytes = new byte[Math.min(length, 1 << 16)];
    for (int done = 0; done < length; ) {
      require();
      if (done == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(length, done * 2));
      }
      int count = Math.min(bytes.length - done, block.length - at);
      System.arraycopy(block, at, bytes, done, count);
      at += count;
      done += count;
    }
    return bytes;
  }

  void skip(int length) throws IOException {
    if (length > 0) {
      at += length - 1;
      u8();
    }
  }

  /** Like UTF-8, but some versions leave the high bit off continuation bytes. */
  void chars(int count, StringBuilder out) throws IOException {
    for (int i = 0; i < count; i++) {
      int first = u8();
      if (first < 0x80) {
        out.append((char) first);
      } else if (first < 0xe0) {
        out.append((char) (((first & 0x1f) << 6) | (u8() & 0x3f)));
      } else {
        out.append((char) (((first & 0xf) << 12) | ((u8() & 0x3f) << 6) | (u8() & 0x3f)));
      }
    }
  }

  String string() throws IOException {
    StringBuilder text = new StringBuilder();
    chars(length(), text);
    return text.toString();
  }
}
