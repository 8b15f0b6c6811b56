package app.wellread.read.files;

import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files of a folder or a zip, or one file on its own.
 *
 * @param files in order of name. What cannot be listed is among them, as a file that does not open
 * @param litter the names of those that are not worth reading
 */
public record Members(List<Member> files, List<String> litter) {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(?:.*/)?(?:__MACOSX/.*|\\.[^/.][^/]*|~\\$[^/]*|Thumbs\\.db|desktop\\.ini|[^/]*\\.(?:tiff?|png|jpe?g|gif|bmp|pdf|docx?|pptx?|lnk|exe|rds))");

  /**
   * Lists a file, a folder or a zip.
   *
   * @param path its name, behind the folders that it came in
   * @param encoding of the names in a zip that are not Unicode; null to guess it
   */
  public static Members of(Path file, String path, @Nullable Charset encoding, Member.Store store) {
    try {
      if (Files.isDirectory(file)) {
        return Folder.list(file, new InputFile(path, "").name(), encoding, store);
      }
      return isZip(file)
          ? Archive.list(file, path, encoding)
          : only(Member.of(path, unused -> file));
    } catch (IOException e) {
      String name = Files.isDirectory(file) ? new InputFile(path, "").name() : path;
      return only(Member.unreadable(path, FileReader.explain(e, file).in(name)));
    }
  }

  private static Members only(Member member) {
    return new Members(List.of(member), List.of());
  }

  public static boolean isZip(Path file) {
    try {
      return FileKind.of(file) == FileKind.ZIP;
    } catch (IOException e) {
      // Reading it as a single file gives the reason.
      return false;
    }
  }

  /**
   * Checks a folder against the limits on its number of files and its depth. Each path starts with
   * the folder's name.
   *
   * @throws ReadException if a limit is exceeded, or no file is worth reading
   */
  public static void checkFolder(List<String> paths) throws ReadException {
    List<String> wanted = paths.stream().filter(path -> !isLitter(path)).toList();
    if (wanted.size() > Limits.FOLDER_FILES) {
      throw Folder.tooLarge(Limits.FOLDER_FILES + " files");
    } else if (wanted.stream()
        .anyMatch(path -> path.chars().filter(c -> c == '/').count() > Limits.FOLDER_DEPTH + 1)) {
      throw Folder.tooLarge(Limits.FOLDER_DEPTH + " levels of subfolders");
    } else if (wanted.isEmpty()) {
      throw Folder.empty();
    }
  }

  /** Whether the name alone shows that the file is not worth reading. */
  public static boolean isLitter(String path) {
    return LITTER.matcher(path).matches();
  }
}
