package app.wellread.chart;

import static java.util.Comparator.comparing;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.LotSignals;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Draws a plate's calibrators and controls against the lot's other plates, so that it shows which
 * of them has moved.
 */
public final class SignalCharts {
  private static final String TITLE = "Signal against the lot's other plates";

  private SignalCharts() {}

  /** One point for each of these analytes. The {@code blamed} wells are drawn apart. */
  public static Chart of(
      StudyAnalysis study, PlateAnalysis plate, List<Analyte> analytes, List<Well> blamed) {
    List<LotSignals.Ratio> ratios =
        study.controls().signals().of(plate).stream()
            .filter(each -> analytes.contains(each.analyte()))
            .sorted(comparing(LotSignals.Ratio::isOfControl))
            .toList();
    if (ratios.isEmpty()) {
      return new Notice(TITLE, "That takes pixel intensities, and three plates of this lot.");
    }
    List<Group> groups = ratios.stream().map(LotSignals.Ratio::group).distinct().toList();
    Function<Predicate<LotSignals.Ratio>, List<Mark>> marks =
        wanted ->
            ratios.stream()
                .filter(wanted)
                .map(
                    each ->
                        new Mark(
                            groups.indexOf(each.group()) + 1,
                            each.ratio(),
                            List.of(
                                Well.join(each.wells()) + " · " + each.analyte().name(),
                                Numbers.exact(Numbers.round(each.ratio(), 2))
                                    + " times the usual signal"),
                            each.wells().get(0).label()))
                .toList();
    Predicate<LotSignals.Ratio> isBlamed = each -> !Collections.disjoint(each.wells(), blamed);
    return new XyChart(
        TITLE + ": " + plate.plate().name(),
        Axis.categories("", groups.stream().map(group -> group.sampleId()).toList()),
        Axis.linear(
            "Times the usual",
            Stream.concat(Stream.of(0.0, 1.5), ratios.stream().map(LotSignals.Ratio::ratio))
                .toList()),
        List.of(
            new Series(
                "As usual",
                Palette.NEUTRAL,
                Style.DASHED,
                List.of(List.of(Mark.at(0, 1), Mark.at(groups.size() + 1, 1)))),
            Series.markers(
                "Calibrator",
                Palette.colour(WellType.STANDARD),
                Style.SQUARE,
                marks.apply(each -> !each.isOfControl() && !isBlamed.test(each))),
            Series.markers(
                "Control",
                Palette.colour(WellType.CONTROL),
                Style.TRIANGLE,
                marks.apply(LotSignals.Ratio::isOfControl)),
            Series.markers(
                Well.join(blamed),
                Palette.RED,
                Style.DIAMOND,
                marks.apply(each -> !each.isOfControl() && isBlamed.test(each)))));
  }
}
