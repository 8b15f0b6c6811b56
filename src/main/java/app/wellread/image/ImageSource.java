package app.wellread.image;

import app.wellread.assay.Plate;
import java.io.IOException;
import java.util.Optional;

/**
 * Gives a plate's images to a report that shows wells. It is asked only for the plates that need
 * it.
 */
public interface ImageSource {
  ImageSource NONE = plate -> Optional.empty();

  /** Empty for a plate that has no project behind it. */
  Optional<PlateImages> of(Plate plate) throws IOException;
}
