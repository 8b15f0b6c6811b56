package app.wellread.web.ui;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.chart.Chart;
import app.wellread.chart.Notice;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.function.Consumer;

/** A chart record as the browser draws it: by ApexCharts, or a plate map as a plain heat map. */
@Tag("wellread-chart")
public final class ChartView extends Component implements HasStyle {
  private ChartView(Chart chart, Consumer<String> clicked) {
    getElement().setProperty("spec", ChartJson.of(chart));
    getElement()
        .addEventListener(
            "chosen", event -> clicked.accept(event.getEventData().getString("event.detail")))
        .addEventData("event.detail");
  }

  /**
   * A chart of these plates under its title, with a way to save it. {@code clicked} receives the
   * target of a mark.
   */
  public static Div panel(
      Screen screen, StudyAnalysis plates, Chart chart, Consumer<String> clicked) {
    Div head = Widgets.div("panel-head", new H3(chart.title()));
    if (chart instanceof Notice notice) {
      return Widgets.div("panel", head, Widgets.empty(notice.reason()));
    }
    head.add(FigureDialog.link(screen, plates, chart));
    return Widgets.div("panel", head, new ChartView(chart, clicked));
  }
}
