package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The study as it would be after a decision. Only what is asked of it is worked out. */
public final class Preview {
  private final StudyAnalysis before;
  private final StudyAnalysis after;

  /** {@code edits} has each plate's under its name, and the study's under {@link Study#WHOLE}. */
  public Preview(StudyAnalysis study, Map<String, List<Edit>> edits) {
    before = study;
    after = study.update(study.study().plus(edits));
  }

  /**
   * The choices for "Reject, no repeat", which leave samples off the next plate. For a step about
   * one sample, they cover all of that sample's repeats. For any other step, they cover the repeats
   * that the previewed rejection would add.
   */
  public List<RerunChoice> repeatsToLeaveOut(ReviewStep step) {
    Stream<Repeat> repeats =
        step instanceof SampleStep sample
            ? after.repeats(sample.name())
            : after
                .plannedRepeats()
                .filter(
                    repeat ->
                        repeat.best().status() == Status.REJECTED && !wasRejected(repeat.best()));
    return repeats
        .map(repeat -> new RerunChoice(repeat.tube(), repeat.proposed(), null))
        .distinct()
        .toList();
  }

  private boolean wasRejected(BestDilution now) {
    return before.bestDilutions(now.sampleId()).stream()
        .anyMatch(best -> best.analyte().equals(now.analyte()) && best.status() == Status.REJECTED);
  }

  StudyAnalysis after() {
    return after;
  }

  /** How many final values would have another number, in a sentence. */
  String changes() {
    long count =
        before.sampleNames().stream()
            .mapToLong(
                sample -> {
                  List<BestDilution> now = before.bestDilutions(sample);
                  List<BestDilution> then = after.bestDilutions(sample);
                  return IntStream.range(0, now.size())
                      .filter(i -> !now.get(i).value().equals(then.get(i).value()))
                      .count();
                })
            .sum();
    return count == 0
        ? "No final value changes."
        : "It changes " + Numbers.count(count, "final value") + ".";
  }

  long samplesToCheck() {
    return after.plates().stream()
        .flatMap(plate -> after.judge(plate).samplesToCheck().stream())
        .distinct()
        .count();
  }

  Judgement judge(Plate plate) {
    return after.judge(after.plate(plate.name()).orElseThrow());
  }

  /**
   * For each of these analytes, the sample's final value; or the group's own value, where it has no
   * final one.
   */
  public List<Optional<Quantity>> values(SampleStep step, List<Analyte> analytes) {
    return analytes.stream()
        .map(
            analyte ->
                step.runs().stream()
                    .flatMap(run -> value(run, analyte).stream())
                    .findFirst()
                    .map(
                        value ->
                            after
                                .bestOf(value)
                                .<Quantity>map(best -> new FinalValue(best, FinalOptions.STANDARD))
                                .orElse(value)))
        .toList();
  }

  private Optional<Value> value(SampleStep.Run run, Analyte analyte) {
    Judgement judged = judge(run.plate());
    return new SampleStep.Run(judged, judged.edited().groups().get(run.group().number()))
        .value(analyte);
  }
}
