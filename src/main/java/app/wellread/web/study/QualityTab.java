package app.wellread.web.study;

import static java.util.Comparator.comparing;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Analyte;
import app.wellread.chart.AcrossPlates;
import app.wellread.chart.Chart;
import app.wellread.chart.LeveyJennings;
import app.wellread.chart.SignalCharts;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The study's controls and curves, plate by plate. */
public final class QualityTab {
  private final Screen screen;

  private QualityTab(Screen screen) {
    this.screen = screen;
  }

  public static Component of(Screen screen) {
    QualityTab tab = new QualityTab(screen);
    return new SubTabs(screen, TabName.QUALITY)
        .with("Controls", tab::controls)
        .with("Curves overlaid", tab::curves)
        .with("Signals", tab::signals)
        .with("Agreement", () -> AgreementPanel.of(screen))
        .above("Views of the study's quality");
  }

  private Component controls() {
    StudyAnalysis study = screen.analysis();
    List<ControlTrend> trends = study.controls().trends();
    return trends.isEmpty()
        ? Widgets.empty(study.controls().headline())
        : byAnalyte(
            trends.stream().map(ControlTrend::analyte),
            "panels two tall",
            study.controls().headline()
                + " "
                + Collections.min(trends, comparing(ControlTrend::basis)).basis().text(),
            analyte -> LeveyJennings.of(study, analyte));
  }

  private Component curves() {
    StudyAnalysis study = screen.analysis();
    return byAnalyte(
        study.study().plates().stream().flatMap(plate -> plate.analytes().stream()),
        "panels two tall",
        "Each line joins one plate's calibrator signals. A click on a point opens its plate.",
        analyte -> AcrossPlates.of(study, analyte));
  }

  private Component signals() {
    StudyAnalysis study = screen.analysis();
    Div panels = Widgets.div("panels one");
    Consumer<PlateAnalysis> show =
        plate -> {
          screen.selection().showPlate(plate.plate().name());
          Widgets.replace(
              panels,
              ChartView.panel(
                  screen,
                  study,
                  SignalCharts.of(study, plate, plate.plate().analytes(), List.of()),
                  screen::goToWell));
        };
    show.accept(screen.analysed());
    return Widgets.div(
        "card",
        Widgets.div(
            "toolbar",
            Widgets.select(
                "Plate",
                study.inRunOrder(),
                plate -> plate.plate().name(),
                screen.analysed(),
                show),
            Widgets.hint("Each point is one analyte. What lies off the dashed line has moved.")),
        panels);
  }

  private Component byAnalyte(
      Stream<Analyte> all, String layout, String hint, Function<Analyte, List<Chart>> charts) {
    List<Analyte> analytes = Analyte.distinct(all);
    if (analytes.isEmpty()) {
      return Widgets.empty("No plate has a report open, so there is nothing to draw.");
    }
    Div panels = Widgets.div(layout);
    Consumer<Analyte> show =
        analyte ->
            Widgets.replace(
                panels,
                charts.apply(analyte).stream()
                    .map(
                        chart ->
                            ChartView.panel(screen, screen.analysis(), chart, screen::openPlate))
                    .toArray(Component[]::new));
    Select<Analyte> chooser = Widgets.analytes(screen.selection(), analytes, show);
    show.accept(chooser.getValue());
    return Widgets.div("card", Widgets.div("toolbar", chooser, Widgets.hint(hint)), panels);
  }
}
