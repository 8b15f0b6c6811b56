package app.wellread.analysis.study;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Check;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rule that gives an analyte one warning where its samples read differently from one dilution
 * to the next.
 */
public final class NotParallel {
  public static final Topic OPEN =
      new Topic(
          Check.NOT_PARALLEL,
          Effect.CHECK,
          "the samples do not dilute in parallel",
          "Choose which dilution gives the final value, with one rule for the study.");
  private static final Topic DECIDED = new Topic(Check.NOT_PARALLEL);

  private record Found(
      RunPair.Dilutions dilutions, double median, Optional<DilutionRule> rule, boolean isListed)
      implements Cause {
    @Override
    public Topic topic() {
      return rule.isEmpty() ? OPEN : DECIDED;
    }

    @Override
    public String detail() {
      return "At "
          + Words.dilution(dilutions.more())
          + " the study's samples read "
          + Numbers.exact(median)
          + " times what they read at "
          + Words.dilution(dilutions.less())
          + ", at the median."
          + rule.map(chosen -> " The study uses " + chosen.title() + ".").orElse("");
    }

    @Override
    public boolean needsStudy() {
      return true;
    }

    @Override
    public boolean isOfStudy() {
      return true;
    }

    /** Earlier releases asked the same, sample by sample, under the other two. */
    @Override
    public boolean isAmong(List<Check> checks) {
      return !Collections.disjoint(
          checks, List.of(Check.NOT_PARALLEL, Check.DILUTION_MISMATCH, Check.HOOK_EFFECT));
    }
  }

  private final Samples samples;
  private final Map<SampleRun.Key, DilutionPatterns.Pattern> patterns = new LinkedHashMap<>();

  /** The plate that lists each analyte's finding. */
  private final Map<SampleRun.Key, PlateAnalysis> listedOn = new HashMap<>();

  NotParallel(Samples samples) {
    this.samples = samples;
    for (DilutionPatterns.Pattern pattern : samples.dilutions().leading()) {
      if (pattern.isNotParallel()) {
        SampleRun.Key key = SampleRun.Key.of(pattern.analyte());
        patterns.put(key, pattern);
        pattern.pairs().stream()
            .map(RunPair::first)
            .filter(run -> !run.analysed().edited().has(Edit.Action.NO_HOOK, run.analyte()))
            .min(comparing(run -> run.plate().name()))
            .ifPresent(run -> listedOn.put(key, run.analysed()));
      }
    }
  }

  List<Concern> concerns(PlateAnalysis plate) {
    if (patterns.isEmpty()) {
      return List.of();
    }
    Map<SampleRun.Key, List<SampleRun>> marked =
        samples.on(plate).stream()
            .flatMap(sample -> sample.series().stream())
            .filter(
                series ->
                    patterns.containsKey(series.key())
                        && series.hasSeveralDilutions()
                        && !series.isHookRuledOut())
            .flatMap(series -> series.runs().stream())
            .filter(run -> run.analysed().equals(plate))
            .collect(groupingBy(SampleRun::key, LinkedHashMap::new, toList()));
    List<Concern> concerns = new ArrayList<>();
    marked.forEach(
        (key, runs) -> {
          DilutionPatterns.Pattern pattern = requireNonNull(patterns.get(key));
          Found found =
              new Found(
                  pattern.dilutions(),
                  Numbers.round(pattern.median().orElseThrow(), 2),
                  requireNonNull(samples.dilutions().policies().get(key)).rule(),
                  plate.equals(listedOn.get(key)));
          if (found.rule().isEmpty() || found.isListed()) {
            concerns.add(
                Concern.of(found)
                    .in(runs.stream().map(SampleRun::group).toList(), List.of())
                    .about(runs.get(0).analyte()));
          }
        });
    return concerns;
  }
}
