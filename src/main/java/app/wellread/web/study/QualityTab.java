package app.wellread.web.study;

import static java.util.Comparator.comparing;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Analyte;
import app.wellread.chart.AcrossPlates;
import app.wellread.chart.Chart;
import app.wellread.chart.LeveyJennings;
import app.wellread.web.results.ResultsTab;
import app.wellread.web.tables.TablesTab;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The plates with their verdicts, the joined results, and the controls over time. */
public final class QualityTab extends Div {
  private final Screen screen;

  public QualityTab(Screen screen) {
    this.screen = screen;
    setClassName("fill");
    add(
        headline(screen.analysis()),
        new SubTabs(screen, TabName.STUDY)
            .with("Plates", () -> PlateList.of(screen))
            .with("All results", () -> ResultsTab.of(screen, screen.analysis()))
            .with("Controls", this::controls)
            .with("Curves overlaid", this::curves)
            .with("Joined tables", () -> TablesTab.of(screen, screen.analysis(), "joined"))
            .above("Parts of the study"));
  }

  private Div headline(StudyAnalysis study) {
    Verdict.Level worst = study.level();
    boolean controlsFirst = worst == Verdict.Level.LOOK && !study.controls().offTrend().isEmpty();
    Div headline =
        Widgets.div(
            "headline " + worst.id(),
            Widgets.badge(worst),
            Widgets.div(
                "answer",
                new H2(controlsFirst ? study.controls().headline() : study.headline()),
                Widgets.span(
                    "hint", controlsFirst ? study.headline() : study.controls().headline())));
    if (study.plates().stream().anyMatch(plate -> !study.judge(plate).openItems().isEmpty())) {
      headline.add(Widgets.primary("Review the study", () -> screen.review("", "")));
    }
    return headline;
  }

  private Component controls() {
    StudyAnalysis study = screen.analysis();
    List<ControlTrend> trends = study.controls().trends();
    return trends.isEmpty()
        ? Widgets.empty(study.controls().headline())
        : byAnalyte(
            trends.stream().map(ControlTrend::analyte),
            "panels two tall",
            study.runOrder().basis()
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

  private Component byAnalyte(
      Stream<Analyte> all, String layout, String hint, Function<Analyte, List<Chart>> charts) {
    List<Analyte> analytes = new ArrayList<>();
    all.filter(analyte -> analytes.stream().noneMatch(analyte::isSameAs))
        .forEachOrdered(analytes::add);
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
