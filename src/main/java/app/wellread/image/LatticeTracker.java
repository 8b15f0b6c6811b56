package app.wellread.image;

import static java.util.Comparator.comparingDouble;

import app.wellread.assay.Point;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows the image's repeating pattern outward from one well, and fits a {@link Lattice} to the
 * cells in which it is found. It knows nothing of the pattern beforehand, nor of the plate.
 */
final class LatticeTracker {
  private static final double ALIKE = 0.5;

  /** A cell further than this from the fit, in steps, is taken for dust or a mismatch. */
  private static final double ON_LATTICE = 0.03;

  private static final int FEWEST_CELLS = 8;

  /**
   * The lattice, with the cells that bear it out.
   *
   * @param astray the cells in which the pattern is seen, but not where the lattice has it
   * @param pattern the sum of the cells, as {@link Patch} samples them
   */
  @SuppressWarnings("ArrayRecordComponent") // Tracks are never compared.
  record Track(Lattice lattice, Set<Cell> cells, Set<Cell> astray, float[] pattern) {}

  private final Pixels image;
  private final Relief relief;
  private final double pitch;
  private final Map<Cell, Point> seen = new LinkedHashMap<>();
  private Map<Cell, Point> fitting = Map.of();
  private Lattice lattice;

  private LatticeTracker(Pixels image, Point step) {
    this.image = image;
    pitch = step.length();
    relief = Relief.of(image.reduced((int) (pitch / image.scale() / Patch.SIDE)), pitch / 5);
    lattice = new Lattice(busiestWell(), step, Map.of());
  }

  /** {@code reach} is how many cells the plate may extend from any of its wells. */
  static Optional<Track> follow(Pixels image, Point step, int reach) {
    LatticeTracker tracker = new LatticeTracker(image, step);
    tracker.growTo(reach);
    if (tracker.fitting.size() < FEWEST_CELLS) {
      return Optional.empty();
    }
    Set<Cell> astray = new HashSet<>(tracker.seen.keySet());
    astray.removeAll(tracker.fitting.keySet());
    return Optional.of(
        new Track(tracker.lattice, tracker.fitting.keySet(), astray, tracker.pattern()));
  }

  /** A well that shows much, among others that do: a speck of dust has no such neighbours. */
  private Point busiestWell() {
    Relief near = relief.activity(0.3 * pitch);
    Relief around = relief.activity(1.5 * pitch);
    int width = relief.width();
    int best = 0;
    double most = 0;
    for (int i = 0; i < width * relief.height(); i++) {
      double activity = near.get(i % width, i / width) * around.get(i % width, i / width);
      if (activity > most) {
        most = activity;
        best = i;
      }
    }
    return new Point(best % width + 0.5, Math.floorDiv(best, width) + 0.5).times(relief.scale());
  }

  private void growTo(int reach) {
    Cell start = new Cell(0, 0);
    seen.put(start, lattice.at(start.place()));
    fitting = Map.copyOf(seen);
    for (int ring = 1; ring <= reach; ring++) {
      int distance = ring;
      lookIn(
          square(ring)
              .filter(
                  cell -> Math.max(Math.abs(cell.across()), Math.abs(cell.down())) == distance));
    }
    // The first cells were matched against a pattern made of few, so all are matched again.
    seen.clear();
    lookIn(square(reach));
  }

  private static Stream<Cell> square(int reach) {
    return IntStream.rangeClosed(-reach, reach)
        .boxed()
        .flatMap(
            down ->
                IntStream.rangeClosed(-reach, reach).mapToObj(across -> new Cell(across, down)));
  }

  private void lookIn(Stream<Cell> cells) {
    List<Cell> inFrame = cells.filter(cell -> image.contains(lattice.at(cell.place()))).toList();
    if (inFrame.isEmpty()) {
      return;
    }
    float[] pattern = pattern();
    for (Cell cell : inFrame) {
      new Patch(relief, lattice, cell.place())
          .match(pattern)
          .filter(match -> match.correlation() > ALIKE)
          .ifPresent(match -> seen.put(cell, lattice.at(cell.place().plus(match.shift()))));
    }
    fit();
  }

  /** Leaves out the worst cell and fits again, until the rest agree. */
  private void fit() {
    fitting = new LinkedHashMap<>(seen);
    lattice = lattice.fittedTo(fitting);
    while (!fitting.isEmpty()) {
      Map.Entry<Cell, Point> worst =
          Collections.max(fitting.entrySet(), comparingDouble(this::misfit));
      if (misfit(worst) < ON_LATTICE) {
        return;
      }
      fitting.remove(worst.getKey());
      lattice = lattice.fittedTo(fitting);
    }
  }

  private double misfit(Map.Entry<Cell, Point> cell) {
    return lattice.at(cell.getKey().place()).minus(cell.getValue()).length() / pitch;
  }

  private float[] pattern() {
    float[] sum = new float[Patch.SIDE * Patch.SIDE];
    fitting.keySet().forEach(cell -> new Patch(relief, lattice, cell.place()).addTo(sum));
    return sum;
  }
}
