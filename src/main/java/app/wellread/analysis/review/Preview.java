package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.assay.Analyte;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import java.util.List;
import java.util.Optional;

/** The study as it would be after a decision. Only what is asked of it is worked out. */
public final class Preview {
  private final StudyAnalysis after;

  public Preview(StudyAnalysis study, Option option) {
    after =
        study.update(
            study
                .study()
                .map(
                    plate ->
                        option.edits().containsKey(plate.name())
                            ? plate.with(plate.edits().plus(option.edits().get(plate.name())))
                            : plate));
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
