package app.wellread.intake;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.InputFile;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.read.files.Digest;
import app.wellread.read.files.FileReader;
import app.wellread.read.files.Member;
import app.wellread.read.files.Members;
import app.wellread.read.files.ReadFile;
import app.wellread.read.files.ScratchFiles;
import app.wellread.read.report.FileContent;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files of a command, which lie on this computer. Closing it deletes what it has copied. */
public final class LocalFiles implements Closeable {
  /** Hears of each file that may go into the study, while it still exists. */
  public interface Witness {
    Witness NONE = (input, file, use) -> {};

    void saw(InputFile input, Path file, FileUse use) throws IOException;
  }

  /** {@code sha256} is empty if it was not asked for, or if the file cannot be read. */
  private record Opened(ReadFile read, String sha256) {}

  private final boolean digests;
  private final boolean keepsCopies;
  private final Witness witness;
  private final ScratchFiles scratch = new ScratchFiles();
  private int platesNamed;

  /**
   * Starts with no files.
   *
   * @param digests asks for each file's SHA-256, which takes longer than reading a project
   * @param keepsCopies whether the files of a zip stay unpacked until this is closed
   */
  public LocalFiles(boolean digests, boolean keepsCopies, Witness witness) {
    this.digests = digests;
    this.keepsCopies = keepsCopies;
    this.witness = witness;
  }

  /** Each path is a file, a folder or a zip. {@code nameOf} gives what the user calls it. */
  public GivenFiles list(
      List<Path> paths, Function<Path, String> nameOf, @Nullable Charset encoding) {
    List<Member> members = new ArrayList<>();
    List<String> origins = new ArrayList<>();
    List<String> litter = new ArrayList<>();
    for (Path path : paths) {
      Members found = Members.of(path, nameOf.apply(path), encoding, scratch);
      members.addAll(found.files());
      origins.addAll(Collections.nCopies(found.files().size(), originOf(path)));
      litter.addAll(found.litter());
    }
    ReadAhead<Opened> ahead =
        new ReadAhead<>(members, (member, store) -> open(member, store, encoding));
    List<Arrival> arrivals = new ArrayList<>();
    for (Member member : members) {
      int place = arrivals.size();
      arrivals.add(
          chosen -> {
            Optional<Opened> opened =
                Objects.equals(chosen, encoding) ? ahead.take(place) : Optional.empty();
            return opened.isPresent()
                ? note(opened.get(), origins.get(place))
                : read(member, origins.get(place), chosen);
          });
    }
    return new GivenFiles(arrivals, litter);
  }

  private Arrival.Read read(Member member, String origin, @Nullable Charset encoding)
      throws IOException {
    try (ScratchFiles unpacked = new ScratchFiles()) {
      return note(open(member, keepsCopies ? scratch : unpacked, encoding), origin);
    }
  }

  /** Changes nothing but the store, so any thread may call it. */
  private Opened open(Member member, Member.Store store, @Nullable Charset encoding)
      throws IOException {
    ReadFile read = FileReader.read(member, store, encoding);
    Path file = read.file();
    return new Opened(
        read,
        file == null || read.content() instanceof FileContent.Unreadable ? "" : digestOf(file));
  }

  /** Tells the witness of the file, and counts its plates. */
  private Arrival.Read note(Opened opened, String origin) throws IOException {
    ReadFile read = opened.read();
    InputFile input = new InputFile(read.member().path(), opened.sha256(), origin);
    Optional<FileUse> use = FileUse.of(read.content());
    if (use.isPresent()) {
      witness.saw(input, requireNonNull(read.file()), use.get());
    }
    if (input.folder().isEmpty()) {
      platesNamed += reportsIn(read.content());
    }
    return new Arrival.Read(input, read);
  }

  private static int reportsIn(FileContent content) {
    Study study =
        content instanceof FileContent.Plates found
            ? found.study()
            : content instanceof FileContent.Saved saved ? saved.study() : Study.EMPTY;
    return (int)
        study.plates().stream()
            .filter(plate -> plate.source().method() != Source.Method.GRID)
            .count();
  }

  /** A file that an option names. */
  public InputFile named(Path file, String name) throws IOException {
    InputFile input = new InputFile(name, digestOf(file), originOf(file));
    witness.saw(input, file, FileUse.OTHER);
    return input;
  }

  private String digestOf(Path file) throws IOException {
    return digests ? Digest.of(file) : "";
  }

  private static String originOf(Path given) {
    return String.valueOf(given.toAbsolutePath().normalize().getParent())
            .replace(File.separatorChar, '/')
        + "/";
  }

  /** The reports and projects that were named one by one, whether or not they are one plate. */
  public int platesNamed() {
    return platesNamed;
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
