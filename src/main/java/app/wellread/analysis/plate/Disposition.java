package app.wellread.analysis.plate;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.assay.Analyte;
import app.wellread.assay.Named;
import java.util.Locale;

/**
 * A verdict as it stands after the user's decisions. Those that need the most attention come first.
 */
public enum Disposition implements Named {
  FAIL(Verdict.Level.FAIL.title(), Status.FAILED.mark()),
  LOOK(Verdict.Level.LOOK.title(), Status.CHECK.mark()),
  REJECTED(Status.REJECTED.title(), Status.REJECTED.mark()),
  /** It did not pass, and the user has decided to use its values. */
  ACCEPTED(Status.ACCEPTED.title(), Status.ACCEPTED.mark()),
  NOT_ASSESSED(Verdict.Level.NOT_ASSESSED.title(), "–"),
  PASS(Verdict.Level.PASS.title(), "•");

  private final String title;
  private final String mark;

  Disposition(String title, String mark) {
    this.title = title;
    this.mark = mark;
  }

  public static Disposition of(Judgement judged, Analyte analyte) {
    if (judged.edited().isRejected(analyte)) {
      return REJECTED;
    }
    return switch (requireNonNull(judged.verdicts().get(analyte)).level()) {
      case PASS -> PASS;
      case NOT_ASSESSED -> NOT_ASSESSED;
      case LOOK -> afterDecisions(judged, analyte, LOOK);
      case FAIL -> afterDecisions(judged, analyte, FAIL);
    };
  }

  /** That of the plate's worst analyte. */
  public static Disposition of(Judgement judged) {
    return judged.verdicts().keySet().stream()
        .map(analyte -> of(judged, analyte))
        .min(naturalOrder())
        .orElse(NOT_ASSESSED);
  }

  private static Disposition afterDecisions(
      Judgement judged, Analyte analyte, Disposition undecided) {
    boolean isOpen =
        judged.openItems().stream()
            .filter(item -> item.effect() == Effect.FAIL || item.effect() == Effect.LOOK)
            .flatMap(item -> item.concerns().stream())
            .anyMatch(concern -> concern.isAbout(analyte));
    if (isOpen) {
      return undecided;
    }
    return judged.areRejected(value -> value.analyte().spot() == analyte.spot())
        ? REJECTED
        : ACCEPTED;
  }

  public String title() {
    return title;
  }

  /** The sign that stands for it in a grid, so that colour is not needed. */
  public String mark() {
    return mark;
  }

  /** What follows a number of plates: "3 to check". */
  public String phrase() {
    return switch (this) {
      case FAIL -> "failed";
      case LOOK -> "to check";
      case PASS -> "passed";
      default -> title.toLowerCase(Locale.ROOT);
    };
  }
}
