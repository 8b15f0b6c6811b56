package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Several samples that have one cause: the true hooks of an analyte, or the wrong dilutions on a
 * plate.
 *
 * @param samples each with only the doubts that this step settles
 */
public record SamplesStep(Kind kind, String subject, List<SampleStep> samples)
    implements CauseStep {
  /** What its subject is: an analyte's name, or a plate's. */
  public enum Kind {
    HOOKS,
    WRONG_DILUTIONS
  }

  @Override
  public Stage stage() {
    return Stage.SAMPLES;
  }

  @Override
  public String key() {
    return kind + " " + subject;
  }

  @Override
  public Effect effect() {
    return Effect.CHECK;
  }

  @Override
  public String title() {
    String count = Numbers.count(samples.size(), "sample");
    return kind == Kind.HOOKS
        ? subject + ": a hook in " + count
        : count + " on " + subject + " look wrongly diluted";
  }

  @Override
  public String advice() {
    return kind == Kind.HOOKS
        ? "The more diluted run reads far higher than this analyte's usual ratio explains, so that"
            + " run gives the value."
        : "In most analytes, their two dilutions are much further apart than those of other"
            + " samples.";
  }

  public List<SampleStep.Doubted> doubted() {
    return samples.stream().flatMap(sample -> sample.doubted().stream()).toList();
  }

  @Override
  public List<Judgement> plates() {
    return doubted().stream().map(each -> each.run().judged()).distinct().toList();
  }

  @Override
  public List<Concern> concerns() {
    return samples.stream().flatMap(sample -> sample.concerns().stream()).toList();
  }

  @Override
  public List<Outcome> outcomes(StudyAnalysis study, Predicate<Analyte> ticked) {
    String count = Numbers.count(samples.size(), "sample");
    String what =
        kind == Kind.HOOKS
            ? subject + " will be struck out for " + count
            : "Both runs of " + count + " will be struck out";
    Map<String, List<Edit>> rejections =
        Option.byPlate(
            doubted(),
            each -> each.run().plate(),
            each ->
                Stream.of(
                    kind == Kind.HOOKS
                        ? Decisions.reject(each.value())
                        : Decisions.reject(each.run().group())));
    rejections.replaceAll((plate, edits) -> edits.stream().distinct().toList());
    Option accept =
        new Option(
            Option.Kind.ACCEPT,
            "Accept",
            Option.byPlate(
                doubted(), each -> each.run().plate(), each -> Stream.of(each.acceptance())));
    return List.of(
        new Outcome(
            new Option(Option.Kind.REJECT_WITHOUT_REPEAT, "Reject, no repeat", rejections),
            what + ". Nothing goes on the next plate for that."),
        new Outcome(
            new Option(Option.Kind.REJECT, "Reject and repeat", rejections),
            what + ". One that has no other run goes on the next plate."),
        new Outcome(accept, "The final values stay as they are, marked as accepted."));
  }
}
