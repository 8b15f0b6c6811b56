package app.wellread.analysis.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.study.DilutionPatterns;
import app.wellread.assay.Analyte;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import app.wellread.assay.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Which dilution gives the final values, where the study's samples do not dilute in parallel.
 *
 * @param patterns one for each analyte that has no rule yet, whether it is parallel or not
 */
public record DilutionStep(List<RunStep.Part> parts, List<DilutionPatterns.Pattern> patterns)
    implements CauseStep {
  static DilutionStep of(StudyAnalysis study, List<RunStep.Part> parts) {
    return new DilutionStep(
        parts,
        study.samples().dilutions().leading().stream()
            .filter(
                pattern ->
                    study
                        .decisions()
                        .dilutionRule(pattern.pairs().get(0).first().analyte())
                        .isEmpty())
            .toList());
  }

  @Override
  public Stage stage() {
    return Stage.STUDY;
  }

  @Override
  public String key() {
    return "dilutions";
  }

  @Override
  public Effect effect() {
    return Effect.CHECK;
  }

  @Override
  public String title() {
    List<String> names =
        patterns.stream()
            .filter(DilutionPatterns.Pattern::isNotParallel)
            .map(pattern -> pattern.analyte().name())
            .toList();
    return "The samples do not dilute in parallel in "
        + (names.size() > 3
            ? names.size() + " of " + patterns.size() + " analytes"
            : Words.list(names, 3));
  }

  @Override
  public String advice() {
    return "Each point is a sample, with its more diluted run against its less diluted one."
        + " Parallel samples lie on the dashed line. Choose one rule for the study.";
  }

  @Override
  public List<Judgement> plates() {
    return RunStep.Part.plates(parts);
  }

  @Override
  public List<Concern> concerns() {
    return RunStep.Part.concerns(parts);
  }

  @Override
  public List<Outcome> outcomes(StudyAnalysis study, Predicate<Analyte> ticked) {
    List<String> names =
        patterns.stream()
            .map(DilutionPatterns.Pattern::analyte)
            .filter(ticked)
            .map(Analyte::name)
            .toList();
    List<String> rows =
        names.size() == study.samples().dilutions().leading().size() ? List.of("") : names;
    return Arrays.stream(DilutionRule.values())
        .filter(any -> !names.isEmpty())
        .map(rule -> outcome(study, rule, rows))
        .toList();
  }

  private static Outcome outcome(StudyAnalysis study, DilutionRule rule, List<String> analytes) {
    Option option =
        new Option(
            Option.Kind.REMEDY,
            switch (rule) {
              case LEAST -> "Use the least diluted";
              case MOST -> "Use the most diluted";
              case COMPARE -> "Compare each sample";
            },
            Map.of(
                Study.WHOLE,
                analytes.stream().map(name -> Edit.of(rule, List.of(), "", name)).toList()));
    Preview preview = new Preview(study, option.edits());
    String meaning =
        switch (rule) {
          case LEAST -> "The least diluted run that is not above range.";
          case MOST -> "The most diluted run that is in range and well above background.";
          case COMPARE ->
              "As now, but a sample is to check only if it differs from the usual ratio.";
        };
    return new Outcome(
        option,
        meaning
            + " "
            + preview.changes()
            + " Then to check: "
            + Numbers.count(preview.samplesToCheck(), "sample")
            + ".");
  }
}
