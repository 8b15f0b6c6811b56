package app.wellread.web.charts;

import app.wellread.analysis.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.chart.Chart;
import app.wellread.chart.ConcentrationCharts;
import app.wellread.chart.Figure;
import app.wellread.chart.ReadingCharts;
import app.wellread.web.ui.ApexChart;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.List;
import java.util.function.Consumer;

/** Charts of Q-View's values. A click on a mark goes to its well. */
public final class ChartsTab {
  private static final String CLICK = "Click a point to go to its well.";

  private final Screen screen;
  private final Plate plate;
  private final Judgement judged;
  private List<Chart> shown = List.of();

  private ChartsTab(Screen screen) {
    this.screen = screen;
    plate = screen.workspace().plate();
    judged = screen.workspace().judged();
  }

  public static Component of(Screen screen) {
    ChartsTab charts = new ChartsTab(screen);
    return new SubTabs("Charts", Tabs.Orientation.HORIZONTAL)
        .with("Heat maps", charts::heatMaps)
        .with("Replicates", charts::replicates)
        .with("Distributions", charts::distributions)
        .with("Concentrations", charts::concentrations)
        .with("At a glance", charts::glance);
  }

  private void fill(Div panels, List<Chart> charts) {
    shown = charts;
    Parts.replace(
        panels,
        charts.stream()
            .map(chart -> ApexChart.panel(chart, screen::goToWell))
            .toArray(Component[]::new));
  }

  private static Div card(Div panels, Component... controls) {
    return Parts.div("card", Parts.div("toolbar", controls), panels);
  }

  private Component heatMaps() {
    Div panels = Parts.div("panels many");
    fill(panels, ReadingCharts.heatMaps(judged, true));
    Checkbox log =
        new Checkbox(
            "Log scale",
            true,
            change -> fill(panels, ReadingCharts.heatMaps(judged, change.getValue())));
    return card(
        panels,
        log,
        Parts.hint("Each analyte has its own scale. Click a well to go to it."),
        FigureDialog.button(screen, Figure.Name.INTENSITY_HEATMAP, () -> shown));
  }

  private Component replicates() {
    Div panels = Parts.div("panels one");
    fill(panels, List.of(ReadingCharts.replicates(judged, plate.analytes())));

    return card(
        panels,
        Parts.optionalSelect(
            "Analyte",
            "All analytes",
            plate.analytes(),
            Analyte::name,
            null,
            chosen ->
                fill(
                    panels,
                    List.of(
                        ReadingCharts.replicates(
                            judged, chosen.map(List::of).orElse(plate.analytes()))))),
        Parts.hint("Replicates that agree lie on the dashed line. " + CLICK),
        FigureDialog.button(screen, Figure.Name.REPLICATE_SCATTER, () -> shown));
  }

  private Component distributions() {
    Div panels = Parts.div("panels one");
    fill(panels, List.of(ReadingCharts.distribution(judged, true)));
    return card(panels, Parts.hint("Every well, with the median and quartiles. " + CLICK));
  }

  private Component concentrations() {
    Div panels = Parts.div("panels one");
    Consumer<Analyte> show =
        analyte -> fill(panels, List.of(ConcentrationCharts.bySample(judged, analyte)));
    Select<Analyte> analytes =
        Parts.analytes(screen.workspace().selection(), plate.analytes(), show);
    show.accept(analytes.getValue());
    return card(panels, analytes, Parts.hint(CLICK));
  }

  private Component glance() {
    Div panels = Parts.div("panels two");
    fill(panels, Figure.Name.OVERVIEW.of(judged).panels());
    return card(panels, Parts.hint(CLICK), FigureDialog.button(screen, Figure.Name.OVERVIEW));
  }
}
