package app.wellread.assay;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A file that went into a plate.
 *
 * @param path its name, behind the folders that it was dropped in, with forward slashes
 * @param sha256 in hexadecimal; empty where nothing will show it, and so it was not worked out
 */
@Internal
public record InputFile(String path, String sha256) {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?i)["
              + " _-]*(?:auto_(?:all-parameters_)?report|raw-data-pixel|data-analysis-data|template)?\\.[^.]*$");

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** The name without what Q-View adds for each kind of export, which one plate's files share. */
  public String stem() {
    return ENDING.matcher(name()).replaceFirst("").toLowerCase(Locale.ROOT);
  }
}
