package app.wellread.web.study;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.study.Agreement;
import app.wellread.assay.Analyte;
import app.wellread.assay.DilutionRule;
import app.wellread.chart.AgreementCharts;
import app.wellread.web.edit.DilutionRuleDialog;
import app.wellread.web.edit.FinalCard;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.DilutionTiles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;

/**
 * How the same samples read at two dilutions and on two lots, with the study's rule for the
 * dilutions.
 */
public final class AgreementPanel {
  private final Screen screen;
  private final StudyAnalysis study;
  private final List<Agreement> agreements;
  private final Div detail = Widgets.div("card");

  private AgreementPanel(Screen screen) {
    this.screen = screen;
    study = screen.analysis();
    agreements = study.samples().agreements();
  }

  public static Component of(Screen screen) {
    AgreementPanel panel = new AgreementPanel(screen);
    if (panel.agreements.isEmpty()) {
      return Widgets.empty("No sample is in range at two dilutions, or on two lots.");
    }
    List<Analyte> analytes = Analyte.distinct(panel.agreements.stream().map(Agreement::analyte));
    panel.show(screen.selection().analyte(analytes));
    Div tiles =
        DilutionTiles.of(
            panel.study.samples().dilutions().leading(),
            analyte -> Widgets.link("", () -> panel.show(analyte)));
    tiles.addClassName("in-a-row");
    return Widgets.div("stack", tiles, panel.detail);
  }

  private void show(Analyte analyte) {
    screen.selection().select(analyte.name());
    List<Agreement> own =
        agreements.stream().filter(each -> each.analyte().isSameAs(analyte)).toList();
    Div choices =
        Widgets.div(
            "actions",
            Widgets.analytes(
                screen.selection(),
                Analyte.distinct(agreements.stream().map(Agreement::analyte)),
                this::show));
    study.samples().dilutions().leading().stream()
        .filter(pattern -> pattern.analyte().isSameAs(analyte))
        .findFirst()
        .ifPresent(
            pattern -> {
              Optional<DilutionRule> rule =
                  study.decisions().dilutionRule(pattern.pairs().get(0).first().analyte());
              choices.add(
                  Widgets.span(
                      "hint",
                      rule.map(chosen -> "The study uses " + chosen.title() + ".")
                          .orElse("The study has no rule for its dilutions.")),
                  Widgets.link(
                      rule.isPresent() ? "Change the rule…" : "Choose a rule…",
                      () ->
                          DilutionRuleDialog.open(
                              screen, analyte, rule.orElse(DilutionRule.LEAST))));
            });
    Div panels = Widgets.div("panels two agreement");
    own.forEach(
        each ->
            panels.add(
                ChartView.panel(
                    screen,
                    study,
                    AgreementCharts.of(each),
                    sample -> FinalCard.open(screen, sample, analyte))));
    Widgets.replace(detail, Widgets.div("toolbar", choices), panels);
  }
}
