package app.wellread.web.charts;

import app.wellread.assay.Analyte;
import app.wellread.chart.ConcentrationCharts;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;

/** One analyte's concentrations on this plate, by sample. */
final class ConcentrationsCard {
  private final Screen screen;

  private final Div panels = Widgets.div("panels one");

  private ConcentrationsCard(Screen screen) {
    this.screen = screen;
  }

  static Div of(Screen screen) {
    return new ConcentrationsCard(screen).build();
  }

  private Div build() {
    Div toolbar =
        Widgets.div(
            "toolbar",
            Widgets.analytes(screen.selection(), screen.plate().analytes(), analyte -> draw()));
    toolbar.add(Widgets.hint("Click a point to go to its well."));
    draw();
    return Widgets.div("card", toolbar, panels);
  }

  private void draw() {
    Analyte analyte = screen.selection().analyte(screen.plate().analytes());
    Widgets.replace(
        panels,
        ChartView.panel(
            screen,
            screen.alone(),
            ConcentrationCharts.bySample(screen.judged(), analyte),
            screen::goToWell));
  }
}
