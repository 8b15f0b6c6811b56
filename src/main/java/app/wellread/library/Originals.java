package app.wellread.library;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.InputFile;
import app.wellread.export.Content;
import app.wellread.export.ExportException;
import app.wellread.intake.FileUse;
import app.wellread.read.files.Digest;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Files that wait for the step that names them. Closing deletes those that no step has taken. */
public final class Originals implements Closeable {
  private record Waiting(Path copy, FileUse use) {}

  private final Path scratch;
  private final Path files;
  private final Map<String, Waiting> waiting = new HashMap<>();

  Originals(Path scratch, Path files) {
    this.scratch = scratch;
    this.files = files;
  }

  /** The file may be deleted once this returns. */
  public void add(InputFile input, Path file, FileUse use) throws IOException {
    if (!waiting.containsKey(input.sha256())
        && !add(out -> Files.copy(file, out), use).equals(input.sha256())) {
      throw new LibraryException(input.path() + " changed while it was being read. Try again.");
    }
  }

  /** Adds a file that Wellread makes, and gives its SHA-256. */
  String add(Content content) throws IOException {
    return add(content, FileUse.OTHER);
  }

  private String add(Content content, FileUse use) throws IOException {
    Path copy = null;
    try {
      copy = Files.createTempFile(scratch, "file-", null);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy), 1 << 16)) {
        content.writeTo(out);
      }
      Disk.flush(copy);
      String sha256 = Digest.of(copy);
      if (waiting.putIfAbsent(sha256, new Waiting(copy, use)) == null) {
        copy = null;
      }
      return sha256;
    } catch (ExportException e) {
      throw e;
    } catch (IOException e) {
      throw LibraryException.full(e);
    } finally {
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    }
  }

  /**
   * Gives a study those of these files that wait here. Naming a hash is not enough, or a made-up
   * Wellread file could reach another study's files. Call it last in a transaction, whose rows
   * count only once it is committed, so that each file is on the disk before its row.
   */
  void commit(Library library, String study, List<String> hashes) throws IOException {
    Map<String, Waiting> arriving = new HashMap<>(waiting);
    arriving.keySet().retainAll(Set.copyOf(hashes));
    for (Map.Entry<String, Waiting> file : arriving.entrySet()) {
      library
          .sql()
          .run(
              "INSERT OR IGNORE INTO file VALUES (?, ?)",
              file.getKey(),
              Files.size(file.getValue().copy()));
      library
          .sql()
          .run(
              "INSERT OR IGNORE INTO study_file VALUES (?, ?, ?)",
              study,
              file.getKey(),
              file.getValue().use().id());
    }
    library.requireRoom();
    for (Map.Entry<String, Waiting> file : arriving.entrySet()) {
      place(file.getKey(), file.getValue().copy());
    }
  }

  void mend(String sha256, Path sound) throws IOException {
    if (add(out -> Files.copy(sound, out)).equals(sha256)) {
      place(sha256, requireNonNull(waiting.get(sha256)).copy());
    }
  }

  /**
   * A sound file that is there already stays, because Windows cannot replace one that a virus
   * scanner has open. A damaged one is mended.
   */
  private void place(String sha256, Path copy) throws LibraryException {
    if (FileDamage.isSound(files.resolve(sha256))) {
      return;
    }
    try {
      Disk.place(copy, files.resolve(sha256));
    } catch (IOException e) {
      throw LibraryException.full(e);
    }
    waiting.remove(sha256);
  }

  @Override
  public void close() throws IOException {
    for (Waiting file : waiting.values()) {
      Files.deleteIfExists(file.copy());
    }
  }
}
