package app.wellread.h2;

import java.nio.ByteBuffer;

/** One page whose checksum has been verified. */
final class Page {
  static final int LEAF = 1;
  static final int NODE = 2;
  static final int OVERFLOW = 3;
  static final int LOG_TRUNK = 7;
  static final int LOG_DATA = 8;
  private static final int LAST = 16;
  private static final int COMMON_BYTES = 7;

  final int id;
  final byte[] bytes;

  private Page(int id, byte[] bytes) {
    this.id = id;
    this.bytes = bytes;
  }

  static Page verified(int id, byte[] bytes) throws H2Exception {
    if (bytes[0] == 0) {
      throw H2Exception.corrupt("page " + id + " is blank");
    }
    int size = bytes.length;
    int sum = 255;
    int sumOfSums = 255;
    for (int at : new int[] {0, 6, size / 2 - 1, size / 2, size - 2, size - 1}) {
      sum += bytes[at] & 0xff;
      sumOfSums += sum;
    }
    if (bytes[1] != (byte) (fold(sum) ^ id) || bytes[2] != (byte) (fold(sumOfSums) ^ (id >> 8))) {
      throw H2Exception.corrupt("page " + id + " fails its checksum");
    }
    return new Page(id, bytes);
  }

  private static int fold(int sum) {
    return (sum & 0xff) + (sum >> 8);
  }

  int type() {
    return bytes[0] & ~LAST;
  }

  boolean isLast() {
    return (bytes[0] & LAST) != 0;
  }

  int parent() {
    return ByteBuffer.wrap(bytes).getInt(3);
  }

  Cursor body() {
    return new Cursor(bytes, COMMON_BYTES);
  }

  H2Exception misplaced() {
    return H2Exception.corrupt("page " + id + " does not belong where it is linked");
  }
}
