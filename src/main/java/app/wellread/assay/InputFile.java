package app.wellread.assay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that went into a plate.
 *
 * @param path its name, behind the folders that it was dropped in, with forward slashes
 * @param sha256 in hexadecimal; empty where nothing will show it, and so it was not worked out
 * @param origin what the path starts from, such as a directory or one drop, with a slash at its
 *     end; empty if that is not known. It tells two folders of one name apart, and is never shown
 *     or saved.
 */
@Internal
public record InputFile(String path, String sha256, String origin) {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?i)["
              + " _-]*(?:auto_(?:all-parameters_)?report|raw-data-pixel|data-analysis-data|template)?\\.[^.]*$");

  public InputFile(String path, String sha256) {
    this(path, sha256, "");
  }

  /** A file that comes again keeps its place in the list, and takes the later origin. */
  static List<InputFile> union(List<InputFile> some, List<InputFile> more) {
    Map<InputFile, InputFile> all = new LinkedHashMap<>();
    Stream.concat(some.stream(), more.stream())
        .forEachOrdered(file -> all.put(new InputFile(file.path, file.sha256), file));
    return List.copyOf(all.values());
  }

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Empty for a file that was given on its own. */
  public String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** Equal for the files of one folder, and for all that were given on their own. */
  public String folderKey() {
    return folder().isEmpty() ? "" : origin + folder();
  }

  /** The name without what Q-View adds for each kind of export, which one plate's files share. */
  public String stem() {
    return ENDING.matcher(name()).replaceFirst("").toLowerCase(Locale.ROOT);
  }

  /**
   * The plates that this file most likely belongs to. Going up from the file's own folder, they are
   * the plates in or under the first folder that has any. If no folder has any, or the file was
   * given without a folder, all the plates are returned.
   */
  public List<Plate> owners(List<Plate> plates) {
    for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      List<Plate> found = under(origin + path.substring(0, end + 1), plates);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return plates;
  }

  public boolean hasPlateInItsFolder(List<Plate> plates) {
    return !under(folderKey(), plates).isEmpty();
  }

  /**
   * Like {@link #owners}, except that a file given without a folder gets only the plates in or
   * under its {@code origin}, and not all plates.
   */
  public List<Plate> neighbours(List<Plate> plates) {
    return folder().isEmpty() ? under(origin, plates) : owners(plates);
  }

  private static List<Plate> under(String folder, List<Plate> plates) {
    return plates.stream()
        .filter(
            plate ->
                plate.files().stream()
                    .anyMatch(file -> (file.origin + file.path).startsWith(folder)))
        .toList();
  }
}
