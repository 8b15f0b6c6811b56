package app.wellread.read.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Limits;
import app.wellread.assay.Source;
import app.wellread.h2.ByteSource;
import app.wellread.h2.FileHeader;
import app.wellread.h2.H2Exception;
import app.wellread.h2.Lob;
import app.wellread.h2.LobFiles;
import app.wellread.h2.LobStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The files inside a project: by its header if that adds up, and else by H2's markers.
 *
 * <p>The header is inferred to have one item a line: the number of folders, and each one's name and
 * parent; then the number of files, and each one's name, parent and size. The files follow end to
 * end. Names in it are never used as paths.
 */
public final class Container implements LobFiles {
  private static final int MAX_PARTS = 10_000;
  private static final int SCAN_BYTES = 1 << 20;
  private static final Pattern MARKED = Pattern.compile(".*\\.(?:h2|mv|data|lob)\\.db");
  private static final Pattern THREE_MARKERS =
      Pattern.compile("(?:" + Pattern.quote(FileHeader.MARKER) + " ?\\r?\\n){3}");

  /** An H2 file. It has a name if the header puts a file at its offset. */
  public record Part(@Nullable String name, long offset, ByteSource bytes) {
    boolean isDatabaseByName() {
      return name != null
          && (name.endsWith(".h2.db") || name.endsWith(".mv.db") || name.endsWith(".data.db"));
    }
  }

  private final ByteSource file;
  private final Manifest manifest;
  private final List<Part> declared = new ArrayList<>();
  private final long declaredSize;
  private final boolean trusted;
  private final List<Part> parts;
  private final Map<Boolean, Map<Long, List<Part>>> unnamedByLength = new HashMap<>();

  public Container(ByteSource file) throws IOException {
    this.file = file;
    manifest = Manifest.read(file);
    long offset = requireNonNullElse(manifest.length(), 0);
    boolean onMarkers = manifest.length() != null;
    for (Source.Entry entry :
        manifest.length() == null ? List.<Source.Entry>of() : manifest.entries()) {
      Long size = entry.size();
      if (size != null && entry.name().endsWith(".db")) {
        declared.add(
            new Part(
                entry.name(),
                offset,
                file.slice(offset, Math.max(0, Math.min(size, file.size() - offset)))));
        // Early H2 keeps files of other kinds beside a database that is open.
        onMarkers &=
            !MARKED.matcher(entry.name()).matches()
                || new String(file.readAtMost(offset, 16), ISO_8859_1)
                    .startsWith(FileHeader.MARKER);
      }
      offset = Math.min(offset + requireNonNullElse(size, 0L), Long.MAX_VALUE / 2);
    }
    declaredSize = offset;
    trusted = onMarkers && declaredSize == file.size() && !declared.isEmpty();
    parts = trusted ? declared : byMarkers();
  }

  private List<Part> byMarkers() throws IOException {
    List<Long> starts = new ArrayList<>();
    for (long base = 0; base < file.size() && starts.size() < MAX_PARTS; base += SCAN_BYTES) {
      String text = new String(file.readAtMost(base, SCAN_BYTES + 64), ISO_8859_1);
      Matcher three = THREE_MARKERS.matcher(text);
      for (int at = text.indexOf(FileHeader.MARKER);
          at >= 0 && at < SCAN_BYTES;
          at = text.indexOf(FileHeader.MARKER, at + 1)) {
        boolean inLast = !starts.isEmpty() && base + at < starts.get(starts.size() - 1) + 40;
        // The first may be an encrypted database, which shows the marker only once.
        if (!inLast && (starts.isEmpty() || three.region(at, text.length()).lookingAt())) {
          starts.add(base + at);
        }
      }
    }
    starts.add(file.size());
    Map<Long, String> names = new HashMap<>();
    declared.forEach(part -> names.put(part.offset(), part.name()));
    return IntStream.range(1, starts.size())
        .mapToObj(
            i ->
                new Part(
                    names.get(starts.get(i - 1)),
                    starts.get(i - 1),
                    file.slice(starts.get(i - 1), starts.get(i) - starts.get(i - 1))))
        .toList();
  }

  /** Whether the header names a database from before H2's page store. */
  boolean holdsOldFormat() {
    return manifest.entries().stream().anyMatch(entry -> entry.name().endsWith(".data.db"));
  }

  ByteSource file() {
    return file;
  }

  List<Part> parts() {
    return parts;
  }

  public boolean isTrusted() {
    return trusted;
  }

  public Source.Layout layout() {
    return new Source.Layout(
        manifest.version(),
        manifest.entries(),
        parts.stream()
            .map(part -> new Source.Segment(part.offset(), part.bytes().size()))
            .toList());
  }

  /** How many bytes the header promises beyond the file's end. */
  public long missingBytes() {
    return Math.max(0, declaredSize - file.size());
  }

  /** The part with a valid page header. */
  public Part database() throws IOException {
    List<Part> candidates =
        new ArrayList<>(declared.stream().filter(Part::isDatabaseByName).toList());
    // Where the header's sizes are in doubt, a marker's idea of the database's extent comes first.
    candidates.addAll(trusted ? candidates.size() : 0, parts);
    candidates.add(new Part(null, 0, file));
    H2Exception first = null;
    for (Part part : candidates) {
      try {
        FileHeader.read(part.bytes());
        return part;
      } catch (H2Exception e) {
        boolean isDatabase =
            part.isDatabaseByName()
                || (part.name() == null
                    && (parts.isEmpty() || part.offset() <= parts.get(0).offset()));
        if (e.kind() == H2Exception.Kind.UNSUPPORTED && isDatabase) {
          throw e;
        } else if (first == null || part.isDatabaseByName()) {
          first = e;
        }
      }
    }
    throw requireNonNull(first);
  }

  /** By name or, for a part without one, by decoded length if no other part has that length. */
  @Override
  public @Nullable ByteSource find(Lob.InFile lob) throws IOException {
    List<Part> found = parts.stream().filter(part -> lob.fileName().equals(part.name())).toList();
    if (found.isEmpty()) {
      if (!unnamedByLength.containsKey(lob.compressed())) {
        unnamedByLength.put(lob.compressed(), measureUnnamed(lob.compressed()));
      }
      found =
          unnamedByLength
              .getOrDefault(lob.compressed(), Map.of())
              .getOrDefault(lob.length(), List.of());
    }
    return found.size() == 1 ? found.get(0).bytes() : null;
  }

  /** Each part under its length in bytes and, if that differs, in characters. */
  private Map<Long, List<Part>> measureUnnamed(boolean compressed) throws IOException {
    Map<Long, List<Part>> byLength = new HashMap<>();
    long expanded = 0;
    for (Part part : parts) {
      if (part.name() != null || expanded > 2 * Limits.PROJECT_BYTES) {
        continue;
      }
      LobStream in = LobStream.ofFile(part.bytes(), compressed, null);
      try (in) {
        in.transferTo(OutputStream.nullOutputStream());
        in.lengths()
            .forEach(
                length -> byLength.computeIfAbsent(length, key -> new ArrayList<>()).add(part));
      } catch (H2Exception e) {
        // The database itself, or a LOB file that is damaged or packed the other way.
      }
      expanded += Collections.max(in.lengths());
    }
    return byLength;
  }
}
