package app.wellread.image;

import app.wellread.assay.Plate;
import app.wellread.assay.WellPlacement;
import app.wellread.image.WellSearch.Found;
import app.wellread.read.Attachment;
import app.wellread.read.PlateReader;
import app.wellread.read.ProjectFile;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A project's images, each searched for the wells of the open report. It keeps the pixels of the
 * one that fits best, reduced to a few megabytes, and cuts pictures of wells from them. Immutable.
 */
public final class PlateImages {
  private static final int WORKING_SIDE = 1500;
  private static final int MOST_SEARCHED = 24;

  /** One image, and where its wells are. {@code sha256} is empty if it was not searched. */
  public record Exposure(Attachment image, String sha256, WellSearch search) {
    public String name() {
      return image.fileName();
    }

    public Optional<Found> found() {
      return search instanceof Found found ? Optional.of(found) : Optional.empty();
    }

    /** Why no well is shown; empty if they are found. */
    public String problem() {
      if (search instanceof WellSearch.Unsearched unsearched) {
        return unsearched.reason();
      }
      return search instanceof WellSearch.Unproven unproven ? unproven.reason() : "";
    }
  }

  private record Searched(Exposure exposure, @Nullable Pixels pixels) {}

  /**
   * Proven wells before placed ones, then the most spots, then the brightness nearest the report's.
   */
  private static final Comparator<Exposure> BEST_FIRST =
      Comparator.comparing((Exposure each) -> each.found().map(Found::byUser).orElse(true))
          .thenComparing(each -> each.found().isEmpty())
          .thenComparing(each -> each.search() instanceof WellSearch.Unsearched)
          .thenComparing(
              each ->
                  -each.found()
                      .map(
                          found ->
                              found.spots().values().stream().mapToInt(Map::size).max().orElse(0))
                      .orElse(0))
          .thenComparing(each -> each.found().map(Found::misfit).orElse(0.0));

  private final ProjectFile.Listing listing;
  private final List<Exposure> exposures;
  private final @Nullable Searched best;

  private PlateImages(
      ProjectFile.Listing listing, List<Exposure> exposures, @Nullable Searched best) {
    this.listing = listing;
    this.exposures = List.copyOf(exposures);
    this.best = best;
  }

  /** {@code scratch} is a private file, into which each image is copied in turn. */
  public static PlateImages search(Path project, Plate plate, Path scratch) throws IOException {
    try (ProjectFile open = PlateReader.open(project)) {
      return searchAll(open, Intensities.of(plate), plate.choices().placement(), scratch);
    }
  }

  /** The same, by way of a temporary file. */
  public static PlateImages search(Path project, Plate plate) throws IOException {
    Path scratch = Files.createTempFile("wellread-", null);
    try {
      return search(project, plate, scratch);
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  private static PlateImages searchAll(
      ProjectFile project, Intensities report, @Nullable WellPlacement placed, Path scratch)
      throws IOException {
    ProjectFile.Listing listing = project.attachments();
    List<Exposure> exposures = new ArrayList<>();
    Searched best = null;
    for (Attachment image :
        listing.attachments().stream().filter(each -> each.image() != null).toList()) {
      Searched next =
          exposures.size() < MOST_SEARCHED
              ? searchOne(project, image, report, placed, scratch)
              : unsearched(
                  image,
                  "Wells are looked for only in a project's first " + MOST_SEARCHED + " images.");
      exposures.add(next.exposure());
      best = best == null || BEST_FIRST.compare(next.exposure(), best.exposure()) < 0 ? next : best;
    }
    return new PlateImages(listing, exposures, best);
  }

  private static Searched searchOne(
      ProjectFile project,
      Attachment image,
      Intensities report,
      @Nullable WellPlacement placed,
      Path scratch)
      throws IOException {
    try {
      MessageDigest digest = sha256();
      try (OutputStream out = new DigestOutputStream(Files.newOutputStream(scratch), digest)) {
        project.copy(image, out);
      }
      String hash = HexFormat.of().formatHex(digest.digest());
      Pixels pixels = ImageDecoder.read(scratch).reducedTo(WORKING_SIDE);
      WellSearch search = WellFinder.find(pixels, report);
      if (!(search instanceof Found) && placed != null && placed.image().equals(hash)) {
        search = WellFinder.find(pixels, report, placed);
      }
      return new Searched(
          new Exposure(image, hash, search),
          search instanceof Found ? pixels.withBrightSpots() : null);
    } catch (ImageException | ReadException e) {
      return unsearched(image, String.valueOf(e.getMessage()));
    }
  }

  private static Searched unsearched(Attachment image, String reason) {
    return new Searched(new Exposure(image, "", new WellSearch.Unsearched(reason)), null);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256.", e);
    }
  }

  /** The images and the project's other large values. */
  public ProjectFile.Listing listing() {
    return listing;
  }

  public List<Exposure> exposures() {
    return exposures;
  }

  /** The image that fits the report best; empty if the project has none. */
  public Optional<Exposure> best() {
    return Optional.ofNullable(best).map(Searched::exposure);
  }

  /** About how much memory it holds. */
  public long bytes() {
    long spots =
        exposures.stream().flatMap(each -> each.found().stream()).mapToLong(Found::spotCount).sum();
    return 10_000
        + 100 * spots
        + Optional.ofNullable(best).map(Searched::pixels).map(Pixels::bytes).orElse(0L);
  }

  /** Empty where no image has its wells found. */
  public Optional<WellCutter> cutter() {
    return Optional.ofNullable(best)
        .flatMap(
            searched ->
                Optional.ofNullable(searched.pixels())
                    .flatMap(
                        pixels ->
                            searched
                                .exposure()
                                .found()
                                .map(found -> new WellCutter(pixels, found))));
  }
}
