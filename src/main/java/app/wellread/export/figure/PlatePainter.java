package app.wellread.export.figure;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Geometry;
import app.wellread.chart.Palette;
import app.wellread.chart.PlateMap;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a plate with round wells, its labels and its legend or colour bar. */
final class PlatePainter {
  private static final TextStyle SMALL = TextStyle.regular(6.5).in(TextStyle.MUTED);
  private static final double SCALE_HEIGHT = 24;
  private static final double LABELS = 0.7;
  private static final double PITCH_FOR_NAMES = 27;

  private PlatePainter() {}

  static void paint(Pen pen, PlateMap map, double width, double height) {
    List<Legend.Entry> entries = new ArrayList<>();
    for (PlateMap.Key key : map.keys()) {
      entries.add(
          new Legend.Entry(
              key.label(), swatch -> well(swatch, 0, 0, 5, key.colour(), key.symbol())));
    }
    if (map.hasWellsToCheck()) {
      entries.add(new Legend.Entry("To check", swatch -> mark(swatch, 0, 0, 3.5)));
    }
    if (map.hasExcludedWells()) {
      entries.add(
          new Legend.Entry(
              "Excluded",
              swatch -> {
                well(swatch, 0, 0, 5, null, "");
                strike(swatch, 0, 0, 5);
              }));
    }
    Legend legend = new Legend(entries, width);
    PlateMap.Scale scale = map.scale();
    Geometry size = map.geometry();
    double below = 4 + legend.height() + (scale == null ? 0 : SCALE_HEIGHT);
    double pitch =
        Math.min(width / (size.columns() + LABELS), (height - below) / (size.rows() + LABELS));
    double left = (width - pitch * (size.columns() - LABELS)) / 2;
    double top = pitch * LABELS;
    TextStyle label = TextStyle.regular(Math.min(9, pitch * 0.45)).in(TextStyle.MUTED);
    for (PlateMap.Spot spot : map.spots()) {
      double x = left + pitch * (spot.well().column() - 0.5);
      double y = top + pitch * (spot.well().row() - 0.5);
      boolean named = pitch >= PITCH_FOR_NAMES && !spot.name().isEmpty();
      well(pen, x, y, pitch * 0.45, spot.colour(), named ? "" : spot.symbol());
      if (named) {
        name(pen, spot.name(), x, y, pitch);
      }
      if (spot.excluded()) {
        strike(pen, x, y, pitch * 0.45);
      }
      if (spot.toCheck()) {
        mark(pen, x + 0.3 * pitch, y - 0.3 * pitch, 0.17 * pitch);
      }
      if (spot.well().row() == 1) {
        pen.text(Integer.toString(spot.well().column()), x, top / 2, label, Pen.CENTRE);
      }
      if (spot.well().column() == 1) {
        pen.text(spot.well().rowLabel(), left - top / 2, y, label, Pen.CENTRE);
      }
    }
    double bottom = top + pitch * size.rows() + 4;
    if (scale != null) {
      scale(pen, scale, width, bottom);
    }
    legend.paint(pen, bottom + (scale == null ? 0 : SCALE_HEIGHT));
  }

  private static void well(
      Pen pen, double x, double y, double radius, @Nullable String colour, String symbol) {
    if (colour == null) {
      pen.stroke(Pen.circle(x, y, radius), Palette.NEUTRAL, 0.4, false);
    } else {
      pen.fill(Pen.circle(x, y, radius), colour);
    }
    pen.text(
        symbol,
        x,
        y,
        TextStyle.regular(radius * (symbol.length() > 1 ? 0.8 : 1))
            .in(colour == null ? TextStyle.INK : Palette.ink(colour)),
        Pen.CENTRE);
  }

  private static void strike(Pen pen, double x, double y, double radius) {
    pen.stroke(
        Pen.path(x - radius, y + radius, x + radius, y - radius),
        TextStyle.INK,
        0.2 * radius,
        false);
  }

  private static void mark(Pen pen, double x, double y, double radius) {
    pen.fill(Pen.circle(x, y, radius), TextStyle.INK);
    pen.text(Status.CHECK.mark(), x, y, TextStyle.bold(1.6 * radius).in("#ffffff"), Pen.CENTRE);
  }

  private static void scale(Pen pen, PlateMap.Scale scale, double width, double top) {
    int steps = 45;
    double left = width / 2 - steps;
    for (int i = 0; i < steps; i++) {
      // Each step runs under the next, so that no seam shows between them.
      pen.fill(
          new Rectangle2D.Double(left + 2 * i, top + 2, i < steps - 1 ? 3 : 2, 6),
          Palette.viridis(i / (steps - 1.0)));
    }
    pen.text(scale.low(), left - 3, top + 5, SMALL, Pen.RIGHT);
    pen.text(scale.high(), left + 2 * steps + 3, top + 5, SMALL, Pen.LEFT);
    pen.text(SMALL.fit(scale.label(), width), width / 2, top + 15, SMALL, Pen.CENTRE);
  }

  /** On two lines, where one would not fit the well. */
  private static void name(Pen pen, String name, double x, double y, double pitch) {
    TextStyle style = TextStyle.regular(pitch * 0.19);
    List<String> lines = style.wrap(name, pitch * 0.8);
    for (int i = 0; i < lines.size(); i++) {
      pen.text(
          lines.get(i),
          x,
          y + (i - (lines.size() - 1) / 2.0) * style.size() * 1.1,
          style,
          Pen.CENTRE);
    }
  }
}
