package app.wellread.analysis.review;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The steps that are left to review, worst first. Its samples are those that the headline says to
 * check.
 */
public final class Review {
  private Review() {}

  /**
   * For these plates of the study. A step still shows, and settles, what the same sample or cause
   * has on other plates.
   */
  public static List<ReviewStep> of(StudyAnalysis study, List<PlateAnalysis> plates) {
    List<Judgement> judged = plates.stream().map(study::judge).toList();
    List<ReviewStep> steps = new ArrayList<>(ofRuns(study, judged));
    Map<String, SampleStep> samples = new LinkedHashMap<>();
    judged.forEach(
        plate -> plate.groupsToCheck().forEach(group -> add(samples, study, plate, group)));
    Map<String, Double> weights = new HashMap<>();
    samples.forEach((key, step) -> weights.put(key, step.isSuperseded(study) ? 0 : step.spread()));
    samples.values().stream()
        .sorted(comparingDouble(step -> -weights.getOrDefault(step.key(), 0.0)))
        .forEach(steps::add);
    return steps;
  }

  public static boolean hasSteps(StudyAnalysis study, List<PlateAnalysis> plates) {
    return plates.stream()
        .map(study::judge)
        .anyMatch(
            judged -> !judged.groupsToCheck().isEmpty() || parts(judged).findAny().isPresent());
  }

  /**
   * The step that settles a value of this plate: its sample's own, or else that of its run. There
   * is none for a doubt that was marked as looked at.
   */
  public static Optional<ReviewStep> stepOf(StudyAnalysis study, PlateAnalysis plate, Value value) {
    List<ReviewStep> steps =
        of(study, List.of(plate)).stream().filter(step -> step.settles(value)).toList();
    return steps.stream()
        .filter(SampleStep.class::isInstance)
        .findFirst()
        .or(() -> steps.stream().findFirst());
  }

  private static void add(
      Map<String, SampleStep> steps, StudyAnalysis study, Judgement judged, Group group) {
    Optional<String> sample = study.samples().nameOf(group);
    if (sample.isEmpty()) {
      steps.computeIfAbsent(
          judged.plate().id() + " " + group.number(),
          key -> SampleStep.of(key, group.name(), List.of(new SampleStep.Run(judged, group))));
      return;
    }
    steps.computeIfAbsent(
        "sample " + SampleNames.looseKey(sample.get()),
        key ->
            SampleStep.of(
                key,
                sample.get(),
                study.samples().members(sample.get()).stream()
                    .map(member -> new SampleStep.Run(study.judge(member.plate()), member.group()))
                    .sorted(comparingDouble(run -> run.group().dilutionFactor()))
                    .toList()));
  }

  private static List<RunStep> ofRuns(StudyAnalysis study, List<Judgement> plates) {
    List<RunStep.Part> parts = plates.stream().flatMap(Review::parts).toList();
    List<RunStep> steps =
        parts.stream()
            .filter(part -> !isOfStudy(part))
            .map(part -> new RunStep(List.of(part)))
            .collect(toCollection(ArrayList::new));
    if (parts.stream().anyMatch(Review::isOfStudy)) {
      steps.add(
          new RunStep(
              study.inRunOrder().stream()
                  .map(study::judge)
                  .flatMap(Review::parts)
                  .filter(Review::isOfStudy)
                  .toList()));
    }
    steps.sort(comparing(RunStep::effect));
    return steps;
  }

  private static boolean isOfStudy(RunStep.Part part) {
    return part.item().topic() == Topic.NOT_PARALLEL;
  }

  /** The plate's open lines, without what the samples' steps settle. */
  private static Stream<RunStep.Part> parts(Judgement judged) {
    return judged.openItems().stream()
        .flatMap(
            item ->
                item.parts().isEmpty() || item.concerns().stream().noneMatch(Concern::isOfOwnWells)
                    ? Stream.of(item)
                    : item.parts().stream())
        .map(item -> item.only(concern -> !concern.isOfOwnWells()))
        .filter(item -> !item.concerns().isEmpty())
        .map(item -> new RunStep.Part(judged, item));
  }
}
