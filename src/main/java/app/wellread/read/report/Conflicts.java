package app.wellread.read.report;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Statistic;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds cells that a report gives twice with different values, and never chooses between them. */
final class Conflicts {
  private static final int MAX_SHOWN = 6;

  private final List<Analyte> analytes;
  private final Findings findings;
  private final Map<Subject, List<ReportRow>> copies = new HashMap<>();
  private final Map<Subject, List<Reading>> resolved = new HashMap<>();

  /**
   * What a row gives a value for. A well's own reading is one subject, whichever group claims it.
   */
  private record Subject(@Nullable Integer group, String what, List<Well> wells) {
    static Subject of(int group, ReportRow row) {
      Measure measure = row.label().measure();
      boolean ofWell =
          row.isSingleWell()
              && row.wells().size() == 1
              && (measure == Measure.INTENSITY || measure == Measure.CONCENTRATION);
      // A bare concentration is the group's result, and may share its well with a replicate.
      boolean bare =
          measure == Measure.CONCENTRATION && row.label().statistic() == Statistic.REDUCED;
      return ofWell && !bare
          ? new Subject(null, measure.name(), row.wells())
          : new Subject(ofWell ? null : group, row.label().text(), row.wells());
    }
  }

  private Conflicts(List<Analyte> analytes, Findings findings) {
    this.analytes = analytes;
    this.findings = findings;
  }

  /** The groups with exact repeats folded into one row, and every disagreement flagged. */
  static List<WellGroup> resolve(
      List<WellGroup> groups, List<Analyte> analytes, Findings findings) {
    Conflicts conflicts = new Conflicts(analytes, findings);
    Map<Well, WellGroup> owners = new HashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      WellGroup group = groups.get(i);
      for (ReportRow row : group.rows()) {
        conflicts.copies.computeIfAbsent(Subject.of(i, row), subject -> new ArrayList<>()).add(row);
      }
      for (Well well : group.wells()) {
        WellGroup owner = owners.putIfAbsent(well, group);
        if (owner != null) {
          findings.add(listedTwice(owner, group).at(group.sampleId(), List.of(well)));
        }
      }
    }
    return IntStream.range(0, groups.size())
        .mapToObj(i -> conflicts.resolve(i, groups.get(i)))
        .toList();
  }

  private static Finding listedTwice(WellGroup first, WellGroup second) {
    return Finding.error(
        Check.CONFLICT,
        "This well is listed under both "
            + Text.quote(first.name())
            + " and "
            + Text.quote(second.name())
            + ". Check in Q-View which sample it held.");
  }

  private WellGroup resolve(int index, WellGroup group) {
    Set<Subject> seen = new HashSet<>();
    List<ReportRow> rows = new ArrayList<>();
    for (ReportRow row : group.rows()) {
      Subject subject = Subject.of(index, row);
      List<ReportRow> all = copies.getOrDefault(subject, List.of());
      if (all.size() == 1) {
        rows.add(row);
      } else if (seen.add(subject)) {
        List<Reading> readings =
            resolved.computeIfAbsent(
                subject,
                key -> analytes.stream().map(analyte -> merge(all, analyte, group)).toList());
        String codes =
            all.stream()
                .map(ReportRow::errorCodes)
                .filter(code -> !code.isEmpty())
                .distinct()
                .limit(MAX_SHOWN)
                .collect(joining("; "));
        rows.add(new ReportRow(row.label(), row.wells(), codes, readings));
      }
    }
    return new WellGroup(
        group.name(), group.sampleId(), group.dilution(), rows, group.type(), group.typeSource());
  }

  private Reading merge(List<ReportRow> rows, Analyte analyte, WellGroup group) {
    Reading first = rows.get(0).reading(analyte);
    if (rows.stream().allMatch(row -> row.reading(analyte).agreesWith(first))) {
      return first;
    }
    String values =
        rows.stream()
            .map(row -> row.reading(analyte).raw())
            .distinct()
            .limit(MAX_SHOWN)
            .collect(joining(" | "));
    findings.add(
        Finding.error(
                Check.CONFLICT,
                rows.get(0).label().text()
                    + " is given more than once, as "
                    + Text.quote(values)
                    + ", so it is left empty. Export the report again from Q-View.")
            .at(group.sampleId(), rows.get(0).wells())
            .about(analyte.name()));
    return Reading.flagged(values, Flag.CONFLICT);
  }
}
