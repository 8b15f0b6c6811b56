package app.wellread.read.files;

import app.wellread.assay.Limits;
import app.wellread.read.Batch;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads a folder with its subfolders, in order of name. Links to other folders are not followed.
 */
public final class Folder {
  private Folder() {}

  public static void read(Path folder, String name, Batch batch) throws IOException {
    List<Path> files = new ArrayList<>();
    try {
      list(folder, 0, files, batch);
    } catch (ReadException e) {
      throw e.in(name);
    }
    for (Path file : files) {
      String path =
          name + "/" + folder.relativize(file).toString().replace(File.separatorChar, '/');
      PlateReader.readAll(isNamedByString(file) ? file : copy(file, batch), path, batch);
    }
    if (files.isEmpty()) {
      throw empty().in(name);
    }
  }

  private static void list(Path folder, int depth, List<Path> files, Batch batch)
      throws ReadException {
    if (depth > Limits.FOLDER_DEPTH) {
      throw tooLarge(Limits.FOLDER_DEPTH + " levels of subfolders");
    }
    for (Path entry : entries(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !name.startsWith(".")
          && !name.equals("__MACOSX")) {
        list(entry, depth + 1, files, batch);
      } else if (Members.isLitter(name) || !Files.isRegularFile(entry)) {
        batch.passedOver(name);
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

  private static Path copy(Path file, Batch batch) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return batch.store(in);
    }
  }
}
