package app.wellread.analysis.plate;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.Masks;
import app.wellread.analysis.edits.WellRows;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a well says of itself: its name, error codes, masked and saturated spots, and its reference
 * spot.
 */
final class WellChecks {

  private final EditedPlate plate;
  private final Group group;
  private final List<Analyte> spots;
  private final List<Concern> concerns = new ArrayList<>();

  private WellChecks(EditedPlate plate, Group group) {
    this.plate = plate;
    this.group = group;
    spots = plate.plate().report().analytes();
  }

  static List<Concern> of(PlateAnalysis plate) {
    return plate.edited().groups().stream()
        .flatMap(group -> of(plate.edited(), group).stream())
        .toList();
  }

  private static List<Concern> of(EditedPlate plate, Group group) {
    WellChecks checks = new WellChecks(plate, group);
    checks.errorCodes();
    checks.dilutionInName();
    for (Analyte spot : checks.spots) {
      checks.masked(spot);
      for (WellRows well : group.replicates()) {
        if (spot.isReference()) {
          checks.referenceSpot(well, spot);
        } else {
          checks.saturated(well, spot);
        }
      }
    }
    return checks.concerns;
  }

  /** Once the user has set a dilution, that is the one that counts. */
  private void dilutionInName() {
    double applied = group.dilutionFactor();
    if (group.isMeasured() && applied == group.reportedDilution()) {
      SampleNames.dilutionIn(group.sampleId())
          .filter(named -> named != applied)
          .ifPresent(
              named ->
                  concerns.add(
                      Concern.of(new ValueCause.DilutionInName(named, applied)).in(group)));
    }
  }

  private void errorCodes() {
    Map<String, Set<Well>> wellsByCode = new LinkedHashMap<>();
    for (ReportRow row : rowsWhere(row -> !Masks.otherCodes(row).isEmpty())) {
      wellsByCode
          .computeIfAbsent(Masks.otherCodes(row), code -> new LinkedHashSet<>())
          .addAll(row.wells());
    }
    wellsByCode.forEach(
        (code, wells) ->
            concerns.add(Concern.of(new WellCause.ErrorCode(code)).in(group, List.copyOf(wells))));
  }

  /**
   * A summary row only repeats what its replicates say, so it counts only where they are silent.
   */
  private List<ReportRow> rowsWhere(Predicate<ReportRow> wanted) {
    List<ReportRow> rows = group.reported().rows().stream().filter(wanted).toList();
    return rows.stream().anyMatch(ReportRow::isSingleWell)
        ? rows.stream().filter(ReportRow::isSingleWell).toList()
        : rows;
  }

  private void masked(Analyte spot) {
    rowsWhere(row -> Masks.isMasked(row, spot)).stream()
        .map(ReportRow::wells)
        .distinct()
        .forEach(
            wells -> concerns.add(Concern.of(new WellCause.Masked()).in(group, wells).about(spot)));
  }

  private void saturated(WellRows well, Analyte analyte) {
    Reading signal = well.signal(analyte);
    if (!plate.isSaturated(signal)) {
      return;
    }
    Concern concern = Concern.of(new WellCause.Saturated(signal, group.isMeasured()));
    concerns.add(concern.in(group, well.wells()).about(analyte));
  }

  private void referenceSpot(WellRows well, Analyte spot) {
    Bounds range =
        new Bounds(spot.limit(Analyte.Limit.CONTROL_LOW), spot.limit(Analyte.Limit.CONTROL_HIGH));
    Reading signal = well.signal(spot);
    Bounds.Side side = range.side(signal);
    if (side == Bounds.Side.BELOW || side == Bounds.Side.ABOVE) {
      Concern concern = Concern.of(new WellCause.ReferenceSpot(well.wells(), signal, range));
      concerns.add(concern.in(group, well.wells()).about(spot));
    }
  }
}
