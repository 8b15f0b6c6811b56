package app.wellread.cli;

import static java.util.Objects.requireNonNull;

import app.wellread.export.Content;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes. A file appears whole or not at all, and replaces one only if told to. */
final class Output {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "The file or folder to write.")
  private @Nullable Path path;

  @Option(names = "--overwrite", description = "Replace files that exist.")
  private boolean overwrite;

  Path path() {
    return requireNonNull(path);
  }

  void writeFile(Subcommand command, Content content) throws IOException {
    write(command, Map.of(path(), content));
  }

  /** Other files in the folder are left alone. */
  void writeFolder(Subcommand command, Map<String, Content> files) throws IOException {
    if (Files.isRegularFile(path())) {
      throw command.wrongCall(path() + " is a file, and a folder is needed.");
    }
    Map<Path, Content> targets = new LinkedHashMap<>();
    files.forEach((name, content) -> targets.put(path().resolve(name), content));
    write(command, targets);
  }

  private void write(Subcommand command, Map<Path, Content> targets) throws IOException {
    for (Path target : targets.keySet()) {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw command.wrongCall(target + " is a folder or a device. Name a file.");
      } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !overwrite) {
        throw command.wrongCall(target + " exists already. Add --overwrite to replace it.");
      }
    }
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Content> target : targets.entrySet()) {
        Path folder =
            Files.createDirectories(requireNonNull(target.getKey().toAbsolutePath().getParent()));
        Path draft =
            folder.resolve(
                ".wellread-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        drafts.put(draft, target.getKey());
        draft.toFile().deleteOnExit();
        try (OutputStream out = open(draft)) {
          target.getValue().writeTo(out);
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(
            draft.getKey(),
            draft.getValue(),
            overwrite ? new CopyOption[] {StandardCopyOption.ATOMIC_MOVE} : new CopyOption[0]);
      }
    } catch (FileSystemException e) {
      throw new IOException(
          path()
              + " cannot be written"
              + (e.getReason() == null ? "" : " (" + e.getReason() + ")")
              + ". Check the folder, the room on its disk, and your permission to write there.",
          e);
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static OutputStream open(Path draft) throws IOException {
    return new BufferedOutputStream(
        blaming(draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)));
  }

  /**
   * Java reports a full disk without a path. This stream adds the path, which tells a failure to
   * write from a failure to make the content.
   */
  static OutputStream blaming(Path file, OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        try {
          out.write(bytes, start, length);
        } catch (IOException e) {
          throw new FileSystemException(file.toString(), null, e.getMessage());
        }
      }
    };
  }
}
