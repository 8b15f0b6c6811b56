package app.wellread.analysis.review;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.function.Predicate.not;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.study.LotShift;
import app.wellread.analysis.study.NotParallel;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The steps that are left to review: those about the study, then those about plates, then those
 * about samples, each worst first. Its samples are those that the headline says to check.
 */
public final class Review {
  private Review() {}

  /**
   * For these plates of the study. A step still shows, and settles, what the same sample or cause
   * has on other plates.
   */
  public static List<ReviewStep> of(StudyAnalysis study, List<PlateAnalysis> plates) {
    List<Judgement> judged = plates.stream().map(study::judge).toList();
    List<ReviewStep> steps = new ArrayList<>(ofStudy(study, judged));
    steps.addAll(ofPlates(judged));
    Map<String, SampleStep> samples = new LinkedHashMap<>();
    judged.forEach(
        plate -> plate.groupsToCheck().forEach(group -> add(samples, study, plate, group)));
    Map<String, Double> weights = new HashMap<>();
    samples.forEach((key, step) -> weights.put(key, step.isSuperseded(study) ? 0 : step.spread()));
    steps.addAll(
        SharedCauses.regroup(
            samples.values().stream()
                .sorted(comparingDouble(step -> -weights.getOrDefault(step.key(), 0.0)))
                .toList()));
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
        .filter(step -> step.stage() == ReviewStep.Stage.SAMPLES)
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

  /** Those that mark one of these plates, each with its marks on all plates. */
  private static List<ReviewStep> ofStudy(StudyAnalysis study, List<Judgement> plates) {
    if (plates.stream().flatMap(Review::parts).noneMatch(RunStep.Part::isOfStudy)) {
      return List.of();
    }
    List<RunStep.Part> parts =
        study.inRunOrder().stream()
            .map(study::judge)
            .flatMap(Review::parts)
            .filter(RunStep.Part::isOfStudy)
            .toList();
    List<ReviewStep> steps = new ArrayList<>();
    steps.add(DilutionStep.of(study, only(parts, cause -> cause.topic() == NotParallel.OPEN)));
    for (LotShift shift : study.controls().lotShifts()) {
      steps.add(
          LotStep.of(
              study,
              shift,
              only(
                  parts,
                  cause ->
                      cause instanceof LotShift.OfLot own
                          && own.lot().equals(shift.first().plate().lotKey()))));
    }
    return steps.stream().filter(step -> !Collections.disjoint(step.plates(), plates)).toList();
  }

  private static List<RunStep.Part> only(List<RunStep.Part> parts, Predicate<Cause> wanted) {
    return parts.stream()
        .map(
            part ->
                new RunStep.Part(
                    part.judged(), part.item().only(concern -> wanted.test(concern.cause()))))
        .filter(part -> !part.item().concerns().isEmpty())
        .toList();
  }

  private static List<RunStep> ofPlates(List<Judgement> plates) {
    List<List<RunStep.Part>> causes = new ArrayList<>();
    plates.stream()
        .flatMap(Review::parts)
        .filter(not(RunStep.Part::isOfStudy))
        .forEach(
            part ->
                causes.stream()
                    .filter(others -> others.get(0).sharesItsCauseWith(part))
                    .findFirst()
                    .ifPresentOrElse(
                        others -> others.add(part),
                        () -> causes.add(new ArrayList<>(List.of(part)))));
    return causes.stream().map(RunStep::new).sorted(comparing(RunStep::effect)).toList();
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
