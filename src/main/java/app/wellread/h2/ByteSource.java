package app.wellread.h2;

import java.io.IOException;
import java.io.RandomAccessFile;

/** Bytes that can be read at any position, so that a large file never has to be in memory. */
public interface ByteSource {
  long size();

  /** Reads exactly {@code length} bytes, all of which must lie inside the source. */
  byte[] read(long position, int length) throws IOException;

  /** Up to {@code length} bytes: fewer where the source ends first. */
  default byte[] readAtMost(long position, int length) throws IOException {
    return position >= size()
        ? new byte[0]
        : read(position, (int) Math.min(length, size() - position));
  }

  default ByteSource slice(long start, long size) {
    ByteSource whole = this;
    return new ByteSource() {
      @Override
      public long size() {
        return size;
      }

      @Override
      public byte[] read(long position, int length) throws IOException {
        return whole.read(start + position, length);
      }
    };
  }

  /** A view of an open file, which the caller closes. */
  static ByteSource of(RandomAccessFile file) throws IOException {
    long size = file.length();
    return new ByteSource() {
      @Override
      public long size() {
        return size;
      }

      @Override
      public byte[] read(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return bytes;
      }
    };
  }
}
