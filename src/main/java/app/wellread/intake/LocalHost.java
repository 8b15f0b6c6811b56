package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.library.Change;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import app.wellread.read.files.Digest;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hosts the importer for files on this computer. Closing it deletes what it has unpacked. */
public final class LocalHost implements Host, Closeable {
  private final @Nullable Charset encoding;
  private final boolean digests;
  private final Witness witness;
  private final Importer importer = new Importer();
  private final List<ReadException> failures = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final Map<InputFile, Path> held = new HashMap<>();
  private final Set<Path> unpacked = new HashSet<>();
  private Study study = Study.EMPTY;
  private String origin = "";
  private int platesOffered;
  private int platesInLastFile;

  /** {@code digests} asks for each file's SHA-256, which takes longer than reading a project. */
  public LocalHost(@Nullable Charset encoding, boolean digests) {
    this(encoding, digests, (input, file, use) -> {});
  }

  /** Hears of each file that may go into the study, while it still exists. */
  public interface Witness {
    void saw(InputFile input, Path file, FileUse use) throws IOException;
  }

  public LocalHost(@Nullable Charset encoding, boolean digests, Witness witness) {
    this.witness = witness;
    this.encoding = encoding;
    this.digests = digests;
  }

  public Importer importer() {
    return importer;
  }

  /** Reads a file, a folder or a zip. */
  public void read(Path file, String name) throws IOException {
    origin = originOf(file);
    importer.read(file, name, this);
  }

  /** A file that an option names. */
  public InputFile named(Path file, String name) throws IOException {
    origin = originOf(file);
    InputFile input = identify(file, name);
    keep(input, file, FileUse.OTHER);
    return input;
  }

  private static String originOf(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getParent())
            .replace(File.separatorChar, '/')
        + "/";
  }

  @Override
  public Study study() {
    return study;
  }

  @Override
  public void change(Change change) throws IOException {
    study = change.apply(study);
  }

  @Override
  public void take(InputFile file, Change change) throws IOException {
    platesInLastFile = 0;
    change(change);
    platesOffered += file.folder().isEmpty() ? platesInLastFile : 0;
  }

  @Override
  public Contents.Plates prepare(Contents.Plates found) {
    platesInLastFile =
        (int)
            found.study().plates().stream()
                .filter(plate -> plate.source().method() != Source.Method.GRID)
                .count();
    return found;
  }

  @Override
  public InputFile identify(Path file, String path) throws IOException {
    return new InputFile(path, digests ? Digest.of(file) : "", origin);
  }

  @Override
  public @Nullable Charset encoding() {
    return encoding;
  }

  @Override
  public Path store(InputStream member) throws IOException {
    deleteUnpacked(held.values());
    Path file = Files.createTempFile("wellread-", null);
    unpacked.add(file);
    try (OutputStream out = Files.newOutputStream(file)) {
      member.transferTo(out);
    }
    return file;
  }

  private void deleteUnpacked(Collection<Path> except) throws IOException {
    for (Path file : List.copyOf(unpacked)) {
      if (!except.contains(file)) {
        Files.deleteIfExists(file);
        unpacked.remove(file);
      }
    }
  }

  @Override
  public void keep(InputFile input, Path file, FileUse use) throws IOException {
    witness.saw(input, file, use);
  }

  @Override
  public void hold(InputFile input, Path file, FileUse use) throws IOException {
    keep(input, file, use);
    held.put(input, file);
  }

  @Override
  public Optional<Path> held(InputFile input) {
    return Optional.ofNullable(held.get(input));
  }

  @Override
  public void failed(ReadException cause, Path file) {
    failures.add(cause);
  }

  @Override
  public void declined(String name, Batch.Declined cause) {
    failures.add(
        new ReadException(
                ReadException.Kind.TOO_LARGE,
                "gathering the files",
                String.valueOf(cause.getMessage()))
            .in(name));
  }

  @Override
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  public List<ReadException> failures() {
    return failures;
  }

  public List<String> remarks() {
    return remarks;
  }

  /** The reports and projects that were named one by one, whether or not they are one plate. */
  public int platesOffered() {
    return platesOffered;
  }

  @Override
  public void close() throws IOException {
    deleteUnpacked(Set.of());
  }
}
