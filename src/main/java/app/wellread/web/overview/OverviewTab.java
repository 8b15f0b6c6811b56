package app.wellread.web.overview;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.Assessment;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.Verdict;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.WellType;
import app.wellread.chart.Chart;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMap;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.ApexChart;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts and findings, beside the four-panel figure. */
public final class OverviewTab extends Div {
  public OverviewTab(Screen screen) {
    Workspace workspace = screen.workspace();
    Assessment assessed = workspace.assessed();
    Verdict verdict = workspace.analysis().verdict(assessed);
    setClassName("overview");
    Div headline =
        Parts.div(
            "headline " + verdict.level().id(),
            Parts.badge(verdict.level()),
            new H2(verdict.reason()),
            facts(assessed.plate()));
    add(
        headline,
        Parts.div(
            "stack",
            verdicts(screen, assessed),
            FindingsCard.of(screen, workspace.analysis().findings(assessed))),
        figure(screen, assessed));
  }

  private static Div facts(Plate plate) {
    Div facts = Parts.div("facts");
    BiConsumer<String, String> fact =
        (label, value) -> facts.add(Parts.div("fact", Parts.span("hint", label), new Span(value)));
    plate.field("plate").ifPresent(name -> fact.accept("Plate", name));
    StudyAnalysis.lot(plate).ifPresent(lot -> fact.accept("Lot", lot));
    plate
        .field("report_created")
        .ifPresent(
            date ->
                fact.accept(
                    plate.source().reports().size() > 1
                        ? "Report "
                            + plate.reportNumber()
                            + " of "
                            + plate.source().reports().size()
                        : "Report",
                    date));
    fact.accept(
        Numbers.count(plate.analytes().size(), "analyte"),
        Stream.of(WellType.SAMPLE, WellType.STANDARD, WellType.CONTROL, WellType.NEGATIVE)
            .filter(type -> !plate.groups(type).isEmpty())
            .map(type -> Numbers.count(plate.groups(type).size(), type.templateWord()))
            .collect(joining(", ")));
    return facts;
  }

  /** Analytes with the same verdict for the same reason share a line, and the worst come first. */
  private static Div verdicts(Screen screen, Assessment assessed) {
    Div card =
        Parts.card("Analytes", Parts.button("Thresholds…", () -> ThresholdsDialog.open(screen)));
    if (!assessed
        .plate()
        .choices()
        .thresholds()
        .equals(screen.workspace().visitor().services().thresholds())) {
      card.add(Parts.hint("Judged by thresholds that differ from this server's defaults."));
    }
    assessed.verdicts().entrySet().stream()
        .sorted(comparing(each -> each.getValue().level()))
        .collect(
            groupingBy(
                Map.Entry::getValue,
                LinkedHashMap::new,
                Collectors.mapping(Map.Entry::getKey, toList())))
        .forEach(
            (verdict, analytes) -> {
              Div names = Parts.div("names");
              analytes.forEach(
                  analyte ->
                      names.add(
                          Parts.link(
                              analyte.name(),
                              () -> {
                                screen.workspace().selection().select(analyte.name());
                                screen.open(TabName.CURVES);
                              })));
              card.add(
                  Parts.div(
                      "verdict",
                      Parts.badge(verdict.level()),
                      new Div(names, Parts.hint(verdict.reason()))));
            });
    return card;
  }

  private static Div figure(Screen screen, Assessment assessed) {
    Div panels = Parts.div("panels two");
    for (Chart chart : Figure.Name.OVERVIEW.of(assessed).panels()) {
      panels.add(
          chart instanceof PlateMap map
              ? Parts.div("panel", new H3(map.title()), new PlateWidget(map, screen::goTo))
              : ApexChart.panel(chart, screen::goToWell));
    }
    Div card = Parts.card("At a glance", FigureDialog.button(screen, Figure.Name.OVERVIEW));
    card.add(panels);
    return card;
  }
}
