package app.wellread.library;

import app.wellread.assay.Source;
import java.io.IOException;
import java.time.Instant;

/** Deletes studies and brings them back, for their owner alone. */
public record Bin(Studies studies) {
  public void put(KeptStudy last) throws IOException {
    studies.writer().settle(last, "Moved it to the bin", "binned_at", Source.now().toString());
  }

  public void restore(String id) throws IOException {
    Sql sql = studies.library().sql();
    sql.writing(
        () -> {
          sql.run("UPDATE study SET binned_at = NULL WHERE id = ?", binned(id));
          return studies
              .writer()
              .note(
                  studies.find(id), "Brought it back from the bin", studies.person().name(), false);
        });
  }

  /**
   * Deletes a study that is in the bin for good, with the files that no other study holds. Returns
   * how many of those could not be deleted yet.
   */
  public int erase(String id) throws IOException {
    Sql sql = studies.library().sql();
    sql.writing(
        () -> {
          sql.run("DELETE FROM study WHERE id = ?", binned(id));
          return id;
        });
    return new Sweep(studies.library()).run(Instant.now());
  }

  private String binned(String id) throws IOException {
    return studies.inBin().stream()
        .map(KeptStudy::id)
        .filter(id::equals)
        .findFirst()
        .orElseThrow(Studies::noSuchStudy);
  }
}
