package app.wellread.analysis.curves;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions.TopLevel;
import app.wellread.assay.Measure;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Which end of a numbered series of calibrators is the top, as the plate itself shows.
 *
 * @param evidence what shows it, in a few words
 */
public record SeriesOrder(TopLevel top, String evidence) {
  /** A blank tells only if it lies in this share of the series' span, or beyond, at one end. */
  private static final double NEAR_AN_END = 1 / 3.0;

  /** {@code series} is in order of number. Empty where nothing tells, or analytes contradict. */
  static Optional<SeriesOrder> of(List<Group> series, List<Group> blanks, List<Analyte> analytes) {
    return vote(analytes, analyte -> byConcentration(series, analyte))
        .map(top -> new SeriesOrder(top, "Q-View's own concentrations"))
        .or(
            () ->
                vote(analytes, analyte -> byBlank(series, blanks, analyte))
                    .map(top -> new SeriesOrder(top, "the blank's signal")));
  }

  /** The end that over two thirds of the analytes with an opinion name. */
  private static Optional<TopLevel> vote(
      List<Analyte> analytes, Function<Analyte, Optional<TopLevel>> opinion) {
    List<TopLevel> votes =
        analytes.stream().flatMap(analyte -> opinion.apply(analyte).stream()).toList();
    return Arrays.stream(TopLevel.values())
        .filter(end -> 3 * Collections.frequency(votes, end) > 2 * votes.size())
        .findFirst();
  }

  private static Optional<TopLevel> byConcentration(List<Group> series, Analyte analyte) {
    List<Double> read = means(series, Measure.CONCENTRATION, analyte);
    return read.size() < 2
        ? Optional.empty()
        : Optional.of(read.get(0) > read.get(read.size() - 1) ? TopLevel.FIRST : TopLevel.LAST);
  }

  /** The blank looks like the lowest calibrator, whether the curve rises or falls. */
  private static Optional<TopLevel> byBlank(
      List<Group> series, List<Group> blanks, Analyte analyte) {
    List<Double> signals = means(series, Measure.INTENSITY, analyte);
    List<Double> blank = means(blanks, Measure.INTENSITY, analyte);
    if (signals.size() < 2 || blank.isEmpty()) {
      return Optional.empty();
    }
    double first = signals.get(0);
    double place = (new Stats(blank).median() - first) / (signals.get(signals.size() - 1) - first);
    if (Double.isFinite(place) && Math.abs(place - 0.5) > 0.5 - NEAR_AN_END) {
      return Optional.of(place > 0.5 ? TopLevel.FIRST : TopLevel.LAST);
    }
    return Optional.empty();
  }

  private static List<Double> means(List<Group> groups, Measure measure, Analyte analyte) {
    return groups.stream().flatMap(group -> group.mean(measure, analyte).stream()).toList();
  }
}
