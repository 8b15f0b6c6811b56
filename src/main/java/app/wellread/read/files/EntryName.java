package app.wellread.read.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.read.text.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * The name of a file in a zip. Windows writes it in the DOS code page of its language, without
 * saying which.
 *
 * @param findings one where the code page is a guess
 */
record EntryName(String path, List<Finding> findings) {
  /**
   * The code page in which {@link Archive#open} reads a name that is not UTF-8. Every byte has a
   * letter in it.
   */
  static final Charset DOS = Charset.forName("IBM437");

  private static final Charset CYRILLIC = Charset.forName("IBM866");

  /**
   * The extra field in which most programs repeat the name as UTF-8, behind a version and the plain
   * name's CRC-32.
   */
  private static final short UNICODE_PATH = 0x7075;

  private static final int UNICODE_PATH_HEAD = 5;

  /** Three letters in a row outside ASCII, which no Western word has. */
  private static final Pattern FOREIGN_WORD = Pattern.compile("[^ -~]{3}");

  private static final Pattern CYRILLIC_WORDS =
      Pattern.compile("(?:[ -~]|[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+(?![а-яё]))*+");

  /**
   * {@code readAs} is the code page that the zip was opened with, and {@code chosen} the user's.
   */
  static EntryName of(ZipEntry entry, Charset readAs, @Nullable Charset chosen) {
    String name = entry.getName();
    byte[] bytes = name.getBytes(readAs);
    Optional<String> unicode = unicodePath(entry.getExtra(), bytes);
    if (unicode.isPresent()
        || !readAs.equals(DOS)
        || !DOS.newEncoder().canEncode(name)
        || US_ASCII.newEncoder().canEncode(name)) {
      return new EntryName(unicode.orElse(name), List.of());
    }
    return chosen == null
        ? guess(name, new String(bytes, CYRILLIC))
        : new EntryName(new String(bytes, chosen), List.of());
  }

  private static EntryName guess(String western, String cyrillic) {
    boolean foreign = FOREIGN_WORD.matcher(western).find();
    boolean fits = !foreign || CYRILLIC_WORDS.matcher(cyrillic).matches();
    String name = foreign && fits ? cyrillic : western;
    String message =
        "The zip does not say which alphabet its names are in, so "
            + Text.quote(name)
            + " is a guess. If that is wrong, unpack the zip first, or give a command --encoding,"
            + " such as IBM866.";
    return new EntryName(
        name,
        List.of(
            fits
                ? Finding.note(Check.ENCODING, message)
                : Finding.warning(Check.ENCODING, message)));
  }

  /** Empty where the field is missing, or belongs to a name that has been changed since. */
  private static Optional<String> unicodePath(byte @Nullable [] extra, byte[] plainName) {
    CRC32 checksum = new CRC32();
    checksum.update(plainName);
    ByteBuffer fields =
        ByteBuffer.wrap(extra == null ? new byte[0] : extra).order(ByteOrder.LITTLE_ENDIAN);
    while (fields.remaining() >= 2 * Short.BYTES) {
      short id = fields.getShort();
      int size = Math.min(Short.toUnsignedInt(fields.getShort()), fields.remaining());
      int start = fields.position();
      if (id == UNICODE_PATH
          && size > UNICODE_PATH_HEAD
          && fields.getInt(start + 1) == (int) checksum.getValue()) {
        return Optional.of(
            UTF_8
                .decode(fields.slice(start + UNICODE_PATH_HEAD, size - UNICODE_PATH_HEAD))
                .toString());
      }
      fields.position(start + size);
    }
    return Optional.empty();
  }
}
