package app.wellread.analysis.review;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.Comparisons;
import app.wellread.analysis.study.Samples;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Some plates as they would be after some edits. What the rest of the study says of their controls
 * is kept as it is, so a preview is quick, and exact for edits that touch no control.
 */
public final class Preview {
  private final Map<String, PlateAnalysis> plates = new LinkedHashMap<>();
  private final Map<PlateAnalysis, Judgement> beforeComparing = new HashMap<>();
  private final Map<PlateAnalysis, Judgement> judgements = new HashMap<>();
  private final Samples samples;

  public Preview(StudyAnalysis study, ReviewStep step, Option option) {
    for (Judgement judged : step.plates()) {
      Plate plate = judged.plate();
      List<Edit> more = option.edits().getOrDefault(plate.name(), List.of());
      PlateAnalysis changed =
          more.isEmpty()
              ? judged.analysed()
              : judged.analysed().update(plate.with(plate.edits().plus(more)));
      plates.put(plate.name(), changed);
      beforeComparing.put(changed, changed.with(study.fromOtherPlates(judged.analysed())));
    }
    samples =
        new Samples(
            List.copyOf(plates.values()),
            plate -> requireNonNull(beforeComparing.get(plate)),
            new Comparisons(study.finalNames()));
  }

  Judgement judge(Plate plate) {
    return judgements.computeIfAbsent(
        requireNonNull(plates.get(plate.name())),
        changed -> requireNonNull(beforeComparing.get(changed)).plus(samples.concerns(changed)));
  }

  /**
   * For each of these analytes, the sample's final value; or the group's own value, where it has no
   * final one.
   */
  public List<Optional<Quantity>> values(SampleStep step, List<Analyte> analytes) {
    List<BestDilution> best =
        samples
            .nameOf(group(step.runs().get(0)))
            .map(name -> samples.best(name, plate -> judge(plate.plate())))
            .orElse(List.of());
    return analytes.stream()
        .map(
            analyte ->
                best.stream()
                    .filter(each -> each.isOf(analyte))
                    .findFirst()
                    .<Quantity>map(each -> new FinalValue(each, FinalOptions.STANDARD))
                    .or(() -> ownValue(step, analyte)))
        .toList();
  }

  private Optional<Quantity> ownValue(SampleStep step, Analyte analyte) {
    return step.runs().stream()
        .flatMap(run -> new SampleStep.Run(judge(run.plate()), group(run)).value(analyte).stream())
        .<Quantity>map(value -> value)
        .findFirst();
  }

  private Group group(SampleStep.Run run) {
    return requireNonNull(plates.get(run.plate().name()))
        .edited()
        .groups()
        .get(run.group().number());
  }
}
