package app.wellread.analysis.plate;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.ReportedValue;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.WellRows;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out the number of each value, with the user's edits. Its status comes later, from the
 * {@link Judgement}.
 */
final class Values {
  private Values() {}

  static Value of(EditedPlate plate, Group group, AnalyteRun run) {
    Analyte analyte = run.analyte();
    List<Value.Replicate> replicates =
        group.replicates().stream()
            .map(
                rows ->
                    new Value.Replicate(
                        rows.wells(),
                        rows.signal(analyte),
                        reading(plate, group, run, rows),
                        plate.isExcluded(group, rows.wells(), analyte)))
            .toList();
    List<Well> excluded =
        group.wells().stream()
            .filter(well -> plate.isExcluded(group, List.of(well), analyte))
            .toList();
    List<Value.Replicate> rest = replicates.stream().filter(each -> !each.excluded()).toList();
    ReportedValue reported =
        ReportedValue.of(
            plate.plate(),
            group.reported(),
            analyte,
            run.hasReportedValues() ? Measure.CONCENTRATION : Measure.INTENSITY);

    Reading reading;
    Value.Origin origin;
    boolean allExcluded = plate.isExcluded(group, List.of(), analyte);
    if (run.basis() == AnalyteRun.Basis.OWN_CURVE) {
      reading = allExcluded ? Reading.ABSENT : fromOwnCurve(plate, group, run, rest);
      origin = Value.Origin.RECALCULATED;
    } else if (allExcluded || !excluded.isEmpty()) {
      reading = allExcluded ? Reading.ABSENT : meanOfTheRest(rest);
      origin = Value.Origin.MEAN;
    } else if (hasMaskedWellAndNoAverage(group, run, reported)) {
      ReportedValue unmasked = ReportedValue.combine(readings(rest));
      reading = unmasked.reading();
      origin = unmasked.computed() ? Value.Origin.MEAN : Value.Origin.REPORTED;
    } else {
      reading =
          run.basis() == AnalyteRun.Basis.Q_VIEW
              ? group.rescaled(reported.reading())
              : reported.reading();
      origin = reported.computed() ? Value.Origin.MEAN : Value.Origin.REPORTED;
    }
    List<String> edited = edited(plate, group, run, excluded, reported);
    Status status =
        allExcluded
            ? Status.EXCLUDED
            : plate.isRejected(group, analyte) ? Status.REJECTED : Status.OK;
    Reading original = allExcluded ? of(plate.withEveryWell(), group, run).reading() : reading;
    return new Value(
        group,
        run,
        reading,
        original,
        origin,
        replicates,
        !edited.isEmpty(),
        status == Status.OK && edited.isEmpty()
            ? Value.Standing.PLAIN
            : new Value.Standing(status, List.of(), List.of(), edited));
  }

  private static Reading reading(EditedPlate plate, Group group, AnalyteRun run, WellRows rows) {
    Reading signal = rows.signal(run.analyte());
    return switch (run.basis()) {
      case Q_VIEW -> group.rescaled(rows.concentration(run.analyte()));
      case OWN_CURVE -> run.reader().read(plate, group, signal);
      case INTENSITY -> signal;
    };
  }

  /** The report can give a number for a spot that another of its cells, or a code, calls masked. */
  private static boolean hasMaskedWellAndNoAverage(
      Group group, AnalyteRun run, ReportedValue reported) {
    return reported.reading().flag() != Flag.MISSING
        && group.replicates().stream().anyMatch(rows -> rows.isMasked(run.analyte()))
        && group.average(run.measure(), run.analyte()).flag() == Flag.MISSING;
  }

  private static List<Reading> readings(List<Value.Replicate> replicates) {
    return replicates.stream().map(Value.Replicate::reading).toList();
  }

  /** Where Q-View gives only an average, the excluded well cannot be taken out of it. */
  private static Reading meanOfTheRest(List<Value.Replicate> rest) {
    Reading mean = ReportedValue.combine(readings(rest)).reading();
    return mean.flag() == Flag.MISSING ? StandardCurve.INCALCULABLE : mean;
  }

  /**
   * A sentence on the edits that changed the number, and one on what Q-View reported; empty if none
   * did.
   */
  private static List<String> edited(
      EditedPlate plate, Group group, AnalyteRun run, List<Well> excluded, ReportedValue reported) {
    Analyte analyte = run.analyte();
    List<String> changes = new ArrayList<>();
    List<Edit> exclusions = plate.edits(Edit.Action.EXCLUDE, group, analyte);
    if (!exclusions.isEmpty()) {
      String why =
          exclusions.stream()
              .map(Edit::reason)
              .filter(reason -> !reason.isEmpty())
              .distinct()
              .collect(joining("; "));
      changes.add(
          (Well.join(excluded) + " excluded" + (why.isEmpty() ? "" : " (" + why + ")")).strip());
    }
    if (run.measure() == Measure.CONCENTRATION
        && group.type() != WellType.STANDARD
        && group.dilutionFactor() != group.reportedDilution()) {
      changes.add(
          "dilution "
              + Words.dilution(group.dilutionFactor())
              + " in place of "
              + Words.dilution(group.reportedDilution()));
    }
    boolean qViewHasOne = run.hasReportedValues();
    if (run.lender().isPresent()) {
      changes.add("read from the curve of " + run.lender().get());
    } else if (run.basis() == AnalyteRun.Basis.OWN_CURVE && qViewHasOne) {
      changes.add("read from Wellread's curve");
    }
    boolean comparable =
        (qViewHasOne || run.basis() == AnalyteRun.Basis.INTENSITY)
            && reported.reading().flag() != Flag.MISSING;
    String before =
        !comparable
            ? ""
            : reported.computed()
                ? "Q-View's replicates average " + reported.reading().brief() + "."
                : "Q-View reported " + reported.text() + ".";
    return changes.isEmpty()
        ? List.of()
        : Words.parts(List.of("Edited: " + String.join(", ", changes) + "."), List.of(before));
  }

  /** Where the wells lie on both sides of a limit, their mean signal decides. */
  private static Reading fromOwnCurve(
      EditedPlate plate, Group group, AnalyteRun run, List<Value.Replicate> replicates) {
    Reading average = group.average(Measure.CONCENTRATION, run.analyte());
    if (replicates.isEmpty() && average.flag() == Flag.MASKED) {
      return average;
    }
    Reading mean = ReportedValue.combine(readings(replicates)).reading();
    if (mean.value() != null) {
      return mean;
    }
    Reading signal =
        replicates.isEmpty()
            ? ReportedValue.of(plate.plate(), group.reported(), run.analyte(), Measure.INTENSITY)
                .reading()
            : ReportedValue.combine(replicates.stream().map(Value.Replicate::signal).toList())
                .reading();
    return run.reader().read(plate, group, signal);
  }
}
