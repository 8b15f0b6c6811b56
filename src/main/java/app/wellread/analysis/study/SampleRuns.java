package app.wellread.analysis.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Screening;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One sample's runs, with the statuses that they have before they are compared. Each is equal only
 * to itself.
 */
final class SampleRuns {
  private final List<List<SampleRun>> byAnalyte;
  private final boolean hasSeveralDilutions;
  private final List<RunPair> dilutionPairs;

  /** {@code screenings} has that of each member's plate. */
  SampleRuns(List<Roster.Member> members, List<Screening> screenings, StudyDecisions decisions) {
    byAnalyte =
        List.copyOf(
            IntStream.range(0, members.size())
                .boxed()
                .flatMap(
                    i ->
                        SampleRun.of(
                            members.get(i).plate(),
                            screenings.get(i).values(members.get(i).group()),
                            analyte ->
                                decisions.finalAnalyte(members.get(i).plate().plate(), analyte)))
                .collect(
                    groupingBy(
                        SampleRun::key,
                        LinkedHashMap::new,
                        collectingAndThen(
                            toList(), runs -> runs.stream().sorted(SampleRun.ORDER).toList())))
                .values());
    hasSeveralDilutions = hasSeveralDilutions(members);
    dilutionPairs =
        hasSeveralDilutions ? byAnalyte.stream().flatMap(SampleRuns::pairs).toList() : List.of();
  }

  static boolean hasSeveralDilutions(List<Roster.Member> members) {
    return members.stream()
        .anyMatch(
            member -> member.group().dilutionFactor() != members.get(0).group().dilutionFactor());
  }

  /** For each two dilutions, the runs that share a plate, or else the first of each. */
  private static Stream<RunPair> pairs(List<SampleRun> runs) {
    List<List<SampleRun>> steps =
        List.copyOf(DilutionSeries.byDilution(runs.stream().filter(RunPair::canPair).toList()));
    List<RunPair> pairs = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      for (List<SampleRun> more : steps.subList(i + 1, steps.size())) {
        Map<PlateAnalysis, SampleRun> byPlate =
            more.stream().collect(toMap(SampleRun::analysed, run -> run, (first, twin) -> first));
        List<RunPair> together =
            steps.get(i).stream()
                .filter(less -> byPlate.containsKey(less.analysed()))
                .map(less -> new RunPair(less, requireNonNull(byPlate.get(less.analysed()))))
                .toList();
        pairs.addAll(
            together.isEmpty() ? List.of(new RunPair(steps.get(i).get(0), more.get(0))) : together);
      }
    }
    return pairs.stream();
  }

  /** Each analyte's runs, least diluted first. */
  List<List<SampleRun>> byAnalyte() {
    return byAnalyte;
  }

  boolean hasSeveralDilutions() {
    return hasSeveralDilutions;
  }

  List<RunPair> dilutionPairs() {
    return dilutionPairs;
  }
}
