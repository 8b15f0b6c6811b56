package app.wellread.assay;

import org.jspecify.annotations.Nullable;

/**
 * What the user has added to a plate. None of it changes a value that Q-View reported.
 *
 * @param placement null unless the user has placed the wells in an image
 */
public record Choices(
    @Nullable Template template,
    boolean stripPrefix,
    Thresholds thresholds,
    CurveOptions curves,
    @Internal @Nullable WellPlacement placement) {
  public static final Choices NONE =
      new Choices(null, false, Thresholds.STANDARD, CurveOptions.STANDARD);

  @Internal
  public Choices {}

  public Choices(
      @Nullable Template template,
      boolean stripPrefix,
      Thresholds thresholds,
      CurveOptions curves) {
    this(template, stripPrefix, thresholds, curves, null);
  }

  @Internal
  public Choices withPlacement(@Nullable WellPlacement other) {
    return new Choices(template, stripPrefix, thresholds, curves, other);
  }

  public Choices withTemplate(@Nullable Template other) {
    return new Choices(other, stripPrefix, thresholds, curves, placement);
  }

  public Choices withStripPrefix(boolean strip) {
    return new Choices(template, strip, thresholds, curves, placement);
  }

  public Choices withThresholds(Thresholds other) {
    return new Choices(template, stripPrefix, other, curves, placement);
  }

  public Choices withCurves(CurveOptions other) {
    return new Choices(template, stripPrefix, thresholds, other, placement);
  }
}
