package app.wellread.chart;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The map of a plate that is still to be run. */
public final class TemplateMaps {
  private TemplateMaps() {}

  public static PlateMap of(String title, Template template) {
    Map<String, String> labels =
        WellLabels.of(
            template.assignments().values().stream()
                .map(Template.Assignment::sampleId)
                .filter(Objects::nonNull)
                .toList());
    return new PlateMap(
        title,
        template.geometry(),
        template.geometry().wells().stream().map(well -> spot(template, well, labels)).toList(),
        PlateMaps.typeKeys(
            type ->
                template.assignments().values().stream()
                    .anyMatch(entry -> entry.type().equals(Optional.of(type)))),
        null);
  }

  private static PlateMap.Spot spot(Template template, Well well, Map<String, String> labels) {
    Template.Assignment entry = template.at(well);
    String name = entry.sampleId();
    WellType type = entry.type().orElse(null);
    if (name == null || type == null) {
      return PlateMap.Spot.empty(well);
    }
    Double dilution = entry.dilution();
    return new PlateMap.Spot(
        well,
        Palette.colour(type),
        Palette.letter(type),
        labels.getOrDefault(name, ""),
        false,
        false,
        List.of(
            well + " · " + name,
            type.title() + (dilution == null ? "" : ", " + Words.dilution(dilution))),
        template.assignments().keySet().stream()
            .filter(other -> template.at(other).equals(entry))
            .sorted()
            .toList());
  }
}
