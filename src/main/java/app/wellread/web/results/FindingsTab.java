package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.OtherAssays;
import app.wellread.analysis.sheet.Visits;
import app.wellread.analysis.study.Agreement;
import app.wellread.assay.Analyte;
import app.wellread.chart.AgreementCharts;
import app.wellread.chart.ChangeCharts;
import app.wellread.table.BriefTable;
import app.wellread.web.edit.FinalCard;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;

/** What the study found, and the units and cut-offs that it is told in. */
public final class FindingsTab {
  public static final String UNITS = "Units and cut-offs";

  static final String CHANGES = "Changes";

  private FindingsTab() {}

  public static Component of(Screen screen) {
    return addTo(new SubTabs(screen, TabName.FINDINGS), screen).above("Parts of the findings");
  }

  static SubTabs addTo(SubTabs tabs, Screen screen) {
    FinalSheet sheet = screen.analysis().finalSheet();
    tabs.with("By group", () -> GroupPanel.of(screen));
    if (sheet.visits().isPresent() && !sheet.analytes().isEmpty()) {
      tabs.with(CHANGES, () -> changes(screen));
    }
    List<Agreement> comparisons = new OtherAssays(sheet).agreements();
    if (!comparisons.isEmpty()) {
      tabs.with("Other assay", () -> otherAssay(screen, comparisons));
    }
    return tabs.with(UNITS, () -> AnalytePanel.of(screen));
  }

  private static Component changes(Screen screen) {
    StudyAnalysis study = screen.analysis();
    FinalSheet sheet = study.finalSheet();
    Visits visits = sheet.visits().orElseThrow();
    Div panels = Widgets.div("panels two tall");
    Consumer<Analyte> show =
        analyte ->
            Widgets.replace(
                panels,
                ChartView.panel(
                    screen,
                    study,
                    ChangeCharts.of(sheet, visits, analyte),
                    sample -> FinalCard.open(screen, sample, analyte)),
                Widgets.div(
                    "stack",
                    SmallTable.of(BriefTable.ofChanges(sheet, List.of(analyte)).withoutAnalyte()),
                    Widgets.hint(BriefTable.KEY_OF_CHANGES)));
    Select<Analyte> analytes = Widgets.analytes(screen.selection(), sheet.analytes(), show);
    show.accept(analytes.getValue());
    return Widgets.div(
        "card",
        Widgets.div(
            "toolbar",
            analytes,
            Widgets.button(
                "People and visits…",
                () -> VisitsDialog.open(screen, study.sampleSheet().orElseThrow()))),
        panels);
  }

  private static Component otherAssay(Screen screen, List<Agreement> comparisons) {
    Div panels = Widgets.div("panels two agreement");
    comparisons.forEach(
        each ->
            panels.add(
                ChartView.panel(
                    screen,
                    screen.analysis(),
                    AgreementCharts.of(each),
                    sample -> FinalCard.open(screen, sample, each.analyte()))));
    return Widgets.div(
        "card",
        SmallTable.of(BriefTable.ofAgreements(comparisons)),
        Widgets.hint(BriefTable.KEY_OF_AGREEMENT),
        panels);
  }
}
