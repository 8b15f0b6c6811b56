package app.wellread.web.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.ControlTrend;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.Verdict;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.chart.Chart;
import app.wellread.chart.CurveCharts;
import app.wellread.chart.LeveyJennings;
import app.wellread.table.TableName;
import app.wellread.web.results.ResultsTab;
import app.wellread.web.session.Workspace;
import app.wellread.web.tables.TablesTab;
import app.wellread.web.ui.ApexChart;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TableGrid;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plates with their verdicts, the joined results, and the controls over time. */
public final class StudyTab extends Div {
  private final Screen screen;
  private final Workspace workspace;
  private final Div headline = new Div();
  private final SubTabs tabs = new SubTabs("Parts of the study", Tabs.Orientation.HORIZONTAL);

  public StudyTab(Screen screen) {
    this.screen = screen;
    workspace = screen.workspace();
    setClassName("fill");
    tabs.with("Plates", () -> PlateList.of(screen))
        .with("All results", () -> ResultsTab.of(screen, workspace.analysis()))
        .with("Best dilution", () -> table(TableName.BEST_DILUTION))
        .with("Run again", () -> table(TableName.RERUN))
        .with("Controls", this::controls)
        .with("Curves overlaid", this::curves)
        .with("Joined tables", () -> TablesTab.of(screen, workspace.analysis()));
    showHeadline();
    add(headline, tabs);
  }

  private void showHeadline() {
    StudyAnalysis study = workspace.analysis();
    Map<Verdict.Level, Long> counts =
        study.plates().stream()
            .collect(
                groupingBy(
                    plate -> study.judge(plate).verdict().level(),
                    TreeMap::new,
                    Collectors.counting()));
    Verdict.Level worst = counts.keySet().iterator().next();
    headline.setClassName("headline " + worst.id());
    String tally =
        Numbers.count(study.plates().size(), "plate")
            + ": "
            + counts.entrySet().stream()
                .map(
                    count ->
                        count.getValue() + " " + count.getKey().title().toLowerCase(Locale.ROOT))
                .collect(joining(", "))
            + ".";
    boolean controlsFirst = !study.offTrend().isEmpty() && worst == Verdict.Level.LOOK;
    Parts.replace(
        headline,
        Parts.badge(worst),
        new H2(controlsFirst ? study.controlsHeadline() : tally),
        Parts.span("hint", controlsFirst ? tally : study.controlsHeadline()));
  }

  private Component table(TableName name) {
    return TableGrid.of(screen, name, workspace.analysis());
  }

  private Component controls() {
    StudyAnalysis study = workspace.analysis();
    List<ControlTrend> trends = study.controlTrends();
    return trends.isEmpty()
        ? Parts.empty(study.controlsHeadline())
        : byAnalyte(
            trends.stream().map(ControlTrend::analyte),
            "panels two tall",
            study.runOrder().basis() + " " + trends.get(0).basis(),
            analyte ->
                trends.stream()
                    .filter(trend -> trend.analyte().isSameAs(analyte))
                    .map(trend -> LeveyJennings.of(study, trend))
                    .toList());
  }

  private Component curves() {
    StudyAnalysis study = workspace.analysis();
    return byAnalyte(
        study.study().plates().stream().flatMap(plate -> plate.analytes().stream()),
        "panels one short",
        "Wellread's own fits, one line for each plate. The point at a line's end names its plate.",
        analyte -> List.of(CurveCharts.overlay(study, analyte)));
  }

  private Component byAnalyte(
      Stream<Analyte> all, String layout, String hint, Function<Analyte, List<Chart>> charts) {
    List<Analyte> analytes = new ArrayList<>();
    all.filter(analyte -> analytes.stream().noneMatch(analyte::isSameAs))
        .forEachOrdered(analytes::add);
    if (analytes.isEmpty()) {
      return Parts.empty("No plate has a report open, so there is nothing to draw.");
    }
    Div panels = Parts.div(layout);
    Consumer<Analyte> show =
        analyte ->
            Parts.replace(
                panels,
                charts.apply(analyte).stream()
                    .map(chart -> ApexChart.panel(chart, screen::openPlate))
                    .toArray(Component[]::new));
    Select<Analyte> chooser = Parts.analytes(workspace.selection(), analytes, show);
    show.accept(chooser.getValue());
    return Parts.div("card", Parts.div("toolbar", chooser, Parts.hint(hint)), panels);
  }
}
