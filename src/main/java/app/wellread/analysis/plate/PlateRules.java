package app.wellread.analysis.plate;

import java.util.List;
import java.util.stream.Stream;

/** Every rule that needs one plate only. A new rule is a class with its cause, and a line here. */
final class PlateRules {
  /** What one rule finds on a plate. */
  private interface Rule {
    List<Concern> of(PlateAnalysis plate);
  }

  private static final List<Rule> ALL =
      List.of(
          ReaderChecks::of,
          WellChecks::of,
          CurveChecks::of,
          BorrowedCurves::of,
          ValueChecks::of,
          BlankCheck::of,
          ComputedMeans::of,
          CalibratorCorrections::of,
          ControlRanges::of,
          EmptyWells::of);

  private PlateRules() {}

  /** On a turned plate, all that the rules would find of the wells has that one cause. */
  static List<Concern> of(PlateAnalysis plate) {
    List<Concern> turned = TurnedPlate.of(plate);
    if (!turned.isEmpty()) {
      return Stream.concat(ReaderChecks.of(plate).stream(), turned.stream()).toList();
    }
    return ALL.stream().flatMap(rule -> rule.of(plate).stream()).toList();
  }
}
