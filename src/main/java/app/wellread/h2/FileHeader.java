package app.wellread.h2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * Pages 0 to 2 of a database.
 *
 * @param logTrunk the first page of the log, or 0 if the database was closed cleanly
 */
public record FileHeader(
    int pageSize, int writeVersion, int readVersion, int logKey, int logTrunk, int logDataPage) {
  /** The line that opens every H2 file, three times over, without its line end. */
  public static final String MARKER = "-- H2 0.5/B --";

  static final int MARKER_BYTES = 48;
  private static final int READ_VERSION = 3;
  private static final int START_BYTES = 512;

  /** Random bytes take some 210 values within the start, and text or a plain page far fewer. */
  private static final int VALUES_IN_CIPHER_TEXT = 170;

  public static FileHeader read(ByteSource file) throws IOException {
    byte[] start = file.readAtMost(0, START_BYTES);
    checkKind(new String(start, ISO_8859_1));
    Cursor in = new Cursor(start, MARKER_BYTES);
    int pageSize = in.i32();
    if (pageSize < 64 || pageSize > 32768 || Integer.bitCount(pageSize) != 1) {
      throw H2Exception.corrupt("page 0 gives no valid page size");
    }
    int writeVersion = in.u8();
    int readVersion = in.u8();
    if (readVersion > READ_VERSION) {
      throw H2Exception.unsupported(
          "its database is in a newer format (page store version " + readVersion + ")");
    }
    for (int copy = 1; copy <= 2; copy++) {
      byte[] page = file.readAtMost((long) copy * pageSize, pageSize);
      if (page.length == pageSize && hasValidCrc(page)) {
        Cursor log = new Cursor(page, 12);
        return new FileHeader(pageSize, writeVersion, readVersion, log.i32(), log.i32(), log.i32());
      }
    }
    throw H2Exception.corrupt(
        "pages 1 and 2, the database header and its copy, are missing or damaged");
  }

  private static void checkKind(String start) throws H2Exception {
    if (start.startsWith("H:2,")) {
      throw H2Exception.unsupported("its database is in H2's newer MVStore format");
    }
    // Encryption leaves the first marker line. A salt and cipher text follow, where page 0 has
    // zeros.
    boolean cipherText =
        start.startsWith(MARKER)
            && start.indexOf("-- H2", 1) < 0
            && start.chars().distinct().count() > VALUES_IN_CIPHER_TEXT;
    if (cipherText || start.startsWith("H2encrypt")) {
      throw H2Exception.unsupported("its database is encrypted");
    }
    if (start.length() < MARKER_BYTES + 6 || !start.startsWith(MARKER)) {
      throw H2Exception.corrupt("page 0 is missing or damaged");
    }
  }

  private static boolean hasValidCrc(byte[] page) {
    CRC32 crc = new CRC32();
    crc.update(page, 4, page.length - 4);
    return (int) crc.getValue() == ByteBuffer.wrap(page).getInt();
  }

  public boolean closedCleanly() {
    return logTrunk == 0;
  }
}
