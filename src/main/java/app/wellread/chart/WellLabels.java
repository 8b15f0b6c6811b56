package app.wellread.chart;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Shortens the names on a plate to what fits a well, so that different names still differ. */
final class WellLabels {
  /** Two lines of a well. */
  private static final int LONGEST = 12;

  private WellLabels() {}

  /** The label of each name. */
  static Map<String, String> of(Collection<String> names) {
    Set<String> all = new LinkedHashSet<>(names);
    return all.stream().collect(toMap(name -> name, name -> label(name, all)));
  }

  /**
   * A number at the end is kept, as that of a series. Else the start is, or whichever part no other
   * name has.
   */
  private static String label(String name, Set<String> all) {
    int[] letters = name.codePoints().toArray();
    if (letters.length <= LONGEST) {
      return name;
    }
    int room = LONGEST - 1;
    String end = new String(letters, letters.length - room, room);
    if (all.stream().filter(other -> other.endsWith(end)).count() == 1
        && Character.isDigit(letters[letters.length - 1])) {
      return "…" + end;
    }
    String start = new String(letters, 0, room);
    if (all.stream().filter(other -> other.startsWith(start)).count() == 1) {
      return start + "…";
    }
    for (int from = letters.length - room; from > 0; from--) {
      String part = new String(letters, from, room);
      if (all.stream().filter(other -> other.contains(part)).count() == 1) {
        return "…" + part;
      }
    }
    return "…" + end;
  }
}
