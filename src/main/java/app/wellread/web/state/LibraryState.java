package app.wellread.web.state;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.intake.StoredFile;
import app.wellread.library.KeptStudy;
import app.wellread.library.Signature;
import app.wellread.library.SignedResults;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kept study as it was last read from the library, or written to it.
 *
 * @param files its originals, by their SHA-256
 * @param signed null unless it stands as it was signed off
 * @param presentStep the number of the study's last step at that time
 */
public record LibraryState(
    KeptStudy kept,
    StudyAnalysis analysis,
    Map<String, StoredFile> files,
    @Nullable Signed signed,
    int presentStep) {

  /** A sign-off, with where this release differs from what was signed. */
  public record Signed(Signature signature, List<SignedResults.Difference> differences) {}

  /** Whether it is a state from the history. */
  public boolean isEarlier() {
    return kept.step().number() < presentStep;
  }
}
