package app.wellread.chart;

import static java.util.function.Predicate.not;

import app.wellread.analysis.study.Agreement;
import app.wellread.assay.Numbers;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.List;
import java.util.stream.Stream;

/**
 * Draws one way of measuring the samples against another, with the line on which they would agree.
 */
public final class AgreementCharts {
  private AgreementCharts() {}

  public static XyChart of(Agreement agreement) {
    return of(agreement, "", List.of());
  }

  /** With some samples drawn apart under this name, whether or not both their runs are in range. */
  public static XyChart of(Agreement agreement, String markedName, List<Agreement.Pair> marked) {
    List<Double> numbers =
        Stream.concat(agreement.pairs().stream(), marked.stream())
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .toList();
    String unit =
        agreement.analyte().unit().isEmpty() ? "" : " (" + agreement.analyte().unit() + ")";
    Axis x = Axis.log(agreement.title(agreement.first()) + unit, numbers);
    Series identity =
        new Series(
            "The same on both",
            Palette.NEUTRAL,
            Style.DASHED,
            List.of(List.of(Mark.at(x.lowest(), x.lowest()), Mark.at(x.highest(), x.highest()))));
    return new XyChart(
        agreement.analyte().name()
            + ": "
            + Numbers.exact(Numbers.round(agreement.ratio(), 2))
            + " times on average, in "
            + Numbers.count(agreement.pairs().size(), "sample"),
        x,
        Axis.log(agreement.title(agreement.second()) + unit, numbers),
        List.of(
            identity,
            Series.markers(
                "Sample",
                Palette.BLUE,
                Style.CIRCLE,
                marks(agreement.pairs().stream().filter(not(marked::contains)).toList())),
            Series.markers(markedName, Palette.RED, Style.TRIANGLE, marks(marked))));
  }

  private static List<Mark> marks(List<Agreement.Pair> pairs) {
    return pairs.stream()
        .map(
            pair ->
                new Mark(
                    pair.first(),
                    pair.second(),
                    List.of(
                        pair.sample(),
                        Numbers.brief(pair.second()) + " against " + Numbers.brief(pair.first())),
                    pair.sample()))
        .toList();
  }
}
