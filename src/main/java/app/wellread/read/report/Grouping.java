package app.wellread.read.report;

import static app.wellread.assay.WellGroup.UNNAMED;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import app.wellread.read.ReadException;
import app.wellread.read.text.Findings;
import app.wellread.read.text.MangledIds;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which well group each row belongs to. */
final class Grouping {

  private final CellReader cells;
  private final Findings findings;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, List<Draft>> byName = new HashMap<>();
  private @Nullable Draft current;

  private static final class Draft {
    final String name;
    final CellReader.Name parts;
    final List<ReportRow> rows = new ArrayList<>();
    final Set<Well> wells = new LinkedHashSet<>();

    final Set<Integer> replicates = new HashSet<>();

    /** Whether a row has listed all the group's wells. */
    boolean listed;

    Draft(String name, CellReader.Name parts) {
      this.name = name;
      this.parts = parts;
    }

    boolean shares(ReportRow row) {
      return !Collections.disjoint(wells, row.wells());
    }

    /** Whether the row's wells are the group's, or it is a replicate that the group still lacks. */
    boolean takes(ReportRow row) {
      Integer replicate = row.label().replicate();
      return row.wells().isEmpty()
          || wells.isEmpty()
          || shares(row)
          || (replicate != null
              && !listed
              && !replicates.isEmpty()
              && !replicates.contains(replicate));
    }

    /** Whether the row could be one more well of a group that gives its wells in bare rows. */
    boolean mayTake(ReportRow row) {
      return !listed
          && replicates.isEmpty()
          && row.isSingleWell()
          && rows.stream().anyMatch(own -> own.label().equals(row.label()));
    }

    void add(ReportRow row) {
      rows.add(row);
      wells.addAll(row.wells());
      listed |= row.wells().size() > 1;
      if (row.label().replicate() != null && !row.wells().isEmpty()) {
        replicates.add(row.label().replicate());
      }
    }
  }

  Grouping(CellReader cells, Findings findings) {
    this.cells = cells;
    this.findings = findings;
  }

  /** No row that follows continues the group before it. */
  void endGroup() {
    current = null;
  }

  /** How many runs of rows had no name and fitted no group. */
  int orphans() {
    return byName.getOrDefault(UNNAMED, List.of()).size();
  }

  boolean inGroup() {
    return current != null;
  }

  /**
   * Adds a row under its own name or, if that is empty, to the group above.
   *
   * @return the sample that the row now belongs to
   */
  String add(String name, ReportRow row, int line) throws ReadException {
    Draft draft = name.isEmpty() ? current : named(name, row, line);
    if (draft != null && !draft.takes(row) && draft.mayTake(row)) {
      String message =
          "Line "
              + line
              + " has no group name and no replicate number. It is taken as another well of the"
              + " group above; check that no name was deleted.";
      findings.add(
          Finding.warning(Check.MALFORMED_ROW, message).at(draft.parts.sampleId(), row.wells()));
    } else if (draft == null || !draft.takes(row)) {
      draft = start(UNNAMED, line);
      String message =
          "The rows from line "
              + line
              + " on have no group name and do not fit the group above, so they are kept apart as "
              + UNNAMED
              + ". Was a row deleted or moved?";
      findings.add(Finding.error(Check.MALFORMED_ROW, message).at(UNNAMED, row.wells()));
    }
    draft.add(row);
    current = draft;
    return draft.parts.sampleId();
  }

  /**
   * A name that comes again continues its group if the wells allow that; else it heads a new one.
   */
  private Draft named(String name, ReportRow row, int line) throws ReadException {
    List<Draft> same = byName.getOrDefault(name, List.of());
    for (Draft draft : same) {
      if (draft.shares(row)) {
        return draft;
      }
    }
    return same.isEmpty() || !same.get(same.size() - 1).takes(row)
        ? start(name, line)
        : same.get(same.size() - 1);
  }

  private Draft start(String name, int line) throws ReadException {
    if (drafts.size() >= Limits.GROUPS) {
      throw ReadException.tooMany("well groups", Limits.GROUPS);
    }
    Draft draft = new Draft(name, cells.split(name, line));
    drafts.add(draft);
    byName.computeIfAbsent(name, key -> new ArrayList<>()).add(draft);
    return draft;
  }

  List<WellGroup> groups() {
    List<WellGroup> groups = new ArrayList<>();
    for (Draft draft : drafts) {
      checkName(draft);
      groups.add(
          new WellGroup(
              draft.name,
              draft.parts.sampleId(),
              draft.parts.dilution(),
              draft.rows,
              WellType.SAMPLE,
              WellGroup.TypeSource.NAME));
    }
    return GroupTypes.of(groups);
  }

  private void checkName(Draft draft) {
    String sample = draft.parts.sampleId();
    List<Draft> same = byName.getOrDefault(draft.name, List.of());
    if (same.size() > 1 && same.get(0).equals(draft) && !draft.name.equals(UNNAMED)) {
      String message =
          same.size()
              + " groups are named "
              + Text.quote(draft.name)
              + ". They are kept apart and never averaged together; check whether they are one"
              + " sample.";
      List<Well> wells = same.stream().flatMap(each -> each.wells.stream()).distinct().toList();
      findings.add(Finding.warning(Check.DUPLICATE_NAME, message).at(sample, wells));
    }
    if (Text.isError(sample)) {
      String message = "This name is a spreadsheet's error. " + Text.RECALCULATE;
      findings.add(Finding.warning(Check.UNREADABLE, message).at(sample, List.copyOf(draft.wells)));
    }
    MangledIds.check(sample, List.copyOf(draft.wells), "report", findings);
  }
}
