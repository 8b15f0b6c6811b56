package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Statistic;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The layer between the report and the judgement. Every rule asks it, and never the report, what a
 * group is called, what type it has and which wells count.
 */
public final class EditedPlate {
  private final Plate plate;
  private final List<Group> groups = new ArrayList<>();
  private final Map<Well, Group> groupsByWell = new HashMap<>();

  EditedPlate(Plate plate) {
    this.plate = plate;
    for (WellGroup reported : plate.groups()) {
      Group group =
          new Group(
              groups.size(), reported, reported.sampleId(), reported.type(), reported.dilution());
      groups.add(group);
      group.wells().forEach(well -> groupsByWell.putIfAbsent(well, group));
    }
  }

  public Plate plate() {
    return plate;
  }

  /** In report order. */
  public List<Group> groups() {
    return Collections.unmodifiableList(groups);
  }

  public List<Group> groups(WellType type) {
    return groups.stream().filter(group -> group.type() == type).toList();
  }

  /** In the order that people want them: samples, controls, blanks and calibrators. */
  public List<Group> samplesFirst() {
    return Stream.of(WellType.SAMPLE, WellType.CONTROL, WellType.NEGATIVE, WellType.STANDARD)
        .flatMap(type -> groups(type).stream())
        .toList();
  }

  public Optional<Group> groupAt(Well well) {
    return Optional.ofNullable(groupsByWell.get(well));
  }

  double threshold(Threshold threshold) {
    return plate.choices().thresholds().get(threshold);
  }

  boolean isSaturated(Reading signal) {
    Double number = signal.measured();
    return number != null && number >= threshold(Threshold.SATURATION);
  }

  public boolean isExcluded(Well well, Analyte analyte) {
    return plate
        .choices()
        .curves()
        .exclusions()
        .contains(new CurveOptions.Exclusion(analyte.name(), well));
  }

  /** The control's own range if the report gives one, else the analyte's. */
  Bounds controlRange(Group control, Analyte analyte) {
    return new Bounds(
        ownLimit(control, Measure.CONTROL_LOW, analyte)
            .orElse(analyte.limit(Analyte.Limit.CONTROL_LOW)),
        ownLimit(control, Measure.CONTROL_HIGH, analyte)
            .orElse(analyte.limit(Analyte.Limit.CONTROL_HIGH)));
  }

  private static Optional<Double> ownLimit(Group control, Measure end, Analyte analyte) {
    return control
        .reported()
        .row(end, Statistic.REDUCED)
        .map(row -> row.reading(analyte).measured());
  }
}
