package app.wellread.analysis.common;

import app.wellread.assay.Named;

/**
 * Whether the run worked, for an analyte or a whole plate. A bad sample well changes no verdict.
 */
public record Verdict(Level level, String reason) {

  /** Worst first. */
  public enum Level implements Named {
    FAIL("Fail"),
    LOOK("Check"),
    NOT_ASSESSED("Not assessed"),
    PASS("Pass");

    private final String title;

    Level(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** What follows a subject that has this verdict: "fails", or "need a check". */
    public String phrase(boolean one) {
      return switch (this) {
        case FAIL -> one ? "fails" : "fail";
        case LOOK -> one ? "needs a check" : "need a check";
        case NOT_ASSESSED -> "could not be assessed";
        case PASS -> one ? "passes" : "pass";
      };
    }
  }
}
