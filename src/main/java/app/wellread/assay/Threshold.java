package app.wellread.assay;

/**
 * Each editable limit of the checks, defined once for the screen, the settings and the downloads.
 */
public enum Threshold implements Named {
  REPLICATE_CV("Replicate CV of pixel intensity, at most (%)", 20, 1, 1000),
  CONCENTRATION_CV("Replicate CV of concentration, at most (%)", 20, 1, 1000),
  SATURATION("Pixel intensity that counts as saturated", 65535, 1, 1e9),
  RECOVERY("Calibrator recovery, within (%)", 20, 1, 100),
  RECOVERY_AT_LIMITS("Recovery at both end levels, within (%)", 25, 1, 100),
  CALIBRATORS_PASSING("Calibrators that must pass (%)", 75, 0, 100),
  LEVELS_PASSING("Levels that must pass", 6, 2, 24),
  HOOK_RATIO("Two dilutions disagree when apart by (times)", 3, 1, 1000),
  LEVELS_MINIMUM("Fewest levels that do not fail a curve", 4, 2, 24),
  HOOK_SIGNAL("A run is clear from this many times the lower limit", 10, 1, 1000),
  NEAR_BACKGROUND("Scatter is a note up to this many times the lower limit", 2, 1, 100),
  CURVE_AGREEMENT("Q-View's samples and Wellread's agree within (%)", 20, 1, 1000),
  CONTROL_STEP("A control is off trend from this far off (%)", 20, 1, 1000),
  LEVELS_SMALL_KIT("A plate with only this many levels passes if all do", 5, 2, 24),
  LIMIT_RATIO("A run and a limit disagree when apart by (times)", 2, 1, 1000),
  CONTROL_CV("Between-plate CV of a steady control, at most (%)", 20, 1, 1000);

  private final String title;
  private final double standard;
  private final double min;
  private final double max;

  Threshold(String title, double standard, double min, double max) {
    this.title = title;
    this.standard = standard;
    this.min = min;
    this.max = max;
  }

  public String title() {
    return title;
  }

  public double standard() {
    return standard;
  }

  public boolean allows(double value) {
    return value >= min && value <= max;
  }

  public String range() {
    return "from " + Numbers.exact(min) + " to " + Numbers.exact(max);
  }
}
