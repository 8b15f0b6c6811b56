package app.wellread.analysis;

import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;

/** Works out the number of each value. Its status comes later, from the {@link Judgement}. */
final class Values {
  private Values() {}

  static Value of(EditedPlate plate, Group group, AnalyteRun run) {
    List<Value.Replicate> replicates = new ArrayList<>();
    for (Group.WellRows rows : group.replicates()) {
      Reading signal = rows.signal(run.analyte());
      Reading own =
          switch (run.basis()) {
            case Q_VIEW -> rows.concentration(run.analyte());
            case OWN_CURVE -> recalculate(plate, group, run.curve(), signal);
            case INTENSITY -> signal;
          };
      replicates.add(new Value.Replicate(rows.wells(), signal, own, false));
    }
    if (run.basis() == AnalyteRun.Basis.OWN_CURVE) {
      return unjudged(
          group,
          run,
          fromOwnCurve(plate, group, run, replicates),
          Value.Origin.RECALCULATED,
          replicates);
    }
    Result result = Result.of(plate.plate(), group.reported(), run.analyte(), run.measure());
    return unjudged(
        group,
        run,
        result.reading(),
        result.computed() ? Value.Origin.MEAN : Value.Origin.REPORTED,
        replicates);
  }

  private static Value unjudged(
      Group group,
      AnalyteRun run,
      Reading reading,
      Value.Origin origin,
      List<Value.Replicate> replicates) {
    return new Value(group, run, reading, origin, replicates, Status.OK, List.of(), "");
  }

  /** One well by Wellread's curve. A calibrator is neither censored nor multiplied. */
  static Reading recalculate(EditedPlate plate, Group group, StandardCurve curve, Reading signal) {
    return group.type() == WellType.STANDARD
        ? curve.readAnywhere(signal, 1)
        : curve.read(signal, group.dilutionFactor(), plate.isSaturated(signal));
  }

  /** Where the wells lie on both sides of a limit, their mean signal decides. */
  private static Reading fromOwnCurve(
      EditedPlate plate, Group group, AnalyteRun run, List<Value.Replicate> replicates) {
    Reading mean =
        Result.combine(replicates.stream().map(Value.Replicate::reading).toList()).reading();
    if (mean.value() != null) {
      return mean;
    }
    Reading signal =
        replicates.isEmpty()
            ? Result.of(plate.plate(), group.reported(), run.analyte(), Measure.INTENSITY).reading()
            : Result.combine(replicates.stream().map(Value.Replicate::signal).toList()).reading();
    return recalculate(plate, group, run.curve(), signal);
  }
}
