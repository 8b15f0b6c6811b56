package app.wellread.analysis.plate;

import app.wellread.assay.Finding;

/** What a cause does to the analyte's verdict. Worst first. */
public enum Effect {
  FAIL(Finding.Severity.ERROR),
  LOOK(Finding.Severity.WARNING),
  /** The verdict stands, but the values that it is about are to be checked. */
  CHECK(Finding.Severity.WARNING),
  NOTE(Finding.Severity.NOTE);

  private final Finding.Severity severity;

  Effect(Finding.Severity severity) {
    this.severity = severity;
  }

  Finding.Severity severity() {
    return severity;
  }

  /**
   * Fail, Check or Note. Whether a verdict or a value is to be checked, the user has the same to
   * do.
   */
  public String title() {
    return switch (this) {
      case FAIL -> "Fail";
      case LOOK, CHECK -> "Check";
      case NOTE -> "Note";
    };
  }
}
