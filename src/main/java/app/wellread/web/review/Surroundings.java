package app.wellread.web.review;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Well;
import app.wellread.chart.Axis;
import app.wellread.chart.Chart;
import app.wellread.chart.Notice;
import app.wellread.chart.PlateMap;
import app.wellread.chart.PlateMaps;
import app.wellread.chart.XyChart;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sketch;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.List;

/** The two pictures of a step, such as where some wells lie on their curve and on their plate. */
final class Surroundings extends Div {
  private final Screen screen;

  Surroundings(Screen screen) {
    this.screen = screen;
    setClassName("surroundings");
  }

  /** One chart, or two, with their legends and tooltips. */
  void showCharts(Chart... charts) {
    Widgets.replace(this, live("figure", charts[charts.length - 1]));
    if (charts.length > 1) {
      add(live("map", charts[0]));
    }
  }

  /** A curve with these wells ringed, beside another chart. */
  void show(Chart curve, List<Well> wells, Chart beside) {
    Widgets.replace(this, sketch(curve, wells), live("map", beside));
  }

  private Div live(String place, Chart chart) {
    return Widgets.div(
        "card live " + place, ChartView.panel(screen, screen.analysis(), chart, target -> {}));
  }

  private static Div sketch(Chart chart, List<Well> wells) {
    Div figure = Widgets.div("card figure", new H3(chart.title()));
    if (chart instanceof XyChart xy) {
      figure.add(
          Sketch.withAxes(xy, wells),
          Widgets.span(
              "hint",
              xy.y().label()
                  + " by "
                  + (xy.x().kind() == Axis.Kind.CATEGORY
                      ? "plate, from first to last"
                      : xy.x().label())));
    } else if (chart instanceof Notice notice) {
      figure.add(Widgets.hint(notice.reason()));
    }
    return figure;
  }

  void show(Judgement judged, Chart chart, List<Well> wells) {
    PlateMap map = PlateMaps.byType(judged);
    Widgets.replace(
        this,
        sketch(chart, wells),
        plate("map", judged.plate().name(), judged, wells.isEmpty() ? map : map.pointingAt(wells)));
  }

  /** Where the signal is, beside where the wells were meant to be. */
  void showWholePlate(Judgement judged) {
    Widgets.replace(this, plate("map", judged.plate().name(), judged, PlateMaps.byType(judged)));
    judged.plate().analytes().stream()
        .findFirst()
        .ifPresent(
            analyte ->
                add(
                    plate(
                        "figure",
                        "Pixel intensity of " + analyte.name(),
                        judged,
                        PlateMaps.byAmount(judged, analyte, PlateMaps.Amount.INTENSITY, true))));
  }

  private Div plate(String place, String title, Judgement judged, PlateMap map) {
    PlateWidget plate =
        new PlateWidget(
            map,
            well -> {
              screen.selection().showPlate(judged.plate().name());
              screen.goTo(well);
            });
    return Widgets.div("card " + place, new H3(title), plate);
  }
}
