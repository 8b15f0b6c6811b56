package app.wellread.analysis.study;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rule that finds a sample whose more diluted run is too high in analyte after analyte, as one
 * slip of the pipette makes it.
 */
public final class WrongDilution {
  public static final Topic TOPIC =
      new Topic(
          Check.DILUTION_MISMATCH,
          Effect.CHECK,
          "it looks wrongly diluted",
          "One of the two dilutions was probably made wrongly. Use the run that you trust, or"
              + " repeat the sample.");

  private static final int FEWEST_ANALYTES = 3;
  private static final double FAR = 2.5;

  private record Found(double less, double more, double times, int analytes) implements Cause {
    @Override
    public Topic topic() {
      return TOPIC;
    }

    @Override
    public String detail() {
      return "Over "
          + analytes
          + " analytes, its "
          + Words.dilution(more)
          + " run over its "
          + Words.dilution(less)
          + " run is "
          + Numbers.exact(times)
          + " times what is usual for other samples.";
    }

    @Override
    public boolean needsStudy() {
      return true;
    }

    /** Earlier releases took the same for a hook in each analyte. */
    @Override
    public boolean isAmong(List<Check> checks) {
      return checks.contains(check()) || checks.contains(Check.HOOK_EFFECT);
    }
  }

  private WrongDilution() {}

  /** It marks every analyte of the two runs. */
  static List<SeriesChecks.Doubt> of(
      SampleRuns sample, Map<SampleRun.Key, DilutionPolicy> policies) {
    Map<List<Group>, List<Double>> excesses = new LinkedHashMap<>();
    for (RunPair pair : sample.dilutionPairs()) {
      DilutionPolicy policy = policies.getOrDefault(pair.first().key(), DilutionPolicy.NONE);
      Double usual = policy.usual().get(pair.dilutions());
      boolean ruledOut =
          policy.rule().isEmpty()
              && pair.first().analysed().edited().has(Edit.Action.NO_HOOK, pair.first().analyte());
      if (usual != null && !ruledOut) {
        excesses
            .computeIfAbsent(
                List.of(pair.first().group(), pair.second().group()), groups -> new ArrayList<>())
            .add(pair.ratio() / usual);
      }
    }
    List<SeriesChecks.Doubt> doubts = new ArrayList<>();
    excesses.forEach(
        (groups, own) -> {
          double median = new Stats(own).median();
          if (own.size() >= FEWEST_ANALYTES && median >= FAR) {
            Found found =
                new Found(
                    groups.get(0).dilutionFactor(),
                    groups.get(1).dilutionFactor(),
                    Numbers.round(median, 2),
                    own.size());
            doubts.add(
                new SeriesChecks.Doubt(
                    found,
                    sample.byAnalyte().stream()
                        .flatMap(List::stream)
                        .filter(run -> groups.contains(run.group()))
                        .toList()));
          }
        });
    return doubts;
  }
}
