package app.wellread.analysis.study;

import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.WellGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What only the comparison of plates shows: mixed units, and one plate in two images. */
public final class StudyChecks {
  private StudyChecks() {}

  public static Map<PlateAnalysis, List<Concern>> of(List<PlateAnalysis> plates) {
    Map<PlateAnalysis, List<Concern>> found = new HashMap<>();
    BiConsumer<PlateAnalysis, Concern> add =
        (plate, concern) -> found.computeIfAbsent(plate, key -> new ArrayList<>()).add(concern);
    Map<String, Analyte> first = new HashMap<>();
    for (PlateAnalysis plate : plates) {
      for (Analyte analyte : plate.plate().analytes()) {
        Analyte other = first.computeIfAbsent(analyte.name(), name -> analyte);
        if (!other.isSameAs(analyte)) {
          add.accept(
              plate,
              Concern.of(new StudyCause.MixedUnits(analyte.unit(), other.unit())).about(analyte));
        }
      }
    }
    Map<List<Object>, Plate> earlier = new HashMap<>();
    for (PlateAnalysis plate : plates) {
      Plate twin =
          identity(plate.plate()).map(key -> earlier.putIfAbsent(key, plate.plate())).orElse(null);
      if (twin != null && !Preamble.IMAGE.of(twin).equals(Preamble.IMAGE.of(plate.plate()))) {
        add.accept(plate, Concern.of(new StudyCause.RepeatedPlate(twin.name())));
      }
    }
    return found;
  }

  /**
   * The names of the project, the plate and its groups; empty where the report does not name the
   * first two.
   */
  private static Optional<List<Object>> identity(Plate plate) {
    List<String> groups = plate.groups().stream().map(WellGroup::name).toList();
    return Preamble.PROJECT
        .of(plate)
        .flatMap(project -> Preamble.PLATE.of(plate).map(name -> List.of(project, name, groups)));
  }
}
