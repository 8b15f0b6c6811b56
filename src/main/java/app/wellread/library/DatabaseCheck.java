package app.wellread.library;

import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Looks for damage in a library's database: in its pages, and in the studies that it holds. */
record DatabaseCheck(Sql sql) {
  List<Damage> run() throws IOException {
    List<Damage> found = new ArrayList<>();
    sql.texts("PRAGMA integrity_check").stream()
        .filter(line -> !line.equals("ok"))
        .forEach(line -> found.add(new Damage(Schema.FILE, "The database is damaged: " + line)));
    sql.texts("PRAGMA foreign_key_check").stream()
        .distinct()
        .forEach(
            table ->
                found.add(
                    new Damage(table, "The table " + table + " has rows that belong to nothing.")));
    found.addAll(new Parts(sql).damage());
    for (String id : sql.texts("SELECT id FROM study")) {
      try {
        SavedParts.study(new Parts(sql).of(id, Integer.MAX_VALUE));
      } catch (IOException e) {
        for (String name : sql.texts("SELECT name FROM study WHERE id = ?", id)) {
          found.add(
              new Damage(
                  id, "The study “" + name + "” (" + id + ") does not open. " + e.getMessage()));
        }
      }
    }
    return found;
  }
}
