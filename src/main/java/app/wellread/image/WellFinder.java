package app.wellread.image;

import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.assay.WellPlacement;
import app.wellread.image.WellSearch.Found;
import app.wellread.image.WellSearch.Unproven;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds a plate's wells and spots in one image.
 *
 * <ol>
 *   <li>{@link PitchSearch} guesses the distance between wells.
 *   <li>{@link LatticeTracker} follows the repeating pattern across the image.
 *   <li>{@link SpotPattern} finds the spots that the wells have in common.
 *   <li>{@link Resemblance} holds each {@link Alignment} of the plate against the report.
 * </ol>
 */
final class WellFinder {
  /** Pixels from one well to the next. */
  private static final int SMALLEST_PITCH = 16;

  /** Three standard errors of a well's place must stay within this, in steps of the grid. */
  private static final double WELL_TOLERANCE = 0.15;

  private final Pixels image;
  private final Intensities report;

  private WellFinder(Pixels image, Intensities report) {
    this.image = image.withBrightSpots();
    this.report = report;
  }

  static WellSearch find(Pixels image, Intensities report) {
    return new WellFinder(image, report).search(PitchSearch::steps);
  }

  /** The user's corners are one more guess to prove. If that fails too, the wells are as placed. */
  static Found find(Pixels image, Intensities report, WellPlacement placed) {
    Point step = placed.across(report.plate());
    if (new WellFinder(image, report).search(any -> List.of(step)) instanceof Found proven) {
      return proven;
    }
    Map<Well, Point> wells = new LinkedHashMap<>();
    report.plate().wells().forEach(well -> wells.put(well, placed.centre(well, report.plate())));
    wells.values().removeIf(centre -> !image.contains(centre));
    return new Found(wells, Map.of(), step.length(), 0, true, 0);
  }

  private WellSearch search(Function<Pixels, List<Point>> guesses) {
    if (report.wells().isEmpty()) {
      return Unproven.NO_INTENSITIES;
    } else if (Math.max(image.width(), image.height())
        < SMALLEST_PITCH * report.plate().columns()) {
      return Unproven.FEW_PIXELS;
    } else if (report.wells().size() < Resemblance.FEWEST_WELLS
        || report.samples().size() < Resemblance.FEWEST_SAMPLES) {
      return Unproven.FEW_SAMPLES;
    }
    WellSearch furthest = Unproven.NO_GRID;
    for (Point step : guesses.apply(image)) {
      WellSearch tried =
          LatticeTracker.follow(image, step, report.plate().columns() - 1)
              .flatMap(
                  track -> SpotPattern.in(track.pattern()).map(pattern -> prove(track, pattern)))
              .orElse(furthest);
      if (tried instanceof Found) {
        return tried;
      }
      furthest = tried;
    }
    return furthest;
  }

  private WellSearch prove(LatticeTracker.Track track, SpotPattern pattern) {
    SpotMeter meter = new SpotMeter(image, track.lattice(), pattern);
    Resemblance.Reported reported = new Resemblance.Reported(report);
    Resemblance best = null;
    double rival = 0;
    for (Alignment alignment : Alignment.covering(report.wells(), track.cells())) {
      if (report.wells().stream().map(alignment::cellOf).filter(meter::isInFrame).count()
          < 0.8 * report.wells().size()) {
        continue;
      }
      Resemblance next = new Resemblance(reported, alignment, meter);
      rival = Math.max(rival, best == null ? 0 : Math.min(best.score(), next.score()));
      best = best == null || next.score() > best.score() ? next : best;
    }
    return best != null && best.isProvenAgainst(rival)
        ? locate(track, pattern, best)
        : Unproven.NO_AGREEMENT;
  }

  private Found locate(LatticeTracker.Track track, SpotPattern pattern, Resemblance proof) {
    Lattice lattice = track.lattice();
    List<String> analytes = List.copyOf(report.byAnalyte().keySet());
    Map<Integer, Integer> spotOfAnalyte = proof.provenSpots();
    Map<Well, Point> wells = new LinkedHashMap<>();
    Map<Well, Map<String, Point>> spots = new LinkedHashMap<>();
    for (Well well : report.plate().wells()) {
      Cell cell = proof.alignment().cellOf(well);
      Point centre = cell.place().plus(pattern.centre());
      double error = 3 * lattice.errorAt(centre);
      if (error > WELL_TOLERANCE || !image.contains(lattice.at(centre))) {
        continue;
      }
      wells.put(well, lattice.at(centre));
      if (error < pattern.radius()
          && !track.astray().contains(cell)
          && report.wells().contains(well)) {
        Map<String, Point> places = new LinkedHashMap<>();
        spotOfAnalyte.forEach(
            (analyte, spot) ->
                places.put(
                    analytes.get(analyte), lattice.at(centre.plus(pattern.spots().get(spot)))));
        places.values().removeIf(place -> !image.contains(place));
        spots.put(well, places);
      }
    }
    double pitch =
        track.cells().stream()
            .mapToDouble(cell -> lattice.pitchAt(cell.place()))
            .average()
            .orElseThrow();
    return new Found(wells, spots, pitch, pattern.radius() * pitch, false, proof.misfit());
  }
}
