package app.wellread.library;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks for damage in a library. It makes no writer wait, and what a running server deletes
 * meanwhile is no damage.
 */
record LibraryCheck(Library library) {
  List<Damage> run() throws IOException {
    List<Damage> found = new ArrayList<>(new DatabaseCheck(library.sql()).run());
    for (String sha256 : library.sql().texts("SELECT sha256 FROM file")) {
      if (!FileDamage.isSound(library.file(sha256)) && library.holds(sha256)) {
        found.add(new FileDamage(library).describe(sha256));
      }
    }
    return found;
  }
}
