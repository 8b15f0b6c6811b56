package app.wellread.analysis.common;

import app.wellread.assay.Named;

/** Whether one value can be used. Worst first. */
public enum Status implements Named {
  FAILED("Failed", "✕"),
  CHECK("To check", "!"),
  REJECTED("Rejected", "↻"),
  EXCLUDED("Excluded", "⊘"),
  ACCEPTED("Accepted", "✓"),
  OK("OK", "");

  /** What the marks mean. */
  public static final String KEY =
      "! To check. ✕ Its curve or a control failed. ✓ Accepted. ↻ Rejected. ⊘"
          + " Excluded. * Computed by Wellread. † Edited.";

  private final String title;
  private final String mark;

  Status(String title, String mark) {
    this.title = title;
    this.mark = mark;
  }

  public String title() {
    return title;
  }

  /** The sign that stands beside the value wherever it is shown, so that colour is not needed. */
  public String mark() {
    return mark;
  }

  /** Whether the user has taken the value out of use. */
  public boolean isSetAside() {
    return this == REJECTED || this == EXCLUDED;
  }

  /** Whether its number may go into a result, or speak against another. */
  public boolean isUsable() {
    return this != FAILED && !isSetAside();
  }

  public boolean needsAttention() {
    return this == FAILED || this == CHECK;
  }
}
