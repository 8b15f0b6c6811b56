package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.FileCause;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The ways to settle a sample's doubts, for the analytes that the user has ticked. */
public final class SampleOptions {
  private final StudyAnalysis study;
  private final SampleStep step;
  private final List<Analyte> analytes;
  private final List<SampleStep.Doubted> doubted;

  private SampleOptions(StudyAnalysis study, SampleStep step, List<Analyte> analytes) {
    this.study = study;
    this.step = step;
    this.analytes = analytes;
    doubted =
        step.doubted().stream()
            .filter(each -> analytes.stream().anyMatch(each.value().analyte()::isSameAs))
            .toList();
  }

  /**
   * The options for the ticked analytes, without those that would change nothing. A ticked analyte
   * that is not in doubt is still included in an exclusion or a rejection.
   */
  public static List<Option> of(StudyAnalysis study, SampleStep step, List<Analyte> analytes) {
    SampleOptions options = new SampleOptions(study, step, analytes);
    return Stream.of(
            step.runs().stream().flatMap(options::exclusions),
            step.runs().stream().map(options::use),
            options.rejections(),
            Stream.of(options.accept()))
        .flatMap(some -> some)
        .filter(option -> !option.edits().isEmpty())
        .toList();
  }

  /**
   * The run's values that the decision is about: those in doubt, and those of the analytes that the
   * user has added.
   */
  private List<Value> valuesOf(SampleStep.Run run) {
    List<Analyte> inDoubt = step.analytes();
    boolean hasDoubt = doubted.stream().anyMatch(each -> each.run().equals(run));
    return analytes.stream()
        .flatMap(analyte -> run.value(analyte).stream())
        .filter(
            value ->
                step.settles(value)
                    || (hasDoubt && inDoubt.stream().noneMatch(value.analyte()::isSameAs)))
        .toList();
  }

  /** An edit of the whole panel is written once. */
  private static Stream<Edit> forEach(
      SampleStep.Run run, List<Value> values, Instruction instruction) {
    List<String> names =
        values.size() > 1 && values.size() == run.judged().verdicts().size()
            ? List.of("")
            : values.stream().map(value -> value.analyte().name()).toList();
    return names.stream().map(name -> run.group().edit(instruction, name));
  }

  private Stream<Option> exclusions(SampleStep.Run run) {
    List<Value> values = valuesOf(run);
    // Where runs disagree, no single well is to blame.
    List<Well> suspects =
        doubted.stream()
            .filter(each -> each.run().equals(run) && each.value().used().size() > 1)
            .flatMap(
                each ->
                    each.doubts().stream()
                        .filter(
                            doubt ->
                                !doubt.cause().needsStudy()
                                    && !(doubt.cause() instanceof FileCause.TemplateDiffers))
                        .flatMap(doubt -> doubt.wells().stream())
                        .filter(
                            well ->
                                each.value().used().stream()
                                    .anyMatch(used -> used.wells().contains(well))))
            .distinct()
            .sorted()
            .toList();
    return suspects.stream()
        .map(
            well ->
                new Option(
                    Option.Kind.EXCLUDE,
                    "Exclude "
                        + well
                        + (step.plates().size() > 1 ? " of " + run.plate().name() : ""),
                    Option.byPlate(
                        List.of(run),
                        SampleStep.Run::plate,
                        same ->
                            forEach(run, values, Instruction.EXCLUDE)
                                .map(edit -> edit.in(List.of(well))))));
  }

  private Option use(SampleStep.Run run) {
    Map<String, List<Edit>> edits = new LinkedHashMap<>();
    for (Analyte analyte : analytes) {
      run.value(analyte)
          .flatMap(study::bestOf)
          .ifPresent(
              best ->
                  best.runs().stream()
                      .filter(
                          each ->
                              each.group().equals(run.group())
                                  && each.status().isUsable()
                                  && best.canUse(each))
                      .forEach(
                          each ->
                              best.use(each)
                                  .forEach(
                                      (plate, own) ->
                                          edits
                                              .computeIfAbsent(plate, name -> new ArrayList<>())
                                              .addAll(own))));
    }
    return new Option(Option.Kind.USE_RUN, "Use this run: " + step.label(run), edits);
  }

  private Option accept() {
    return new Option(
        Option.Kind.ACCEPT,
        "Accept",
        Option.byPlate(
            doubted.stream().filter(each -> each.canAccept(study)).toList(),
            each -> each.run().plate(),
            each -> Stream.of(each.acceptance())));
  }

  /** A control has no final value, and so is only taken out of use. */
  private Stream<Option> rejections() {
    Map<String, List<Edit>> edits =
        Option.byPlate(
            step.runs().stream().filter(run -> run.group().type() != WellType.STANDARD).toList(),
            SampleStep.Run::plate,
            run -> forEach(run, valuesOf(run), Instruction.REJECT));
    return step.isOfSample()
        ? Stream.of(
            new Option(Option.Kind.REJECT_WITHOUT_REPEAT, "Reject, no repeat", edits),
            new Option(Option.Kind.REJECT, "Reject and repeat", edits))
        : Stream.of(new Option(Option.Kind.REJECT, "Reject", edits));
  }
}
