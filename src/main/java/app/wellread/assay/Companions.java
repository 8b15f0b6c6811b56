package app.wellread.assay;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The other files that hold a plate's readings, and how they compare with its open report.
 *
 * @param compared how many of the report's values at least one of them shares
 * @param differing how many of those differ
 */
@Internal
public record Companions(
    List<Export> exports, int compared, int differing, List<Finding> findings) {
  public static final Companions NONE = new Companions(List.of(), 0, 0, List.of());

  /** A report or a grid of intensities, as written. */
  public record Export(String fileName, String text) {}

  public Companions {
    exports = List.copyOf(exports);
    findings = List.copyOf(findings);
  }

  /** The outcome in a sentence; empty where there was nothing to compare. */
  public Optional<String> sentence() {
    String values = String.format(Locale.ROOT, "%,d value%s.", compared, compared == 1 ? "" : "s");
    if (compared == 0) {
      return Optional.empty();
    }
    return Optional.of(
        differing == 0
            ? "Agrees with Q-View's own export in all " + values
            : String.format(Locale.ROOT, "Differs from Q-View's own export in %,d of ", differing)
                + values);
  }
}
