package app.wellread.analysis.curves;

import app.wellread.assay.CurveOptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The fits of one plate, kept from one of its states to the next, because most edits touch no
 * calibrator.
 */
public final class Fits {
  /**
   * Beyond this many, they are all forgotten. A panel of 62 in which no curve passes needs about a
   * thousand.
   */
  private static final int MOST = 2_000;

  private record Task(
      List<CurveFitter.Point> points, CurveOptions.Model model, CurveOptions.Weighting weighting) {}

  private final Map<Task, Optional<CurveFitter.Fit>> known = new ConcurrentHashMap<>();

  Optional<CurveFitter.Fit> of(
      List<CurveFitter.Point> points, CurveOptions.Model model, CurveOptions.Weighting weighting) {
    if (known.size() > MOST) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Task(points, model, weighting), task -> CurveFitter.fit(points, model, weighting));
  }
}
