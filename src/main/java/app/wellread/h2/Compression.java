package app.wellread.h2;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/** Expands the LZF and zlib blocks in LOBs and in the log. */
final class Compression {
  /** H2 compresses in blocks of at most 128 kB. */
  private static final int MAX_BLOCK = 4 << 20;

  private static final int STORED = 0;
  private static final int LZF = 1;
  private static final int DEFLATE = 2;

  private Compression() {}

  /** A block that starts with its algorithm and its expanded length. */
  static byte[] expand(byte[] block) throws IOException {
    Cursor in = new Cursor(block, 0);
    int algorithm = in.u8();
    int length = prefixCodedInt(in);
    if (length < 0 || length > MAX_BLOCK) {
      throw H2Exception.tooLarge("a compressed block", MAX_BLOCK);
    }
    int start = (int) in.position();
    return switch (algorithm) {
      case STORED -> in.bytes(length);
      case LZF -> lzf(block, start, length);
      case DEFLATE -> zlib(block, start, length);
      default -> throw H2Exception.corrupt("a block names the unknown compression " + algorithm);
    };
  }

  static byte[] lzf(byte[] block, int start, int length) throws H2Exception {
    byte[] out = new byte[length];
    try {
      if (length > 0) {
        new VanillaChunkDecoder().decodeChunk(block, start, block.length, out, 0, length);
      }
    } catch (LZFException | IndexOutOfBoundsException e) {
      throw H2Exception.corrupt("an LZF block is damaged");
    }
    return out;
  }

  private static byte[] zlib(byte[] block, int start, int length) throws H2Exception {
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(block, start, block.length - start))) {
      byte[] out = in.readNBytes(length);
      if (out.length == length && isAtEnd(in)) {
        return out;
      }
    } catch (IOException e) {
      throw H2Exception.corrupt("a zlib block is damaged");
    }
    throw H2Exception.corrupt("a zlib block has the wrong length");
  }

  /** Asking for one byte more makes zlib verify its checksum, which early H2 1.2 cuts short. */
  private static boolean isAtEnd(InputStream in) throws IOException {
    try {
      return in.read() < 0;
    } catch (EOFException e) {
      return true;
    }
  }

  /** Each leading one bit of the first byte announces one more byte. */
  private static int prefixCodedInt(Cursor in) throws IOException {
    int first = in.u8();
    int more = Math.min(4, Integer.numberOfLeadingZeros(~first & 0xff) - 24);
    int value = more == 4 ? 0 : first & (0x7f >> more);
    for (int i = 0; i < more; i++) {
      value = (value << 8) | in.u8();
    }
    return value;
  }
}
