package app.wellread.assay;

/** The kinds of finding. Their ids are public, in the {@code check} column. */
public enum Check implements Named {
  NO_REPORT("No report"),
  DAMAGED("Damage in the file"),
  SALVAGED("Recovered from a damaged file"),
  UNCOMMITTED("Unsaved changes left out"),
  SHEETS("Sheets left out"),
  UNREADABLE("Unreadable cells"),
  MALFORMED_ROW("Malformed rows"),
  CONFLICT("Conflicting readings"),
  DECIMAL_MARK("Decimal mark"),
  DUPLICATE_NAME("One name used twice"),
  MANGLED_ID("IDs changed by Excel"),
  COMPUTED_MEAN("Means computed by Wellread"),
  REPLICATE_CV("Replicates disagree in intensity"),
  CONCENTRATION_CV("Replicates disagree in concentration"),
  SATURATED("Saturated spots"),
  MASKED("Masked spots"),
  ERROR_CODE("Q-View error codes"),
  REFERENCE_SPOT("Reference spot out of range"),
  CONTROL_RANGE("Controls out of range"),
  HIGH_BLANK("High blanks"),
  CALIBRATOR_RECOVERY("Calibrator recovery"),
  CALIBRATOR_EXCLUDED("Calibrators left out by you"),
  HOOK_EFFECT("Hook effect"),
  NO_STANDARDS("No standard curve"),
  CURVE_FIT("Curve could not be fitted"),
  TEMPLATE_MISMATCH("Template differs"),
  CONTROL_TREND("Controls off trend"),
  MIXED_UNITS("One analyte in two units"),
  OUTSIDE_RANGE("Outside this plate's range"),
  DILUTION_MISMATCH("Dilutions disagree"),
  CURVE_MISMATCH("Q-View's curve and Wellread's differ"),
  CALIBRATOR_ORDER("Order of the calibrators"),
  AGREEMENT("The plate's files differ"),
  ENCODING("Letters that may be misread"),
  REPORT_ORDER("Order of the reports"),
  UNKNOWN_STATISTIC("Statistics that are not understood"),
  GUESSED_TYPE("Types taken from names"),
  JOINED_NAME("Names taken as one sample"),
  EDIT("Edits that were not applied"),
  REPEATED_PLATE("One plate in two images"),
  AVERAGE_MISMATCH("An average that its replicates cannot give"),
  REPEAT_MISMATCH("Repeats disagree"),
  FAINT_RUN("Only a faint run is left"),
  CONTROL_SET_ASIDE("Controls that were out before an edit"),
  EMPTY_WELL("Wells that look empty"),
  DILUTION_IN_NAME("A dilution in the name that was not applied"),
  SIMILAR_ANALYTES("One analyte under two names"),
  MIXED_PANELS("One analyte on two panels"),
  DILUTION_IN_SHEET("A dilution in the sample sheet that was not applied"),
  NOT_PARALLEL("Samples that do not dilute in parallel"),
  CALIBRATORS_SHIFTED("Calibrators that are off against the lot"),
  PLATE_TURNED("A plate that was imaged the wrong way round"),
  OTHER_CURVE("Values from another plate's curve");
  private final String title;

  Check(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
