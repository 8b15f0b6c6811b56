package app.wellread.analysis.plate;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibration;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import java.util.List;

/**
 * A plate that was imaged the wrong way round: its curves fail, and the wells opposite the
 * calibrators hold the series.
 */
final class TurnedPlate {
  private static final Topic TURNED =
      new Topic(
          Check.PLATE_TURNED,
          Effect.FAIL,
          "the plate seems to be turned by 180°",
          "Turn the image in Q-View, and generate the report again.");

  private record Turned(long analytes, int panel) implements Cause {
    @Override
    public Topic topic() {
      return TURNED;
    }

    @Override
    public String detail() {
      return "The curves fail, but for "
          + analytes
          + " of "
          + Numbers.count(panel, "analyte")
          + " the calibrators' series is in the wells opposite, as H12 is to A1. So every value"
          + " belongs to another well.";
    }
  }

  private TurnedPlate() {}

  static List<Concern> of(PlateAnalysis plate) {
    List<AnalyteRun> failed =
        plate.runs().stream()
            .filter(run -> run.recovery().outcome().level() == Verdict.Level.FAIL)
            .toList();
    int panel = plate.runs().size();
    if (2 * failed.size() <= panel) {
      return List.of();
    }
    long found =
        failed.stream()
            .filter(
                run ->
                    new Calibration(plate.edited(), plate.nominals(), run.analyte(), plate.fits())
                        .fitTurned()
                        .recovery()
                        .isUsable())
            .count();
    return 2 * found > panel ? List.of(Concern.of(new Turned(found, panel))) : List.of();
  }
}
