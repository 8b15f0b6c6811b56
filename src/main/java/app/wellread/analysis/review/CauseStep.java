package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Analyte;
import java.util.List;
import java.util.function.Predicate;

/**
 * One cause that many values share, and so one question, however many plates and samples it marks.
 */
public sealed interface CauseStep extends ReviewStep
    permits DilutionStep, LotStep, RunStep, SamplesStep {
  /** An option, and what it would do to the final results. */
  record Outcome(Option option, String sentence) {}

  /** {@code ticked} says which analytes a decision is for, in a step that lets the user choose. */
  List<Outcome> outcomes(StudyAnalysis study, Predicate<Analyte> ticked);

  @Override
  default String fact() {
    return title();
  }
}
