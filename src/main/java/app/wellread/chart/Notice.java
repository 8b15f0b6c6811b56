package app.wellread.chart;

/** Stands where a chart would, and says why there is nothing to draw. */
public record Notice(String title, String reason) implements Chart {}
