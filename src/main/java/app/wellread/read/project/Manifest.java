package app.wellread.read.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.wellread.assay.Source;
import app.wellread.h2.ByteSource;
import app.wellread.h2.FileHeader;
import app.wellread.read.text.CodePage;
import app.wellread.read.text.Decoded;
import app.wellread.read.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text header of a project, read as far as it makes sense. Its layout is inferred.
 *
 * @param length the header's bytes, or null if it could not be read to its end
 */
record Manifest(@Nullable String version, List<Source.Entry> entries, @Nullable Integer length) {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern LINE = Pattern.compile("\\G([^\\r\\n\\x00]{0,1000})\\r?\\n");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");

  static Manifest read(ByteSource file) throws IOException {
    // Real headers are a few hundred bytes, so the long read is rarely needed.
    Manifest manifest = parse(file.readAtMost(0, 1 << 12));
    return manifest.length == null ? parse(file.readAtMost(0, MAX_BYTES)) : manifest;
  }

  private static Manifest parse(byte[] head) {
    Matcher lines = LINE.matcher(new String(head, ISO_8859_1));
    List<Source.Entry> entries = new ArrayList<>();
    Long folders = number(next(lines));
    String version = folders == null ? null : folders.toString();
    boolean whole = folders != null && readEntries(lines, folders, false, entries);
    Long files = whole ? number(next(lines)) : null;
    whole = files != null && readEntries(lines, files, true, entries);
    return new Manifest(version, entries, whole ? lines.end() : null);
  }

  private static boolean readEntries(
      Matcher lines, long count, boolean sized, List<Source.Entry> entries) {
    for (long i = 0; i < count; i++) {
      String name = next(lines);
      String parent =
          name == null || name.isEmpty() || name.startsWith(FileHeader.MARKER) ? null : next(lines);
      if (name == null || parent == null) {
        return false;
      }
      Long size = sized ? number(next(lines)) : null;
      entries.add(new Source.Entry(name, size, parent.isEmpty() ? null : parent));
      if (sized && size == null) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String next(Matcher lines) {
    return lines.find()
        ? Text.trim(
            Decoded.of(lines.group(1).getBytes(ISO_8859_1), CodePage.WESTERN.charset()).text())
        : null;
  }

  private static @Nullable Long number(@Nullable String line) {
    return line != null && NUMBER.matcher(line).matches() ? Long.valueOf(line) : null;
  }
}
