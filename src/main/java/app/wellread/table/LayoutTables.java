package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of what is on the plate. */
final class LayoutTables {
  private LayoutTables() {}

  private record Occupied(Well well, Optional<WellGroup> group) {
    <T> @Nullable T get(Function<WellGroup, @Nullable T> field) {
      return group.map(field).orElse(null);
    }
  }

  private record Planned(Well well, Template.Assignment entry) {}

  static Table analytes(String name, StudyAnalysis study) {
    return new Columns<Analyte>()
        .integer("spot_number", "Spot", Analyte::spot)
        .analyte(analyte -> analyte)
        .number("lod", "LOD", analyte -> analyte.limit(Analyte.Limit.LOD))
        .number("lloq", "LLOQ", analyte -> analyte.limit(Analyte.Limit.LLOQ))
        .number("uloq", "ULOQ", analyte -> analyte.limit(Analyte.Limit.ULOQ))
        .number(
            "assay_control_low",
            "Control range from",
            analyte -> analyte.limit(Analyte.Limit.CONTROL_LOW))
        .number(
            "assay_control_high",
            "Control range to",
            analyte -> analyte.limit(Analyte.Limit.CONTROL_HIGH))
        .perPlate(name, study, analysed -> analysed.plate().report().analytes().stream());
  }

  static Table models(String name, StudyAnalysis study) {
    return new Columns<Analyte>()
        .integer("spot_number", "Spot", Analyte::spot)
        .text("analyte", "Analyte", Analyte::name)
        .text("regression_model", "Regression model", Analyte::model)
        .perPlate(
            name,
            study,
            analysed -> {
              List<Analyte> analytes = analysed.plate().report().analytes();
              return analytes.stream().anyMatch(analyte -> analyte.model() != null)
                  ? analytes.stream()
                  : Stream.empty();
            });
  }

  static Table groups(String name, StudyAnalysis study) {
    Columns<WellGroup> columns = new Columns<WellGroup>().group(group -> group);
    for (WellType type : WellType.values()) {
      columns.bool("is_" + type.id(), type.title(), group -> group.type() == type);
    }
    return columns
        .type(WellGroup::type)
        .text("type_source", "Type from", group -> group.typeSource().id())
        .perPlate(name, study, analysed -> analysed.plate().groups().stream());
  }

  static Table plate(String name, StudyAnalysis study) {
    return new Columns<Occupied>()
        .position(Occupied::well)
        .text("well_group", "Group", well -> well.get(WellGroup::name))
        .text("sample_id", "Sample", well -> well.get(WellGroup::sampleId))
        .type(well -> well.get(WellGroup::type))
        .number("dilution", "Dilution", well -> well.get(WellGroup::dilution))
        .perPlate(
            name,
            study,
            analysed ->
                analysed.plate().geometry().wells().stream()
                    .map(well -> new Occupied(well, analysed.plate().groupAt(well))));
  }

  static Table template(String name, StudyAnalysis study) {
    return new Columns<Planned>()
        .position(Planned::well)
        .text("sample_id", "Sample", well -> well.entry().sampleId())
        .text("group_type", "Type", well -> well.entry().groupType())
        .number("dilution", "Dilution", well -> well.entry().dilution())
        .perPlate(
            name,
            study,
            analysed -> {
              Template template = analysed.plate().choices().template();
              return template == null
                  ? Stream.empty()
                  : template.geometry().wells().stream()
                      .map(well -> new Planned(well, template.at(well)));
            });
  }
}
