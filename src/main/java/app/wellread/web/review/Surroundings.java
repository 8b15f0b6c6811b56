package app.wellread.web.review;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Well;
import app.wellread.chart.Axis;
import app.wellread.chart.Chart;
import app.wellread.chart.Notice;
import app.wellread.chart.PlateMap;
import app.wellread.chart.PlateMaps;
import app.wellread.chart.XyChart;
import app.wellread.web.file.WellStrip;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sketch;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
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

  /**
   * A chart, beside the wells as the image shows them, or else beside their place on the plate.
   * {@code wholeWells} says that no one spot is in doubt.
   */
  void show(Judgement judged, Analyte analyte, Chart chart, List<Well> wells, boolean wholeWells) {
    PlateMap map = PlateMaps.byType(judged);
    List<Well> pictured = wells.size() > WellStrip.MOST_WELLS ? List.of() : wells;
    Component place =
        new WellStrip(judged, pictured, analyte, well -> goTo(judged, well))
            .whole(wholeWells)
            .or(screen, () -> plate(judged, wells.isEmpty() ? map : map.pointingAt(wells)));
    Widgets.replace(
        this, sketch(chart, wells), Widgets.div("card map", new H3(judged.plate().name()), place));
  }

  /** Where the signal is, beside where the wells were meant to be. */
  void showWholePlate(Judgement judged) {
    Widgets.replace(
        this,
        Widgets.div(
            "card map", new H3(judged.plate().name()), plate(judged, PlateMaps.byType(judged))));
    judged.plate().analytes().stream()
        .findFirst()
        .ifPresent(
            analyte ->
                add(
                    Widgets.div(
                        "card figure",
                        new H3("Pixel intensity of " + analyte.name()),
                        plate(
                            judged,
                            PlateMaps.byAmount(
                                judged, analyte, PlateMaps.Amount.INTENSITY, true)))));
  }

  private PlateWidget plate(Judgement judged, PlateMap map) {
    return new PlateWidget(map, well -> goTo(judged, well));
  }

  private void goTo(Judgement judged, Well well) {
    screen.selection().showPlate(judged.plate().name());
    screen.goTo(well);
  }
}
