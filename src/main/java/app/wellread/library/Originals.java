package app.wellread.library;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.InputFile;
import app.wellread.read.folder.Digest;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Copies of original files that wait for the step that names them. Closing deletes those that no
 * step has taken.
 */
public final class Originals implements Closeable {
  private final Path scratch;
  private final Path files;
  private final Map<String, Path> waiting = new HashMap<>();

  Originals(Path scratch, Path files) {
    this.scratch = scratch;
    this.files = files;
  }

  /** The file may be deleted once this returns. */
  public void add(InputFile input, Path file) throws IOException {
    if (waiting.containsKey(input.sha256())) {
      return;
    }
    try {
      Path copy = Files.createTempFile(scratch, "file-", null);
      waiting.put(input.sha256(), copy);
      try (OutputStream out = Files.newOutputStream(copy)) {
        Files.copy(file, out);
      }
    } catch (IOException e) {
      throw LibraryException.full(e);
    }
    if (!Digest.of(requireNonNull(waiting.get(input.sha256()))).equals(input.sha256())) {
      throw new LibraryException(input.path() + " changed while it was being read. Try again.");
    }
  }

  /** The size of the copy that waits; empty if none does. */
  Optional<Long> size(String sha256) throws IOException {
    Path copy = waiting.get(sha256);
    return copy == null ? Optional.empty() : Optional.of(Files.size(copy));
  }

  /** A copy that is there already is replaced, which also mends a damaged one. */
  void place(String sha256) throws IOException {
    try {
      Disk.place(requireNonNull(waiting.get(sha256)), files.resolve(sha256));
    } catch (IOException e) {
      throw LibraryException.full(e);
    }
    waiting.remove(sha256);
  }

  @Override
  public void close() throws IOException {
    for (Path copy : waiting.values()) {
      Files.deleteIfExists(copy);
    }
  }
}
