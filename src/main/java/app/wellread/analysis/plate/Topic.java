package app.wellread.analysis.plate;

import static app.wellread.analysis.plate.Effect.CHECK;
import static app.wellread.analysis.plate.Effect.FAIL;
import static app.wellread.analysis.plate.Effect.LOOK;
import static app.wellread.analysis.plate.Effect.NOTE;

import app.wellread.assay.Check;

/**
 * What the causes on one line of the review list share: their check, their effect, a title and
 * advice.
 */
public enum Topic {
  // The files and the edits.
  /** A finding of the reader, which brings its own check and effect. */
  READING(Check.UNREADABLE),
  UNNAMED_WELLS(
      Check.NO_REPORT,
      CHECK,
      "the wells have no names",
      "Add the plate's template to get results."),
  TEMPLATE_DIFFERS(
      Check.TEMPLATE_MISMATCH, CHECK, "the template gives another", "Check which is right."),
  GUESSED_TYPES(Check.GUESSED_TYPE),
  EDIT_MISFIT(
      Check.EDIT,
      CHECK,
      "an edit does not fit this plate",
      "Take it back in the list of edits, and make it again where it belongs."),
  /** Any doubt about wells that have since been excluded. It keeps that doubt's check. */
  SETTLED(Check.EDIT, "Settled by excluding the well"),

  EDIT_WITHOUT_EFFECT(
      Check.EDIT,
      CHECK,
      "a correction does not reach the curve",
      "Correct the calibrator in Q-View, and generate the report again."),

  // Single wells.
  ERROR_CODE(
      Check.ERROR_CODE,
      CHECK,
      "Q-View gives an error code",
      "Look the well up in Q-View before you use it."),
  MASKED(Check.MASKED),
  SATURATED(
      Check.SATURATED,
      CHECK,
      "a spot is saturated",
      "In Q-View, generate the report from a shorter exposure."),
  SATURATED_UNCOUNTED(Check.SATURATED),
  REFERENCE_SPOT(
      Check.REFERENCE_SPOT,
      CHECK,
      "the reference spot is out of range",
      "The well may have missed a reagent. Exclude it, or repeat the sample."),

  EMPTY_WELL(
      Check.EMPTY_WELL,
      CHECK,
      "the wells look empty",
      "The sample may not have been added. Repeat it."),

  // Values.
  DILUTION_IN_NAME(
      Check.DILUTION_IN_NAME,
      CHECK,
      "the name gives a dilution that was not applied",
      "If the name is right, set the dilution. If it means something else, accept the values."),
  SCATTER(
      Check.CONCENTRATION_CV,
      CHECK,
      "replicates disagree",
      "Look at the wells. Exclude one that is clearly wrong, or repeat the sample."),
  HARMLESS_SCATTER(Check.REPLICATE_CV, "Scatter that changes no result"),
  AVERAGE_MISMATCH(
      Check.AVERAGE_MISMATCH,
      CHECK,
      "the average does not fit its replicates",
      "The report may have been changed by hand. Generate it again in Q-View."),
  AVERAGE_ALONE(
      Check.EDIT,
      CHECK,
      "the other wells have no number",
      "Use Wellread's curve, or mask the well in Q-View and generate the report again."),
  OUTSIDE_RANGE(
      Check.OUTSIDE_RANGE, "Beyond this plate's range, where a sample is given as a limit"),
  COMPUTED_MEANS(Check.COMPUTED_MEAN),

  // Curves and blanks.
  NO_STANDARDS(Check.NO_STANDARDS),
  NO_CURVE(
      Check.CURVE_FIT,
      FAIL,
      "the calibrators give no curve",
      "Check how they were made up, and repeat the plate."),
  CURVE_FAILS(
      Check.CALIBRATOR_RECOVERY,
      FAIL,
      "the curve fails",
      "Look at the curve. If it cannot be corrected, repeat the plate."),
  ONLY_REPORTED_CURVE_FAILS(
      Check.CALIBRATOR_RECOVERY,
      FAIL,
      "Q-View's curve fails, but Wellread's passes",
      "Check the standards' concentrations and the model in Q-View, or use Wellread's curve."),
  SHORT_RANGE(
      Check.CALIBRATOR_RECOVERY,
      LOOK,
      "the range is short",
      "Values inside the range can be used; those outside it are given as limits."),
  SPOILED_CURVE(
      Check.CALIBRATOR_RECOVERY,
      FAIL,
      "leaving out",
      "Look at that well, and leave it out if it is at fault."),
  STRAY_CALIBRATOR(Check.CALIBRATOR_RECOVERY, "Single calibrators out of tolerance"),
  UNCLEAR_STRAY(Check.CALIBRATOR_RECOVERY, "Too few calibrators to tell which is off"),
  ANCHOR(Check.CALIBRATOR_RECOVERY, "Calibrator levels outside the range"),
  CALIBRATOR_LEFT_OUT(Check.CALIBRATOR_EXCLUDED),
  TOP_TURNS_BACK(
      Check.HOOK_EFFECT,
      CHECK,
      "the signal turns back at the top of the curve",
      "A very high sample could read falsely low: confirm high samples at a higher dilution."),
  NO_OWN_CURVE(Check.EDIT, CHECK, "there is no curve of Wellread's to use", ""),
  GUESSED_ORDER(
      Check.CALIBRATOR_ORDER,
      LOOK,
      "nothing shows which calibrator is the top",
      "Say which it is under Top calibrators, or with --top-level."),
  CURVES_DIFFER(
      Check.CURVE_MISMATCH,
      LOOK,
      "Q-View's samples and Wellread's differ",
      "Check the dilutions, the model and the standards' concentrations in Q-View."),
  HIGH_BLANK(
      Check.HIGH_BLANK,
      LOOK,
      "the blank reads like a calibrator",
      "Suspect contamination or poor washing. Low results may be too high."),
  BRIGHT_NSB(
      Check.HIGH_BLANK,
      LOOK,
      "the NSB wells are not dark",
      "Suspect poor washing or blocking. High results may be too low."),
  RAISED_NSB(Check.HIGH_BLANK, "The NSB wells reach the top level"),
  RAISED_BLANK(Check.HIGH_BLANK, "The blank reaches the lowest level"),

  // Controls.
  CONTROL_OUT(
      Check.CONTROL_RANGE,
      FAIL,
      "too",
      "Do not use these results until you know why, or repeat the plate."),
  CONTROL_UNCLEAR(Check.CONTROL_RANGE, "Controls that cannot be judged"),
  CONTROL_NOT_JUDGED(Check.CONTROL_RANGE, "Controls that are not judged"),
  CONTROL_SET_ASIDE(
      Check.CONTROL_SET_ASIDE,
      LOOK,
      "a control was out before it was edited",
      "Accept the values if the fault was the control's alone, or repeat the plate."),
  LOT_STEP(
      Check.CONTROL_TREND,
      CHECK,
      "the controls shift with the new lot",
      "Results of the two lots may not be comparable. Measure a few samples on both to find out."),
  CONTROL_OFF_TREND(
      Check.CONTROL_TREND,
      LOOK,
      "off trend",
      "The samples may be off by as much. Accept their values, or repeat the plate."),
  CONTROL_STEP(
      Check.CONTROL_TREND,
      LOOK,
      "at a new level",
      "Results from before and after may not be comparable. Measure a few samples on both sides to"
          + " find out."),
  CONTROL_TO_WATCH(Check.CONTROL_TREND, "Controls to watch on the next plates"),

  // A sample's runs, and the plates of a study.
  HOOK(
      Check.HOOK_EFFECT,
      CHECK,
      "a hook is suspected",
      "The more diluted run is taken. Accept it, or repeat the sample more diluted."),
  DILUTIONS_DISAGREE(
      Check.DILUTION_MISMATCH,
      CHECK,
      "dilutions disagree",
      "Check how the sample was diluted, and repeat it."),
  NOT_PARALLEL(
      Check.DILUTION_MISMATCH,
      CHECK,
      "dilutions disagree in many samples of the study",
      "These samples may not dilute in parallel with the calibrators. Accept to keep the least"
          + " diluted values, or repeat them."),
  REPEATS_DISAGREE(
      Check.REPEAT_MISMATCH,
      CHECK,
      "its repeats disagree",
      "Use the run that you trust, or repeat the sample."),
  FAINT_RUN(Check.FAINT_RUN, CHECK, "only a faint run is left", "Repeat it less diluted."),
  DILUTION_IN_SHEET(
      Check.DILUTION_IN_SHEET,
      CHECK,
      "the sample sheet gives another dilution",
      "If the sheet is right, set the dilution. If it means something else, accept the values."),
  JOINED_NAME(Check.JOINED_NAME),
  NAME_TWICE(
      Check.DUPLICATE_NAME,
      CHECK,
      "a renamed group has another group's name",
      "Give one of them another name, or use the run that you trust."),
  MIXED_PANELS(
      Check.MIXED_PANELS,
      CHECK,
      "its repeats are of different panels",
      "Two panels may read one analyte differently. Use the run of one panel, or accept their"
          + " mean."),
  SIMILAR_ANALYTES(
      Check.SIMILAR_ANALYTES,
      CHECK,
      "another plate spells the name differently",
      "The two have a column each, until the analyte sheet joins them."),
  MIXED_UNITS(
      Check.MIXED_UNITS,
      CHECK,
      "another plate has another unit",
      "The two are kept apart, until the analyte sheet gives them one unit."),
  REPEATED_PLATE(
      Check.REPEATED_PLATE,
      CHECK,
      "this may be another image of",
      "If they are one plate, remove one of them from the study.");

  private final Check check;
  private final Effect effect;
  private final String title;
  private final String advice;

  /** A note under the title of its check. */
  Topic(Check check) {
    this(check, check.title());
  }

  /** A note. */
  Topic(Check check, String title) {
    this(check, NOTE, title, "");
  }

  Topic(Check check, Effect effect, String title, String advice) {
    this.check = check;
    this.effect = effect;
    this.title = title;
    this.advice = advice;
  }

  Check check() {
    return check;
  }

  Effect effect() {
    return effect;
  }

  public String title() {
    return title;
  }

  String advice() {
    return advice;
  }
}
