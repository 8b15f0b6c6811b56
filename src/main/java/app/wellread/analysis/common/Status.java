package app.wellread.analysis.common;

import app.wellread.assay.Named;

/** Whether one value can be used. Worst first. */
public enum Status implements Named {
  FAILED("Failed", "✕"),
  CHECK("Check", "!"),
  EXCLUDED("Excluded", "–"),
  ACCEPTED("Accepted", "✓"),
  OK("OK", "");

  /** What the marks mean. */
  public static final String KEY =
      "! Check before use. ✕ The run failed. ✓ Checked and accepted. – Excluded. * Computed by"
          + " Wellread. † Edited.";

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

  public boolean needsAttention() {
    return this == FAILED || this == CHECK;
  }
}
