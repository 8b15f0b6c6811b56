package app.wellread.analysis.study;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Threshold;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The rule for the samples that were run on two lots. Where the controls shift with a lot, they are
 * part of that lot's one question.
 */
final class LotComparison {
  private static final Topic ON_BOTH_LOTS =
      new Topic(
          Check.CONTROL_TREND,
          Effect.CHECK,
          "it was run on two lots that read differently",
          "Accept the difference between the lots, or give one of them a factor.");

  private record OnBothLots(String lot, Optional<Edit> decision) implements LotShift.OfLot {
    @Override
    public Topic topic() {
      return ON_BOTH_LOTS;
    }

    @Override
    public String detail() {
      return "The sample was run on two lots, whose controls read differently.";
    }

    @Override
    public boolean isListed() {
      return false;
    }

    /** Earlier releases asked of each such sample why its repeats disagree. */
    @Override
    public boolean isAmong(List<Check> checks) {
      return checks.contains(Check.REPEAT_MISMATCH);
    }
  }

  /** The keys of the lots, in the order of their first plates. */
  private final List<String> lots;

  private final Map<String, LotShift> shifts;
  private final StudyDecisions decisions;

  LotComparison(List<PlateAnalysis> ordered, List<LotShift> shifts, StudyDecisions decisions) {
    lots = ordered.stream().map(plate -> plate.plate().lotKey()).distinct().toList();
    this.shifts =
        shifts.stream().collect(toMap(shift -> shift.first().plate().lotKey(), shift -> shift));
    this.decisions = decisions;
  }

  /** The sample's doubts, with those that come of a change of lot given over to that. */
  List<SeriesChecks.Doubt> doubtsOf(ComparedSample sample) {
    if (shifts.isEmpty()) {
      return sample.doubts();
    }
    List<SeriesChecks.Doubt> doubts = new ArrayList<>(sample.doubts());
    for (DilutionSeries series : sample.series()) {
      List<SampleRun> runs = series.runs().stream().filter(run -> run.status().isUsable()).toList();
      shiftBetween(runs)
          .filter(shift -> !shift.hasFactor(runs.get(0).analyte(), decisions))
          .ifPresent(shift -> giveOver(doubts, series, runs, shift));
    }
    return doubts;
  }

  /**
   * Once the lot is accepted, repeats that lie much further apart than the lots do are the sample's
   * own question.
   */
  private void giveOver(
      List<SeriesChecks.Doubt> doubts,
      DilutionSeries series,
      List<SampleRun> runs,
      LotShift shift) {
    Analyte analyte = runs.get(0).analyte();
    Optional<Edit> decision = shift.acceptance(analyte, decisions);
    double most = runs.get(0).threshold(Threshold.HOOK_RATIO) * shift.size(analyte);
    boolean disagreed =
        doubts.removeIf(
            doubt ->
                doubt.cause().topic() == StudyCause.REPEATS_DISAGREE
                    && doubt.runs().get(0).key().equals(series.key())
                    && shiftBetween(doubt.runs()).isPresent()
                    && (decision.isEmpty() || spread(doubt.runs()) <= most));
    if (disagreed || shift.isOf(analyte)) {
      doubts.add(
          new SeriesChecks.Doubt(new OnBothLots(shift.first().plate().lotKey(), decision), runs));
    }
  }

  private static double spread(List<SampleRun> runs) {
    DoubleSummaryStatistics amounts =
        runs.stream().mapToDouble(SampleRun::amount).summaryStatistics();
    return amounts.getMax() / amounts.getMin();
  }

  /** That of the latest lot among these runs that has one, apart from their earliest lot. */
  private Optional<LotShift> shiftBetween(List<SampleRun> runs) {
    return runs.stream()
        .map(run -> run.plate().lotKey())
        .distinct()
        .sorted(comparingInt(lots::indexOf))
        .skip(1)
        .map(shifts::get)
        .filter(Objects::nonNull)
        .reduce((earlier, later) -> later);
  }

  /**
   * For each analyte and two lots that share samples. A sample counts once, at the lowest dilution
   * that is in range on both.
   */
  List<Agreement> agreements(Stream<SampleRuns> samples) {
    Map<List<Object>, List<RunPair>> pairs = new LinkedHashMap<>();
    if (lots.size() > 1) {
      samples
          .flatMap(sample -> sample.byAnalyte().stream())
          .forEach(
              runs ->
                  pairs(runs)
                      .forEach(
                          (key, pair) ->
                              pairs.computeIfAbsent(key, same -> new ArrayList<>()).add(pair)));
    }
    return pairs.values().stream()
        .map(
            own ->
                Agreement.of(
                    Agreement.Kind.LOT,
                    own.get(0).first().plate().lot().orElse(""),
                    own.get(0).second().plate().lot().orElse(""),
                    own))
        .toList();
  }

  private Map<List<Object>, RunPair> pairs(List<SampleRun> runs) {
    Map<List<Object>, RunPair> pairs = new LinkedHashMap<>();
    for (List<SampleRun> repeats :
        DilutionSeries.byDilution(runs.stream().filter(RunPair::canPair).toList())) {
      List<SampleRun> byLot =
          List.copyOf(
              repeats.stream()
                  .collect(
                      toMap(
                          run -> lots.indexOf(run.plate().lotKey()),
                          run -> run,
                          (first, later) -> first,
                          TreeMap::new))
                  .values());
      for (int i = 0; i < byLot.size(); i++) {
        SampleRun earlier = byLot.get(i);
        byLot
            .subList(i + 1, byLot.size())
            .forEach(
                later ->
                    pairs.putIfAbsent(
                        List.of(earlier.key(), earlier.plate().lotKey(), later.plate().lotKey()),
                        new RunPair(earlier, later)));
      }
    }
    return pairs;
  }
}
