package app.wellread.library;

import app.wellread.assay.Study;
import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Numbers a study's versions. A state is the version that was signed off with the same work in it,
 * whenever that was. Any other state belongs to the version after the last signed one.
 */
record Versions(Sql sql, String study) {
  record Numbered(int version, boolean signed) {}

  static final Numbered FIRST = new Numbered(1, false);

  private record SignedVersion(int version, int step) {}

  /**
   * {@code changedSlots} are the parts in which {@code next} may differ from the study's last step.
   */
  Numbered of(Study next, Set<String> changedSlots) throws IOException {
    List<SignedVersion> signOffs =
        sql.list(
            "SELECT version, min(number) FROM step WHERE study = ? AND signed GROUP BY version"
                + " ORDER BY version DESC",
            row -> new SignedVersion(row.getInt(1), row.getInt(2)),
            study);
    for (SignedVersion signed : signOffs) {
      Set<String> slots = new HashSet<>(changedSlots);
      slots.addAll(
          sql.texts(
              "SELECT DISTINCT slot FROM part WHERE study = ? AND step > ?", study, signed.step()));
      if (SavedParts.hasSameWork(new Parts(sql).of(study, signed.step()), next, slots)) {
        return new Numbered(signed.version(), true);
      }
    }
    return signOffs.isEmpty() ? FIRST : new Numbered(signOffs.get(0).version() + 1, false);
  }
}
