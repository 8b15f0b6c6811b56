package app.wellread.analysis.study;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Analyte;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How each analyte's samples read at one dilution against another, over the whole study. */
public final class DilutionPatterns {
  private static final int FEWEST_SAMPLES = 8;
  private static final double FAR = 1.5;
  private static final double ON_ONE_SIDE = 0.8;

  /**
   * One analyte at two dilutions.
   *
   * @param pairs one for each sample whose two runs are in range
   * @param clear one for each sample whose two runs are clear as well
   */
  public record Pattern(RunPair.Dilutions dilutions, List<RunPair> pairs, List<RunPair> clear) {
    /** With its final name and unit. */
    public Analyte analyte() {
      return pairs.get(0).first().reportedAs().analyte();
    }

    /** Of the clear pairs; empty where they are too few. */
    public Optional<Double> median() {
      return medianOf(clear);
    }

    public boolean isNotParallel() {
      return median()
          .filter(
              median ->
                  Math.max(median, 1 / median) > FAR
                      && clear.stream().filter(pair -> (pair.ratio() > 1) == (median > 1)).count()
                          >= ON_ONE_SIDE * clear.size())
          .isPresent();
    }
  }

  private final Map<SampleRun.Key, List<Pattern>> patterns = new LinkedHashMap<>();
  private final Map<SampleRun.Key, DilutionPolicy> policies = new HashMap<>();

  DilutionPatterns(List<SampleRuns> samples, StudyDecisions decisions) {
    Map<SampleRun.Key, Map<RunPair.Dilutions, Pattern>> found = new LinkedHashMap<>();
    for (SampleRuns sample : samples) {
      sample.byAnalyte().stream()
          .map(runs -> runs.get(0))
          .forEach(
              run -> {
                found.computeIfAbsent(
                    run.key(),
                    key ->
                        new TreeMap<>(
                            comparingDouble(RunPair.Dilutions::less)
                                .thenComparingDouble(RunPair.Dilutions::more)));
                policies.computeIfAbsent(
                    run.key(),
                    key ->
                        new DilutionPolicy(
                            decisions.dilutionRule(run.analyte()), false, Map.of(), Map.of()));
              });
      add(sample, found);
    }
    found.forEach((key, own) -> patterns.put(key, List.copyOf(own.values())));
    policies.replaceAll((key, plain) -> policy(plain.rule(), requireNonNull(patterns.get(key))));
  }

  /** A sample that is on many plates counts once. */
  private static void add(
      SampleRuns sample, Map<SampleRun.Key, Map<RunPair.Dilutions, Pattern>> found) {
    Map<List<Object>, List<RunPair>> alike =
        sample.dilutionPairs().stream()
            .collect(groupingBy(pair -> List.of(pair.first().key(), pair.dilutions())));
    for (List<RunPair> pairs : alike.values()) {
      RunPair first = pairs.get(0);
      Pattern pattern =
          requireNonNull(found.get(first.first().key()))
              .computeIfAbsent(
                  first.dilutions(),
                  dilutions -> new Pattern(dilutions, new ArrayList<>(), new ArrayList<>()));
      pattern.pairs().add(first);
      pairs.stream().filter(RunPair::isClear).findFirst().ifPresent(pattern.clear()::add);
    }
  }

  private static DilutionPolicy policy(Optional<DilutionRule> rule, List<Pattern> own) {
    Map<RunPair.Dilutions, Double> medians = new HashMap<>();
    Map<RunPair.Dilutions, Double> usual = new HashMap<>();
    for (Pattern pattern : own) {
      pattern.median().ifPresent(median -> medians.put(pattern.dilutions(), median));
      medianOf(pattern.pairs()).ifPresent(median -> usual.put(pattern.dilutions(), median));
    }
    return new DilutionPolicy(rule, own.stream().anyMatch(Pattern::isNotParallel), medians, usual);
  }

  /** To three digits, so that an edit of one sample seldom changes what holds for all. */
  private static Optional<Double> medianOf(List<RunPair> pairs) {
    return Stats.of(pairs.stream().map(RunPair::ratio).toList())
        .filter(ratios -> ratios.n() >= FEWEST_SAMPLES)
        .map(ratios -> Numbers.round(ratios.median(), 3));
  }

  Map<SampleRun.Key, DilutionPolicy> policies() {
    return policies;
  }

  /** Analyte by analyte, the lower dilutions first. */
  public List<Pattern> all() {
    return patterns.values().stream().flatMap(List::stream).toList();
  }

  /**
   * The one that says most of each analyte: one that is not parallel, and else the one with the
   * most samples.
   */
  public List<Pattern> leading() {
    return patterns.values().stream()
        .flatMap(
            own ->
                own.stream()
                    .max(
                        comparing(Pattern::isNotParallel)
                            .thenComparingInt(pattern -> pattern.clear().size()))
                    .stream())
        .toList();
  }
}
