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
