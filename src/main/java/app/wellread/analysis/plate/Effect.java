package app.wellread.analysis.plate;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Finding;
import java.util.Locale;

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

  /** Fail, Look, Check or Note. */
  public String title() {
    return Words.capitalised(name().toLowerCase(Locale.ROOT));
  }
}
