package app.wellread.chart;

import app.wellread.assay.Geometry;
import app.wellread.assay.Well;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plate with a colour for each well.
 *
 * @param keys what the letters and symbols in the wells mean
 * @param scale null where colours are categories
 */
public record PlateMap(
    String title, Geometry geometry, List<Spot> spots, List<Key> keys, @Nullable Scale scale)
    implements Chart {
  /**
   * One well.
   *
   * @param colour null for a well that is empty or has no value
   * @param symbol a letter or sign, so that colour is never the only signal
   * @param name a short form of the sample's name, to show instead where there is room; or empty
   * @param toCheck whether a warning is about this well
   * @param excluded whether the user has excluded it, for the analyte that is shown or else for any
   * @param tooltip lines of plain text
   * @param replicates the wells of its group
   */
  public record Spot(
      Well well,
      @Nullable String colour,
      String symbol,
      String name,
      boolean toCheck,
      boolean excluded,
      List<String> tooltip,
      List<Well> replicates) {
    private Spot plain(boolean coloured) {
      return new Spot(
          well, coloured ? colour : null, "", "", false, coloured && excluded, tooltip, replicates);
    }

    static Spot empty(Well well) {
      return new Spot(well, null, "", "", false, false, List.of(well + " · empty"), List.of());
    }
  }

  /** Only these wells keep their colour, and none its letter. */
  public PlateMap pointingAt(Collection<Well> wells) {
    return new PlateMap(
        title,
        geometry,
        spots.stream().map(spot -> spot.plain(wells.contains(spot.well()))).toList(),
        List.of(),
        null);
  }

  public boolean hasExcludedWells() {
    return spots.stream().anyMatch(Spot::excluded);
  }

  public boolean hasWellsToCheck() {
    return spots.stream().anyMatch(Spot::toCheck);
  }

  /** An entry of the legend. */
  public record Key(String label, String symbol, @Nullable String colour) {}

  /** A colour bar, with the values at its ends. */
  public record Scale(String label, String low, String high) {}
}
