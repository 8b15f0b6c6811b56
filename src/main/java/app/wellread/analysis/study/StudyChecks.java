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

/**
 * What only the comparison of plates shows: one analyte in two units or under two names, and one
 * plate in two images.
 */
public final class StudyChecks {
  private final Map<PlateAnalysis, List<Concern>> found = new HashMap<>();
  private final Map<String, Analyte> firstByName = new HashMap<>();
  private final Map<String, Analyte> firstByLooseName = new HashMap<>();
  private final Map<List<Object>, Plate> firstByIdentity = new HashMap<>();

  private final FinalNames names;

  private StudyChecks(FinalNames names) {
    this.names = names;
  }

  /** {@code plates} is in run order, and the later of two plates gets the concern. */
  public static Map<PlateAnalysis, List<Concern>> of(List<PlateAnalysis> plates, FinalNames names) {
    StudyChecks checks = new StudyChecks(names);
    for (PlateAnalysis plate : plates) {
      plate.plate().analytes().forEach(analyte -> checks.compare(plate, analyte));
      checks.repeated(plate);
    }
    return checks.found;
  }

  private void add(PlateAnalysis plate, Concern concern) {
    found.computeIfAbsent(plate, key -> new ArrayList<>()).add(concern);
  }

  /** What the analyte sheet has joined is no longer in doubt. */
  private void compare(PlateAnalysis plate, Analyte own) {
    Analyte analyte = names.of(own).analyte();
    Analyte namesake = firstByName.computeIfAbsent(analyte.name(), name -> analyte);
    if (!namesake.isSameAs(analyte)) {
      add(plate, Concern.of(new StudyCause.MixedUnits(analyte.unit(), namesake.unit())).about(own));
    }
    String similar = firstByLooseName.computeIfAbsent(analyte.looseName(), name -> analyte).name();
    // Two names on one panel are two analytes, however alike they are.
    if (plate.plate().analytes().stream()
        .noneMatch(other -> names.of(other).analyte().name().equals(similar))) {
      add(plate, Concern.of(new StudyCause.SimilarAnalytes(analyte.name(), similar)).about(own));
    }
  }

  private void repeated(PlateAnalysis plate) {
    Plate twin =
        identity(plate.plate())
            .map(key -> firstByIdentity.putIfAbsent(key, plate.plate()))
            .orElse(null);
    if (twin != null && !Preamble.IMAGE.of(twin).equals(Preamble.IMAGE.of(plate.plate()))) {
      add(plate, Concern.of(new StudyCause.RepeatedPlate(twin.name())));
    }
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
