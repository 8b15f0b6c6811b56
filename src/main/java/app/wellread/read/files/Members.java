package app.wellread.read.files;

import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.read.Batch;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for files that came in a folder or a zip, where a file of another kind is no error. */
public final class Members {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(?:.*/)?(?:__MACOSX/.*|\\.[^/.][^/]*|~\\$[^/]*|Thumbs\\.db|desktop\\.ini|[^/]*\\.(?:tiff?|png|jpe?g|gif|bmp|pdf|docx?|pptx?|lnk|exe|rds))");
  private static final Pattern OURS =
      Pattern.compile("(?is).*\\.(?:q-view|csv|tsv|xlsx?|xlsm|json|zip)");

  private Members() {}

  /**
   * Holds the paths of a folder's files, each with the folder's name in front, against the limits.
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

  /**
   * Deals with a file that holds neither a plate nor a template. One that was named on its own,
   * claims to be a project, or is a damaged file of our kinds must not go missing quietly.
   */
  public static void refuse(ReadException cause, String path, Path file, Batch batch)
      throws IOException {
    String name = new InputFile(path, "").name();
    boolean namedAsProject = name.toLowerCase(Locale.ROOT).endsWith(".q-view");
    if (cause.kind() == ReadException.Kind.WRONG_KIND
        && !namedAsProject
        && batch.tookTable(file, path, cause)) {
      return;
    }
    if (name.equals(path)
        || namedAsProject
        || (cause.kind() != ReadException.Kind.WRONG_KIND && OURS.matcher(name).matches())) {
      batch.failed(cause, file, path);
    } else {
      batch.passedOver(name);
    }
  }
}
