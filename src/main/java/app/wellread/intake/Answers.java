package app.wellread.intake;

import app.wellread.assay.Study;
import app.wellread.read.folder.LooseTemplate;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What has been decided before the files are read, so that it is neither guessed nor asked.
 *
 * @param encoding of text that is not Unicode; null to guess it. With one, a file that the open
 *     study already has is read again, and takes the place of its earlier reading
 * @param apart the pairs of plates, by name, that the user has said are two
 */
public record Answers(
    @Nullable Charset encoding, Set<Set<String>> apart, Defaults defaults, Listing listing) {
  /** When a sample sheet becomes the list of the samples that the study is to run. */
  public enum Listing {
    NEVER,
    IF_ALONE,
    ALWAYS
  }

  public Answers(@Nullable Charset encoding, Set<Set<String>> apart, Defaults defaults) {
    this(encoding, apart, defaults, Listing.NEVER);
  }

  public static final Answers NONE = new Answers(null, Set.of(), Placed::study);

  /**
   * The server's defaults or a command's options. They come after the plates, and before the edits.
   */
  public interface Defaults {
    Study applyTo(Placed placed) throws IOException;
  }

  /**
   * The study once all plates are in.
   *
   * @param fresh the names of the new plates, apart from those that came with their user's own
   *     choices
   * @param templates all that came
   * @param unplaced those of them that no plate has taken
   */
  public record Placed(
      Study study,
      Set<String> fresh,
      List<LooseTemplate> templates,
      List<LooseTemplate> unplaced) {}
}
