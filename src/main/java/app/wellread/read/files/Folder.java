package app.wellread.read.files;

import app.wellread.assay.Limits;
import app.wellread.read.ReadException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists a folder with its subfolders, in order of name. Links to other folders are not followed.
 */
public final class Folder {
  private Folder() {}

  static Members list(Path folder, String name, @Nullable Charset encoding, Member.Store store)
      throws IOException {
    List<Path> files = new ArrayList<>();
    List<String> litter = new ArrayList<>();
    list(folder, 0, files, litter);
    if (files.isEmpty()) {
      throw empty();
    }
    List<Member> members = new ArrayList<>();
    for (Path file : files) {
      String path =
          name + "/" + folder.relativize(file).toString().replace(File.separatorChar, '/');
      if (isNamedByString(file) || path.toLowerCase(Locale.ROOT).endsWith(".zip")) {
        Members inside =
            Members.of(isNamedByString(file) ? file : copy(file, store), path, encoding, store);
        members.addAll(inside.files());
        litter.addAll(inside.litter());
      } else {
        members.add(Member.of(path, later -> copy(file, later)));
      }
    }
    return new Members(members, litter);
  }

  private static void list(Path folder, int depth, List<Path> files, List<String> litter)
      throws ReadException {
    if (depth > Limits.FOLDER_DEPTH) {
      throw tooLarge(Limits.FOLDER_DEPTH + " levels of subfolders");
    }
    for (Path entry : entries(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !name.startsWith(".")
          && !name.equals("__MACOSX")) {
        list(entry, depth + 1, files, litter);
      } else if (Members.isLitter(name) || !Files.isRegularFile(entry)) {
        litter.add(name);
      } else if (files.add(entry) && files.size() > Limits.FOLDER_FILES) {
        throw tooLarge(Limits.FOLDER_FILES + " files");
      }
    }
  }

  private static List<Path> entries(Path folder) throws ReadException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new ReadException(
              ReadException.Kind.INACCESSIBLE,
              "listing a folder",
              "The folder "
                  + folder.getFileName()
                  + " cannot be read. Check that you have permission.")
          .because(e);
    }
  }

  static ReadException empty() {
    return ReadException.wrongKind("a folder with no plate in it", ReadException.DROP_INSTEAD);
  }

  public static ReadException tooLarge(String limit) {
    return new ReadException(
        ReadException.Kind.TOO_LARGE,
        "a folder",
        "This folder is over the limit of " + limit + ". Open a part of it.");
  }

  /**
   * Under an ASCII locale Java can list a file such as Prüfung.csv, but not open it by that name.
   */
  private static boolean isNamedByString(Path file) {
    return file.toFile().isFile();
  }

  private static Path copy(Path file, Member.Store store) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return store.copy(in);
    }
  }
}
