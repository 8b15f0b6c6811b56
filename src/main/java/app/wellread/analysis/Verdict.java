package app.wellread.analysis;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Named;
import java.util.List;

/**
 * Whether the run worked, for an analyte or a whole plate. A bad sample well changes no verdict.
 */
public record Verdict(Level level, String reason) {
  private static final int MOST_REASONS = 3;

  /** Worst first. */
  public enum Level implements Named {
    FAIL("Fail"),
    LOOK("Look"),
    NOT_ASSESSED("Not assessed"),
    PASS("Pass");

    private final String title;

    Level(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** What follows a subject that has this verdict: "fails", or "need a look". */
    String phrase(boolean one) {
      return switch (this) {
        case FAIL -> one ? "fails" : "fail";
        case LOOK -> one ? "needs a look" : "need a look";
        case NOT_ASSESSED -> "could not be assessed";
        case PASS -> one ? "passes" : "pass";
      };
    }
  }

  static Verdict of(AnalyteRun run, List<Concern> warnings) {
    for (Concern.Effect effect : List.of(Concern.Effect.FAIL, Concern.Effect.LOOK)) {
      String reason =
          warnings.stream()
              .filter(concern -> concern.effect() == effect && concern.isAbout(run.analyte()))
              .map(Concern::detail)
              .distinct()
              .limit(MOST_REASONS)
              .collect(joining(" "));
      if (!reason.isEmpty()) {
        return new Verdict(effect == Concern.Effect.FAIL ? Level.FAIL : Level.LOOK, reason);
      }
    }
    return new Verdict(run.recovery().outcome().level(), run.recovery().reason());
  }
}
