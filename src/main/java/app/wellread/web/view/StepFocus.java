package app.wellread.web.view;

import app.wellread.analysis.review.SampleStep;
import app.wellread.assay.Analyte;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user has ticked and typed on one step of a review. */
public final class StepFocus {
  private final Set<String> unticked = new HashSet<>();
  private boolean everyAnalyte;
  private @Nullable String reason;

  /** The analytes that are on offer: those in doubt, or the whole panel. */
  public List<Analyte> offered(SampleStep step) {
    return everyAnalyte ? step.panel() : step.analytes();
  }

  /** Those that a decision is for. Once they are settled, the others are ticked again. */
  public List<Analyte> ticked(SampleStep step) {
    if (step.analytes().stream().allMatch(analyte -> unticked.contains(analyte.heading()))) {
      unticked.clear();
    }
    return offered(step).stream().filter(analyte -> !unticked.contains(analyte.heading())).toList();
  }

  public boolean isTicked(Analyte analyte) {
    return !unticked.contains(analyte.heading());
  }

  public void tick(Analyte analyte, boolean ticked) {
    if (ticked) {
      unticked.remove(analyte.heading());
    } else {
      unticked.add(analyte.heading());
    }
  }

  /** Empty until the user types or picks one. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  public void setReason(String typed) {
    reason = typed;
  }

  public boolean isForEveryAnalyte() {
    return everyAnalyte;
  }

  public void setForEveryAnalyte(boolean every) {
    everyAnalyte = every;
  }
}
