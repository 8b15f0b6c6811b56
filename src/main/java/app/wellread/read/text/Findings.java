package app.wellread.read.text;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a reader's findings, and keeps a file with a fault in every cell from flooding them. */
public final class Findings {
  private static final int MAX_OF_A_KIND = 500;

  private final Set<Finding> kept = new LinkedHashSet<>();
  private final Map<Check, Integer> counts = new EnumMap<>(Check.class);

  public void add(Finding finding) {
    if (!kept.contains(finding)
        && counts.merge(finding.check(), 1, Integer::sum) <= MAX_OF_A_KIND) {
      kept.add(finding);
    }
  }

  public List<Finding> list() {
    List<Finding> all = new ArrayList<>(kept);
    counts.forEach(
        (check, count) -> {
          if (count > MAX_OF_A_KIND) {
            all.add(
                Finding.error(
                    check,
                    (count - MAX_OF_A_KIND)
                        + " more findings of this kind are not listed. Export the file again from"
                        + " Q-View."));
          }
        });
    return all;
  }
}
