package app.wellread.chart;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.sheet.ChangeSummary;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.Visits;
import app.wellread.assay.Analyte;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Each person's values from visit to visit, joined by a line. */
public final class ChangeCharts {
  private ChangeCharts() {}

  /** The groups stand side by side. A click on a point means its sample. */
  public static Chart of(FinalSheet sheet, Visits visits, Analyte analyte) {
    String title = analyte.name() + " by " + visits.heading();
    List<String> ticks = new ArrayList<>();
    List<List<Mark>> lines = new ArrayList<>();
    List<Mark> sound = new ArrayList<>();
    List<Mark> toCheck = new ArrayList<>();
    Map<String, List<Visits.Person>> groups = visits.people();
    groups.forEach(
        (group, people) -> {
          int first = ticks.size() + 1;
          visits
              .names()
              .forEach(visit -> ticks.add(groups.size() == 1 ? visit : group + " · " + visit));
          for (Visits.Person person : people) {
            List<Mark> line = new ArrayList<>();
            for (int visit = 0; visit < visits.names().size(); visit++) {
              FinalCell value = ChangeSummary.valueAt(sheet, analyte, person, visit).orElse(null);
              if (value != null) {
                Mark mark = mark(first + visit, person, value);
                line.add(Mark.at(mark.x(), mark.y()));
                (value.status() == Status.CHECK ? toCheck : sound).add(mark);
              }
            }
            lines.add(line);
          }
        });
    List<Double> drawn = lines.stream().flatMap(List::stream).map(Mark::y).toList();
    if (drawn.isEmpty()) {
      return new Notice(title, "No person has a value of this analyte in range.");
    }
    return new XyChart(
        title,
        Axis.categories("", ticks),
        Axis.log(analyte.heading(), drawn),
        List.of(
            new Series(
                "One person",
                Palette.NEUTRAL,
                Style.LINE,
                lines.stream().filter(line -> line.size() > 1).toList()),
            Series.markers("Sample in range", Palette.BLUE, Style.CIRCLE, sound),
            Series.markers("To check", Palette.ORANGE, Style.DIAMOND, toCheck)));
  }

  private static Mark mark(int place, Visits.Person person, FinalCell value) {
    List<String> tooltip = GroupCharts.tooltip(value);
    return new Mark(
        place,
        value.inRange().orElseThrow(),
        List.of(person.name() + " · " + tooltip.get(0), tooltip.get(1)),
        value.sample());
  }
}
