package app.wellread.analysis.study;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The sentences on a best value. They are made only for those that somebody reads. */
final class BestWords {
  private BestWords() {}

  static String method(BestDilution best) {
    String how =
        switch (best.choice().kind()) {
          case NUMBER -> ofNumber(best);
          case BELOW_RANGE -> "Below range in the least diluted usable run.";
          case ABOVE_RANGE -> "Above range in every usable run; this is the highest limit.";
          case BETWEEN_DILUTIONS -> "Both above and below range.";
          case NAME_CONFLICT -> "Groups of one name on one plate are never averaged.";
          case NO_VALUE ->
              best.status() == Status.REJECTED
                  ? "Rejected, and so not used: " + best.choice().first().describe() + "."
                  : "No run gave a single number.";
        };
    List<SampleRun> others = best.runs().stream().filter(run -> !best.isChosen(run)).toList();
    return how + (others.isEmpty() ? "" : " Not used: " + SampleRun.describe(others) + ".");
  }

  private static String ofNumber(BestDilution best) {
    Value first = best.choice().first().value();
    if (first.status() == Status.FAILED) {
      return "Every run failed; this is the least diluted in-range value.";
    }
    boolean passedOver =
        best.runs().stream().anyMatch(run -> run.inRange() && run.dilution() < best.dilution());
    String which =
        passedOver
            ? "Least diluted in-range value that can be used"
            : "Least diluted in-range value";
    if (passedOver && best.rule().equals(Optional.of(DilutionRule.MOST))) {
      which = "Most diluted value that is clear and in range, by the study's rule";
    }
    return which
        + (first.computed() ? " (" + first.source() + ")." : ".")
        + (best.power() == 0 ? "" : " Converted from " + first.analyte().unit() + ".")
        + (best.chosen().size() > 1
            ? " Wellread's mean of " + SampleRun.describe(best.chosen()) + "."
            : "");
  }

  static List<String> doubts(BestDilution best) {
    String ofChoice =
        switch (best.choice().kind()) {
          case BETWEEN_DILUTIONS -> "One run is above range and another below it.";
          case NAME_CONFLICT ->
              "One plate has several groups of this name: "
                  + SampleRun.describe(best.chosen())
                  + ".";
          default -> joinedByRenaming(best);
        };
    return Stream.concat(best.chosen().stream().flatMap(BestWords::remarks), Stream.of(ofChoice))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** A plate's own sentences keep its own unit. */
  private static Stream<String> remarks(SampleRun run) {
    List<String> own = run.value().remarks();
    double factor = run.reportedAs().lotFactor();
    return Stream.concat(
        own.stream(),
        Stream.of(
            factor == 1
                ? ""
                : "The run on "
                    + run.plate().name()
                    + " was multiplied by "
                    + Numbers.plain(factor)
                    + ", the factor for its lot.",
            own.isEmpty() || run.reportedAs().power() == 0
                ? ""
                : "Numbers without a unit are in " + run.analyte().unit() + "."));
  }

  /**
   * A sample that was renamed into another has no row of its own any more, so its number is given
   * here.
   */
  private static String joinedByRenaming(BestDilution best) {
    boolean joined =
        best.runs().stream().anyMatch(run -> run.group().isRenamed())
            && best.runs().stream().map(run -> run.group().reported().sampleId()).distinct().count()
                > 1;
    return joined ? "A renaming joined these runs: " + SampleRun.describe(best.runs()) + "." : "";
  }

  /** What to do, beyond looking at the doubt; empty if nothing. */
  static String advice(BestDilution best) {
    return switch (best.choice().kind()) {
      case NUMBER -> "";
      case BELOW_RANGE ->
          !best.needsAnotherRun()
              ? ""
              : "Below range at "
                  + Words.dilution(best.dilution())
                  + ". Repeat it "
                  + (best.routineDilution() == 1 ? "" : "at ")
                  + Words.dilution(best.routineDilution())
                  + ", like the plate's other samples.";
      case ABOVE_RANGE ->
          "Above range. Repeat it more diluted than "
              + Words.dilution(dilutions(best, SampleRun::above).max().orElseThrow())
              + ".";
      case BETWEEN_DILUTIONS ->
          "Repeat it between "
              + Words.dilution(best.dilution())
              + " and "
              + Words.dilution(
                  dilutions(best, run -> run.below() && run.dilution() >= best.dilution())
                      .min()
                      .orElseThrow())
              + ".";
      case NAME_CONFLICT -> "Rename or exclude one of them.";
      case NO_VALUE -> "It has no usable value. Repeat it.";
    };
  }

  private static DoubleStream dilutions(BestDilution best, Predicate<SampleRun> wanted) {
    return best.runs().stream()
        .filter(run -> !run.status().isSetAside())
        .filter(wanted)
        .mapToDouble(SampleRun::dilution);
  }

  static String briefly(BestDilution best) {
    if (best.status() == Status.FAILED || best.status() == Status.REJECTED) {
      return best.status() == Status.FAILED ? "its curve or a control failed" : "rejected";
    }
    String ofChoice =
        switch (best.choice().kind()) {
          case NUMBER -> "";
          case BELOW_RANGE -> best.needsAnotherRun() ? "diluted too far" : "";
          case ABOVE_RANGE -> "above range";
          case BETWEEN_DILUTIONS -> "above and below range";
          case NAME_CONFLICT -> "its name is on the plate twice";
          case NO_VALUE -> "no value";
        };
    return Words.parts(
            List.of(ofChoice),
            best.chosen().stream()
                .flatMap(run -> run.value().standing().open().stream())
                .map(Concern::brief)
                .distinct()
                .toList())
        .stream()
        .collect(joining(", "));
  }
}
