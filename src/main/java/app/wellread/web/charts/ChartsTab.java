package app.wellread.web.charts;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.chart.Chart;
import app.wellread.chart.Figure;
import app.wellread.chart.ReadingCharts;
import app.wellread.web.study.AgreementPanel;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.List;

/** Charts of Q-View's values. A click on a mark goes to its well. */
public final class ChartsTab {
  private static final String CLICK = "Click a point to go to its well.";

  private final Screen screen;
  private final Plate plate;
  private final Judgement judged;
  private List<Chart> shown = List.of();

  private ChartsTab(Screen screen) {
    this.screen = screen;
    plate = screen.plate();
    judged = screen.judged();
  }

  public static Component of(Screen screen) {
    ChartsTab charts = new ChartsTab(screen);
    SubTabs tabs =
        new SubTabs(screen, TabName.CHARTS)
            .with("Heat maps", charts::heatMaps)
            .with("Replicates", charts::replicates)
            .with("Distributions", charts::distributions)
            .with("Concentrations", () -> ConcentrationsCard.of(screen))
            .with("At a glance", charts::glance);
    if (!screen.analysis().isJoined() && !screen.analysis().agreements().isEmpty()) {
      tabs.with("Dilutions", () -> AgreementPanel.of(screen));
    }
    return tabs.above("Charts");
  }

  private void fill(Div panels, List<Chart> charts) {
    shown = charts;
    StudyAnalysis alone = screen.alone();
    Widgets.replace(
        panels,
        charts.stream()
            .map(chart -> ChartView.panel(screen, alone, chart, screen::goToWell))
            .toArray(Component[]::new));
  }

  private static Div card(Div panels, Component... controls) {
    return Widgets.div("card", Widgets.div("toolbar", controls), panels);
  }

  private Component heatMaps() {
    Div panels = Widgets.div("panels many");
    fill(panels, ReadingCharts.heatMaps(judged, true));
    Checkbox log =
        new Checkbox(
            "Log scale",
            true,
            change -> fill(panels, ReadingCharts.heatMaps(judged, change.getValue())));
    return card(
        panels,
        log,
        Widgets.hint("Each analyte has its own scale. Click a well to go to it."),
        FigureDialog.button(
            screen, "Save all as one figure…", Figure.Name.INTENSITY_HEATMAP, () -> shown));
  }

  private Component replicates() {
    Div panels = Widgets.div("panels one");
    fill(panels, List.of(ReadingCharts.replicates(judged, plate.analytes())));

    return card(
        panels,
        Widgets.optionalSelect(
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
        Widgets.hint("Replicates that agree lie on the dashed line. " + CLICK));
  }

  private Component distributions() {
    Div panels = Widgets.div("panels one");
    fill(panels, List.of(ReadingCharts.distribution(judged, true)));
    return card(panels, Widgets.hint("Every well, with the median and quartiles. " + CLICK));
  }

  private Component glance() {
    Div panels = Widgets.div("panels two");
    fill(panels, Figure.Name.OVERVIEW.of(judged).panels());
    return card(
        panels,
        Widgets.hint(CLICK),
        FigureDialog.button(screen, "Save all as one figure…", Figure.Name.OVERVIEW));
  }
}
