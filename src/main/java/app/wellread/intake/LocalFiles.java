package app.wellread.intake;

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
import java.util.List;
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
    List<Arrival> arrivals = new ArrayList<>();
    List<String> litter = new ArrayList<>();
    for (Path path : paths) {
      Members members = Members.of(path, nameOf.apply(path), encoding, scratch);
      members.files().forEach(member -> arrivals.add(chosen -> read(member, path, chosen)));
      litter.addAll(members.litter());
    }
    return new GivenFiles(arrivals, litter);
  }

  private Arrival.Read read(Member member, Path given, @Nullable Charset encoding)
      throws IOException {
    try (ScratchFiles unpacked = new ScratchFiles()) {
      ReadFile read = FileReader.read(member, keepsCopies ? scratch : unpacked, encoding);
      Path file = read.file();
      if (file == null || read.content() instanceof FileContent.Unreadable) {
        return new Arrival.Read(new InputFile(member.path(), "", originOf(given)), read);
      }
      InputFile input = identify(file, member.path(), given);
      Optional<FileUse> use = FileUse.of(read.content());
      if (use.isPresent()) {
        witness.saw(input, file, use.get());
      }
      if (input.folder().isEmpty()) {
        platesNamed += reportsIn(read.content());
      }
      return new Arrival.Read(input, read);
    }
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
    InputFile input = identify(file, name, file);
    witness.saw(input, file, FileUse.OTHER);
    return input;
  }

  private InputFile identify(Path file, String path, Path given) throws IOException {
    return new InputFile(path, digests ? Digest.of(file) : "", originOf(given));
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
