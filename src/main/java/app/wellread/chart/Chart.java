package app.wellread.chart;

/** One panel of a figure. */
public sealed interface Chart permits PlateMap, XyChart, Notice {
  String title();
}
