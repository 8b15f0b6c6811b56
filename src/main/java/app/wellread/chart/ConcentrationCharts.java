package app.wellread.chart;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Charts of judged values. A limit and a doubtful value each have a marker of their own. */
public final class ConcentrationCharts {
  private ConcentrationCharts() {}

  /** The kinds of marker, in the order of the legend. */
  private enum Kind {
    PLAIN("In range", Palette.BLUE, Style.CIRCLE),
    BELOW("Below range, drawn at its limit", Palette.NEUTRAL, Style.CROSS),
    ABOVE("Above range, drawn at its limit", Palette.PINK, Style.SQUARE),
    CHECK("To check", Palette.ORANGE, Style.DIAMOND),
    FAILED("Failed", Palette.RED, Style.TRIANGLE);

    private final String title;
    private final String colour;
    private final Style style;

    Kind(String title, String colour, Style style) {
      this.title = title;
      this.colour = colour;
      this.style = style;
    }

    static Kind of(Reading reading, Status status) {
      if (status == Status.FAILED) {
        return FAILED;
      }
      if (reading.flag().isCensored()) {
        return reading.isBelowRange() ? BELOW : ABOVE;
      }
      return status == Status.CHECK ? CHECK : PLAIN;
    }
  }

  public static Chart bySample(Judgement judged, Analyte analyte) {
    List<Group> groups =
        judged.edited().groups().stream()
            .filter(group -> group.type() != WellType.STANDARD)
            .toList();
    Map<Kind, List<Mark>> marks = new EnumMap<>(Kind.class);
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      Value value = judged.value(group, analyte);
      Double number = value.reading().value();
      if (number != null
          && value.status() != Status.REJECTED
          && value.run().measure() == Measure.CONCENTRATION) {
        List<String> tooltip =
            List.of(
                group.name(),
                Well.join(group.wells()),
                value.markedText() + " " + analyte.unit(),
                value.reason());
        marks
            .computeIfAbsent(Kind.of(value.reading(), value.status()), kind -> new ArrayList<>())
            .add(
                new Mark(
                    i + 1,
                    number,
                    tooltip,
                    group.wells().stream().findFirst().map(Well::label).orElse("")));
      }
    }
    boolean ours = judged.analysed().run(analyte).basis() == AnalyteRun.Basis.OWN_CURVE;
    return chart(
        analyte.name()
            + " by sample, "
            + (ours ? "recalculated by Wellread" : "from Q-View's concentrations"),
        analyte,
        Axis.categories("", groups.stream().map(Group::sampleId).toList()),
        marks);
  }

  private static Chart chart(String title, Analyte analyte, Axis x, Map<Kind, List<Mark>> marks) {
    List<Series> series = new ArrayList<>();
    marks.forEach(
        (kind, own) -> series.add(Series.markers(kind.title, kind.colour, kind.style, own)));
    List<Double> values = ReadingCharts.marks(series).map(Mark::y).toList();
    return values.isEmpty()
        ? new Notice(title, "No sample has a concentration of this analyte.")
        : new XyChart(title, x, Axis.log(analyte.heading(), values), series);
  }
}
