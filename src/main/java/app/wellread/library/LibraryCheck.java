package app.wellread.library;

import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Looks for damage in a library. It makes no writer wait, and what a running server deletes
 * meanwhile is no damage.
 */
record LibraryCheck(Library library) {
  List<String> run() throws IOException {
    return except(Set.of());
  }

  /** A sentence on each thing that is damaged, apart from the files with these hashes. */
  List<String> except(Set<String> knownToBeLost) throws IOException {
    Sql sql = library.sql();
    List<String> found = new ArrayList<>();
    sql.texts("PRAGMA integrity_check").stream()
        .filter(line -> !line.equals("ok"))
        .forEach(line -> found.add("The database is damaged: " + line));
    sql.texts("PRAGMA foreign_key_check").stream()
        .distinct()
        .forEach(table -> found.add("The table " + table + " has rows that belong to nothing."));
    found.addAll(new Parts(sql).damage());
    for (String sha256 : sql.texts("SELECT sha256 FROM file")) {
      if (!knownToBeLost.contains(sha256)
          && !FileDamage.isSound(library.file(sha256))
          && library.holds(sha256)) {
        found.add(new FileDamage(library).describe(sha256));
      }
    }
    for (String id : sql.texts("SELECT id FROM study")) {
      try {
        SavedParts.study(new Parts(sql).of(id, Integer.MAX_VALUE));
      } catch (IOException e) {
        if (sql.number("SELECT count(*) FROM study WHERE id = ?", id) > 0) {
          found.add("The study " + id + " does not open. " + e.getMessage());
        }
      }
    }
    return found;
  }
}
