package app.wellread.assay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the wells of a grid of intensities, which names no sample, into the template's groups. */
final class GridGroups {
  private GridGroups() {}

  /** A well that the template leaves without a name was not used, and is left out. */
  static List<WellGroup> of(List<WellGroup> wells, Template template) {
    Map<Template.Assignment, List<ReportRow>> rows = new LinkedHashMap<>();
    for (WellGroup well : wells) {
      ReportRow row = well.rows().get(0);
      Template.Assignment planned = template.at(row.wells().get(0));
      if (planned.sampleId() != null) {
        List<ReportRow> replicates = rows.computeIfAbsent(planned, same -> new ArrayList<>());
        replicates.add(
            new ReportRow(
                ReportRow.Label.intensity(replicates.size() + 1), row.wells(), "", row.readings()));
      }
    }
    return rows.isEmpty()
        ? wells
        : rows.entrySet().stream().map(group -> group(group.getKey(), group.getValue())).toList();
  }

  private static WellGroup group(Template.Assignment planned, List<ReportRow> rows) {
    String sample = requireNonNull(planned.sampleId());
    Double dilution = planned.dilution();
    String name = dilution == null ? sample : sample + " (1:" + Numbers.exact(dilution) + ")";
    return new WellGroup(
        name, sample, dilution, rows, WellType.guess(sample), WellGroup.TypeSource.NAME);
  }
}
