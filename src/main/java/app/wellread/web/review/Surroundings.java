package app.wellread.web.review;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Well;
import app.wellread.chart.Axis;
import app.wellread.chart.Chart;
import app.wellread.chart.Notice;
import app.wellread.chart.PlateMap;
import app.wellread.chart.PlateMaps;
import app.wellread.chart.XyChart;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sketch;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.List;

/** Where some wells lie: on their curve, or in their control's trend, and on their plate. */
final class Surroundings extends Div {
  private final Screen screen;

  Surroundings(Screen screen) {
    this.screen = screen;
    setClassName("surroundings");
  }

  void show(Judgement judged, Chart chart, List<Well> wells) {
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
    PlateMap map = PlateMaps.byType(judged);
    PlateWidget plate =
        new PlateWidget(
            wells.isEmpty() ? map : map.pointingAt(wells),
            well -> {
              screen.selection().showPlate(judged.plate().name());
              screen.goTo(well);
            });
    Widgets.replace(this, figure, Widgets.div("card map", new H3(judged.plate().name()), plate));
  }
}
