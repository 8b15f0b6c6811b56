package app.wellread.image;

import app.wellread.assay.Analyte;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import java.util.Map;
import java.util.Optional;

/** What the search for the wells in one image gave. */
public sealed interface WellSearch {

  /**
   * Where the wells are, in the pixels of the original image.
   *
   * @param wells their centres, in so far as they are certain and in the image
   * @param spots those that are proven, by well and then by the analyte's heading
   * @param pitch the distance between two wells
   * @param byUser whether the wells are where the user placed them, and are not proven
   * @param misfit how far the image's brightness is from the report's; 0 is a perfect fit
   */
  record Found(
      Map<Well, Point> wells,
      Map<Well, Map<String, Point>> spots,
      double pitch,
      double spotRadius,
      boolean byUser,
      double misfit)
      implements WellSearch {
    public Optional<Point> spot(Well well, Analyte analyte) {
      return Optional.ofNullable(spots.getOrDefault(well, Map.of()).get(analyte.heading()));
    }

    int spotCount() {
      return spots.values().stream().mapToInt(Map::size).sum();
    }
  }

  /** The image was not looked at, as when it cannot be decoded. The user cannot place its wells. */
  record Unsearched(String reason) implements WellSearch {}

  /** Why the image does not prove where its wells are. */
  enum Unproven implements WellSearch {
    NO_INTENSITIES("The report has no pixel intensities to check the image against."),
    FEW_SAMPLES("The report has too few samples to prove that the image is of this plate."),
    FEW_PIXELS("The image has too few pixels to tell the spots apart."),
    NO_GRID("No grid of wells was found in the image."),
    NO_AGREEMENT(
        "The spots in the image do not follow the reported intensities closely enough. It may be of"
            + " another plate.");

    private final String reason;

    Unproven(String reason) {
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }
  }
}
