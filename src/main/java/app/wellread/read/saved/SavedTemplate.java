package app.wellread.read.saved;

import app.wellread.assay.Geometry;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.read.saved.SavedFile.MayLack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A plate's template, well by well. */
record SavedTemplate(
    String fileName, int rows, int columns, List<Entry> wells, List<SavedFinding> findings) {
  record Entry(
      String well,
      @MayLack @Nullable String sampleId,
      @MayLack @Nullable String groupType,
      @MayLack @Nullable Double dilution) {}

  static SavedTemplate of(Template template) {
    List<Entry> wells = new ArrayList<>();
    new TreeMap<>(template.assignments())
        .forEach(
            (well, planned) ->
                wells.add(
                    new Entry(
                        well.label(),
                        planned.sampleId(),
                        planned.groupType(),
                        planned.dilution())));
    return new SavedTemplate(
        template.fileName(),
        template.geometry().rows(),
        template.geometry().columns(),
        wells,
        SavedFinding.of(template.findings()));
  }

  Template template() {
    Map<Well, Template.Assignment> assignments = new HashMap<>();
    for (Entry entry : wells) {
      if (entry.dilution() != null && !(entry.dilution() > 1e-9 && entry.dilution() < 1e100)) {
        throw new IllegalArgumentException("A dilution is out of range.");
      }
      assignments.put(
          SavedFile.well(entry.well()),
          new Template.Assignment(entry.sampleId(), entry.groupType(), entry.dilution()));
    }
    return new Template(
        fileName, new Geometry(rows, columns), assignments, SavedFinding.findings(findings));
  }
}
