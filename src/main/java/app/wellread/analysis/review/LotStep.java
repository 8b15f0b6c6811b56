package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.LotShift;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A new lot whose controls read differently, with the samples that were run on both.
 *
 * @param shared for each analyte, the samples that it shares with the earlier lot that has most of
 *     them
 */
public record LotStep(LotShift shift, List<RunStep.Part> parts, List<Agreement> shared)
    implements CauseStep {
  private static final int FEWEST_FOR_A_FACTOR = 6;

  static LotStep of(StudyAnalysis study, LotShift shift, List<RunStep.Part> parts) {
    Map<Analyte, Agreement> best = new LinkedHashMap<>();
    study.agreements().stream()
        .filter(
            each ->
                each.kind() == Agreement.Kind.LOT
                    && SampleNames.looseKey(each.second()).equals(shift.first().plate().lotKey()))
        .forEach(
            each ->
                best.merge(
                    each.analyte(),
                    each,
                    (one, other) -> other.pairs().size() >= one.pairs().size() ? other : one));
    return new LotStep(shift, parts, List.copyOf(best.values()));
  }

  @Override
  public Stage stage() {
    return Stage.STUDY;
  }

  @Override
  public String key() {
    return "lot " + shift.first().plate().lotKey();
  }

  @Override
  public Effect effect() {
    return Effect.CHECK;
  }

  @Override
  public String title() {
    return shift.summary();
  }

  @Override
  public String advice() {
    long samples =
        shared.stream()
            .flatMap(each -> each.pairs().stream())
            .map(Agreement.Pair::sample)
            .distinct()
            .count();
    return shift.onChance()
        + " "
        + (samples == 0
            ? "No sample was measured on both lots."
            : "Measured on both lots: " + Numbers.count(samples, "sample") + ".")
        + (shared.stream().anyMatch(LotStep::givesAFactor)
            ? ""
            : " A factor needs " + FEWEST_FOR_A_FACTOR + " that are in range on both.");
  }

  private static boolean givesAFactor(Agreement agreement) {
    return agreement.pairs().size() >= FEWEST_FOR_A_FACTOR;
  }

  @Override
  public List<Judgement> plates() {
    return RunStep.Part.plates(parts);
  }

  @Override
  public List<Concern> concerns() {
    return RunStep.Part.concerns(parts);
  }

  /** The samples that show this analyte of the lot's plates on both lots. */
  public Optional<Agreement> shared(StudyAnalysis study, Analyte analyte) {
    return shared.stream()
        .filter(each -> each.analyte().isSameAs(study.finalNames().of(analyte).analyte()))
        .findFirst();
  }

  @Override
  public List<Outcome> outcomes(StudyAnalysis study, Predicate<Analyte> ticked) {
    Option accept =
        new Option(Option.Kind.ACCEPT, "Accept", Map.of(owner(), List.of(acceptance(""))));
    return Stream.concat(
            factors(study).stream(),
            Stream.of(
                new Outcome(
                    accept,
                    "No number changes. A sample that was run on both lots keeps their mean, marked"
                        + " as accepted.")))
        .toList();
  }

  /** A lot without a name can be told only by its plates. */
  private String owner() {
    return shift.first().plate().lot().isPresent() ? Study.WHOLE : shift.first().plate().name();
  }

  private Edit acceptance(String analyte) {
    return Edit.ofLot(
            shift.first().plate().lot().orElse(""), Instruction.AcceptLevel.WARNING, analyte)
        .despite(List.of(Check.CONTROL_TREND));
  }

  /**
   * One for each analyte whose controls have moved, and that has enough samples. The others are
   * accepted with it.
   */
  private Optional<Outcome> factors(StudyAnalysis study) {
    List<Edit> edits = new ArrayList<>();
    List<String> factors = new ArrayList<>();
    for (Analyte analyte : shift.analytes()) {
      shared(study, analyte)
          .filter(each -> givesAFactor(each) && owner().equals(Study.WHOLE))
          .ifPresent(
              each -> {
                double factor = Numbers.round(1 / each.ratio(), 3);
                edits.add(
                    Edit.ofLot(shift.lot(), new Instruction.LotFactor(factor), analyte.name()));
                factors.add(analyte.name() + " by " + Numbers.plain(factor));
              });
    }
    if (edits.isEmpty()) {
      return Optional.empty();
    }
    boolean leavesOthers = edits.size() < shift.first().plate().analytes().size();
    if (leavesOthers) {
      edits.add(acceptance(""));
    }
    Option option =
        new Option(Option.Kind.REMEDY, "Give the lot a factor", Map.of(Study.WHOLE, edits));
    return Optional.of(
        new Outcome(
            option,
            "Multiplies "
                + Words.list(factors, 4)
                + ", as the shared samples show"
                + (leavesOthers ? ", and accepts the rest. " : ". ")
                + new Preview(study, option.edits()).changes()));
  }
}
