package app.wellread.analysis.study;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import app.wellread.assay.Flag;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One value for a sample and analyte, chosen among its dilutions and plates. Its runs have their
 * final statuses.
 *
 * @param runs all of the sample's runs, least diluted first
 * @param takesAboveRange whether the user takes above range as a result for this analyte
 */
public record BestDilution(
    String sampleId,
    List<SampleRun> runs,
    Choice choice,
    Optional<DilutionRule> rule,
    boolean takesAboveRange) {
  static BestDilution of(
      String sample,
      DilutionSeries series,
      UnaryOperator<SampleRun> judge,
      StudyDecisions decisions) {
    List<SampleRun> runs = series.runs().stream().map(judge).toList();
    // Most runs are as they were before the study was judged, and are then not held twice.
    boolean unchanged = runs.equals(series.runs());
    return new BestDilution(
        sample,
        unchanged ? series.runs() : runs,
        unchanged
            ? series.choice()
            : new Choice(
                series.choice().kind(), runs.stream().filter(series.choice()::has).toList()),
        series.rule(),
        decisions.takesAboveRange(runs.get(0).analyte()));
  }

  /** The runs that the value comes from. */
  public List<SampleRun> chosen() {
    return choice.runs();
  }

  public boolean isChosen(SampleRun run) {
    return choice.has(run);
  }

  /** With its final name and unit. */
  public Analyte analyte() {
    return choice.first().reportedAs().analyte();
  }

  /** The power of ten by which the analyte sheet has changed its plate's number. */
  public int power() {
    return choice.first().reportedAs().power();
  }

  /** Whether a lot's factor has changed its number. */
  public boolean isAdjusted() {
    for (SampleRun run : chosen()) {
      if (run.reportedAs().lotFactor() != 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of its runs is of this analyte of a plate. */
  public boolean isOf(Analyte analyte) {
    return runs.stream().anyMatch(run -> run.analyte().isSameAs(analyte));
  }

  public double dilution() {
    return choice.first().dilution();
  }

  public String plates() {
    return chosen().stream().map(run -> run.plate().name()).distinct().collect(joining(", "));
  }

  /** Missing where the only runs were rejected, so that no program uses their number. */
  public Reading value() {
    return switch (choice.kind()) {
      case NUMBER -> chosen().size() == 1 ? choice.first().reading() : mean();
      case BELOW_RANGE, ABOVE_RANGE -> choice.first().reading();
      case BETWEEN_DILUTIONS -> Reading.flagged("Incalculable", Flag.INCALCULABLE);
      case NAME_CONFLICT -> Reading.flagged(SampleRun.describe(chosen()), Flag.CONFLICT);
      case NO_VALUE -> status() == Status.REJECTED ? Reading.ABSENT : choice.first().reading();
    };
  }

  private Reading mean() {
    return new Reading(
        "",
        Numbers.round(new Stats(chosen().stream().map(SampleRun::amount).toList()).mean(), 14),
        Flag.NONE);
  }

  /** The worst of the chosen runs'. Where they come to no number, there is nothing to accept. */
  public Status status() {
    // Every table asks for this, many times for each value.
    Status worst = Status.OK;
    for (SampleRun run : chosen()) {
      worst = run.status().compareTo(worst) < 0 ? run.status() : worst;
    }
    boolean unresolved =
        choice.kind() == Choice.Kind.BETWEEN_DILUTIONS
            || choice.kind() == Choice.Kind.NAME_CONFLICT;
    return unresolved && worst != Status.FAILED ? Status.CHECK : worst;
  }

  /** Whose number it is. A mean of several plates is Wellread's. */
  public Value.Origin origin() {
    if (isAdjusted()) {
      return Value.Origin.ADJUSTED;
    } else if (chosen().stream()
        .anyMatch(run -> run.value().origin() == Value.Origin.RECALCULATED)) {
      return Value.Origin.RECALCULATED;
    }
    Value.Origin own = chosen().size() > 1 ? Value.Origin.MEAN : choice.first().value().origin();
    return own == Value.Origin.REPORTED && power() != 0 ? Value.Origin.CONVERTED : own;
  }

  /**
   * Whether one plate has several groups with this sample's name and dilution. They are never
   * averaged, so accepting them does not give the sample a value.
   */
  public boolean isNameConflict() {
    return choice.kind() == Choice.Kind.NAME_CONFLICT;
  }

  /** Whether only another run can give the sample a value, whatever is accepted. */
  public boolean needsAnotherRun() {
    return switch (choice.kind()) {
      case NUMBER, NAME_CONFLICT -> false;
      case BELOW_RANGE -> dilution() > routineDilution();
      case ABOVE_RANGE -> !takesAboveRange;
      case BETWEEN_DILUTIONS, NO_VALUE -> true;
    };
  }

  /** Below range at the dilution that most of the plate's samples have is a result. */
  double routineDilution() {
    return choice.first().analysed().edited().routineDilution();
  }

  boolean isToRunAgain() {
    return status().needsAttention() || needsAnotherRun();
  }

  /** Whether {@link #use} of this run would change anything. */
  public boolean canUse(SampleRun run) {
    return run.tells()
        && !run.status().isSetAside()
        && !others(run).isEmpty()
        && (status().needsAttention() || !chosen().equals(List.of(run)));
  }

  private List<SampleRun> others(SampleRun run) {
    return runs.stream()
        .filter(other -> !other.isSameAs(run) && !other.status().isSetAside())
        .toList();
  }

  /** The edits, by the name of their plate, that reject the other runs and accept this one. */
  public Map<String, List<Edit>> use(SampleRun run) {
    Map<String, List<Edit>> edits = new LinkedHashMap<>();
    List<Check> checks = new ArrayList<>(Decisions.checks(run.value().standing().open()));
    // Rejecting the others would raise this doubt, which is the very thing that the user is
    // deciding.
    if (run.isFaint()) {
      checks.add(Check.FAINT_RUN);
    }
    if (!checks.isEmpty()) {
      edits
          .computeIfAbsent(run.plate().name(), name -> new ArrayList<>())
          .add(Decisions.accept(run.value(), checks));
    }
    others(run)
        .forEach(
            other ->
                edits
                    .computeIfAbsent(other.plate().name(), name -> new ArrayList<>())
                    .add(
                        other
                            .group()
                            .edit(new Instruction.GiveWay(run.place()), other.analyte().name())));
    return edits;
  }

  /** How it was chosen, and which runs were not. */
  public String method() {
    return BestWords.method(this);
  }

  /** Why it has its status, and what was done to its number; may be empty. */
  public List<String> remarks() {
    return BestWords.doubts(this);
  }

  public String doubt() {
    return String.join(" ", remarks());
  }

  public String reason() {
    return (method() + " " + doubt()).strip();
  }

  /** Why the sample should be run again, in a few words and without the numbers. */
  public String briefRerun() {
    return BestWords.briefly(this);
  }
}
