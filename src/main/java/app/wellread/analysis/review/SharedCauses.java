package app.wellread.analysis.review;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Topic;
import app.wellread.analysis.study.StudyCause;
import app.wellread.analysis.study.WrongDilution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Takes out of the samples' steps what several of them have in common, and makes one step of each
 * such cause.
 */
final class SharedCauses {
  private static final int FEWEST_WRONGLY_DILUTED = 3;

  /** What a wrong dilution makes of a sample's runs. */
  private static final Set<Topic> OF_DILUTIONS =
      Set.of(WrongDilution.TOPIC, StudyCause.HOOK, StudyCause.DILUTIONS_DISAGREE);

  private SharedCauses() {}

  /** The shared steps first, and then what is left of each sample's, in the same order. */
  static List<ReviewStep> regroup(List<SampleStep> samples) {
    List<SamplesStep> shared = new ArrayList<>(wrongDilutions(samples));
    shared.addAll(
        hooks(samples.stream().filter(sample -> wronglyDilutedOn(sample).isEmpty()).toList()));
    Set<Concern> taken = shared.stream().flatMap(step -> step.concerns().stream()).collect(toSet());
    return Stream.<ReviewStep>concat(
            shared.stream(),
            samples.stream()
                .map(sample -> taken.isEmpty() ? sample : sample.only(not(taken::contains)))
                .filter(sample -> !sample.doubted().isEmpty()))
        .toList();
  }

  private static Optional<String> wronglyDilutedOn(SampleStep sample) {
    return sample.doubted().stream()
        .filter(
            each ->
                each.doubts().stream()
                    .anyMatch(doubt -> doubt.cause().topic() == WrongDilution.TOPIC))
        .map(each -> each.run().plate().name())
        .reduce((less, more) -> more);
  }

  private static List<SamplesStep> wrongDilutions(List<SampleStep> samples) {
    Map<String, List<SampleStep>> byPlate = new LinkedHashMap<>();
    samples.forEach(
        sample ->
            wronglyDilutedOn(sample)
                .ifPresent(
                    plate ->
                        byPlate
                            .computeIfAbsent(plate, same -> new ArrayList<>())
                            .add(
                                sample.only(
                                    doubt -> OF_DILUTIONS.contains(doubt.cause().topic())))));
    return byPlate.entrySet().stream()
        .filter(each -> each.getValue().size() >= FEWEST_WRONGLY_DILUTED)
        .map(
            each ->
                new SamplesStep(SamplesStep.Kind.WRONG_DILUTIONS, each.getKey(), each.getValue()))
        .toList();
  }

  private static List<SamplesStep> hooks(List<SampleStep> samples) {
    Map<String, List<SampleStep>> byAnalyte = new LinkedHashMap<>();
    for (SampleStep sample : samples) {
      sample.concerns().stream()
          .flatMap(doubt -> hookedAnalyte(doubt).stream())
          .distinct()
          .forEach(
              analyte ->
                  byAnalyte
                      .computeIfAbsent(analyte, same -> new ArrayList<>())
                      .add(
                          sample.only(doubt -> hookedAnalyte(doubt).equals(Optional.of(analyte)))));
    }
    return byAnalyte.entrySet().stream()
        .map(each -> new SamplesStep(SamplesStep.Kind.HOOKS, each.getKey(), each.getValue()))
        .toList();
  }

  private static Optional<String> hookedAnalyte(Concern doubt) {
    return doubt.cause() instanceof StudyCause.Hook hook && hook.beyondPattern()
        ? Optional.of(hook.more().reportedAs().analyte().name())
        : Optional.empty();
  }
}
