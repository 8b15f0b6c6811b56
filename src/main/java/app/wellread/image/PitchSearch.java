package app.wellread.image;

import static java.util.Comparator.comparingDouble;

import app.wellread.assay.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Guesses the step from one well to the next, as the shift by which the image best repeats itself
 * both across and down. The spots within a well repeat too, so there are several guesses.
 */
final class PitchSearch {
  private static final int SIDE = 400;
  private static final int SHORTEST = 7;
  private static final int LONGEST = SIDE / 6;
  private static final double MOST_TILT = Math.toRadians(5);
  private static final double TILT_STEP = Math.toRadians(0.5);
  private static final double PITCH_STEP = 0.25;
  private static final int GUESSES = 4;

  private record Guess(Point step, double overlap) {}

  private final Relief relief;
  private final Map<List<Integer>, Double> overlaps = new HashMap<>();

  private PitchSearch(Pixels image) {
    Pixels small = image.reducedTo(SIDE);
    relief = Relief.of(small, SIDE / 25.0 * small.scale());
  }

  /** In the original's pixels, the most likely first. */
  static List<Point> steps(Pixels image) {
    PitchSearch search = new PitchSearch(image);
    List<Guess> byPitch =
        DoubleStream.iterate(SHORTEST, pitch -> pitch <= LONGEST, pitch -> pitch + PITCH_STEP)
            .mapToObj(search::bestTilt)
            .toList();
    return IntStream.range(1, byPitch.size() - 1)
        .filter(i -> isPeak(byPitch, i))
        .mapToObj(byPitch::get)
        .sorted(comparingDouble(Guess::overlap).reversed())
        .limit(GUESSES)
        .map(guess -> guess.step().times(search.relief.scale()))
        .toList();
  }

  private static boolean isPeak(List<Guess> byPitch, int i) {
    int reach = (int) (1 / PITCH_STEP);
    return byPitch.subList(Math.max(0, i - reach), Math.min(byPitch.size(), i + reach + 1)).stream()
        .allMatch(
            other -> other.equals(byPitch.get(i)) || other.overlap() < byPitch.get(i).overlap());
  }

  private Guess bestTilt(double pitch) {
    return DoubleStream.iterate(-MOST_TILT, tilt -> tilt <= MOST_TILT, tilt -> tilt + TILT_STEP)
        .mapToObj(tilt -> new Point(pitch * Math.cos(tilt), pitch * Math.sin(tilt)))
        .map(step -> new Guess(step, overlap(step.x(), step.y()) + overlap(-step.y(), step.x())))
        .max(comparingDouble(Guess::overlap))
        .orElseThrow();
  }

  /** Between whole shifts, by a cubic spline, so that a peak can lie between them. */
  private double overlap(double right, double down) {
    double sum = 0;
    for (int x = (int) Math.floor(right) - 1; x <= Math.floor(right) + 2; x++) {
      for (int y = (int) Math.floor(down) - 1; y <= Math.floor(down) + 2; y++) {
        sum +=
            weight(right - x)
                * weight(down - y)
                * overlaps.computeIfAbsent(
                    List.of(x, y), shift -> relief.overlap(shift.get(0), shift.get(1)));
      }
    }
    return sum;
  }

  /** The kernel of the Catmull-Rom spline. */
  private static double weight(double distance) {
    double d = Math.abs(distance);
    return d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
  }
}
