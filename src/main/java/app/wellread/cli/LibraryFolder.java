package app.wellread.cli;

import app.wellread.library.Library;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which library a command is about. */
final class LibraryFolder {
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,6}) ?([KMGT])B");

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The library's folder. Default: WELLREAD_LIBRARY_DIR.")
  private @Nullable Path folder;

  Path folder(Subcommand command) {
    String usual = System.getenv("WELLREAD_LIBRARY_DIR");
    if (folder == null && (usual == null || usual.isBlank())) {
      throw command.wrongCall("Name the library with --dir, or with WELLREAD_LIBRARY_DIR.");
    }
    return folder == null ? Path.of(usual) : folder;
  }

  Library read(Subcommand command) throws IOException {
    return Library.read(folder(command));
  }

  Library create(Subcommand command) throws IOException {
    String cap = System.getenv("WELLREAD_LIBRARY_MAX_SIZE");
    if (cap == null) {
      return Library.create(folder(command), Library.USUAL_CAP);
    }
    Matcher size = SIZE.matcher(cap.strip());
    if (!size.matches()) {
      throw command.wrongCall("WELLREAD_LIBRARY_MAX_SIZE must be a size such as 500MB or 100GB.");
    }
    return Library.create(
        folder(command),
        Long.parseLong(size.group(1))
            << (10 * (1 + "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT)))));
  }
}
