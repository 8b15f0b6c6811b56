package app.wellread.assay;

import org.jspecify.annotations.Nullable;

/** What the user has added to a plate. None of it changes a value that Q-View reported. */
public record Choices(
    @Nullable Template template, boolean stripPrefix, Thresholds thresholds, CurveOptions curves) {
  public static final Choices NONE =
      new Choices(null, false, Thresholds.STANDARD, CurveOptions.STANDARD);

  public Choices withTemplate(@Nullable Template other) {
    return new Choices(other, stripPrefix, thresholds, curves);
  }

  public Choices withStripPrefix(boolean strip) {
    return new Choices(template, strip, thresholds, curves);
  }

  public Choices withThresholds(Thresholds other) {
    return new Choices(template, stripPrefix, other, curves);
  }

  public Choices withCurves(CurveOptions other) {
    return new Choices(template, stripPrefix, thresholds, other);
  }
}
