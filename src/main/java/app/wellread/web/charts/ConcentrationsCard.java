package app.wellread.web.charts;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.Analyte;
import app.wellread.chart.ConcentrationCharts;
import app.wellread.web.edit.FinalCard;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Optional;

/**
 * One analyte's concentrations: this plate's by sample, or the study's by a column of the sample
 * sheet.
 */
final class ConcentrationsCard {
  private final Screen screen;
  private final Workspace workspace;
  private final StudyAnalysis study;
  private final Div panels = Widgets.div("panels one");
  private final Paragraph hint = Widgets.hint("");

  private ConcentrationsCard(Screen screen) {
    this.screen = screen;
    workspace = screen.workspace();
    study = workspace.analysis();
  }

  static Div of(Screen screen) {
    return new ConcentrationsCard(screen).build();
  }

  private Div build() {
    Div toolbar =
        Widgets.div(
            "toolbar",
            Widgets.analytes(
                workspace.selection(), workspace.plate().analytes(), analyte -> draw()));
    study.sampleSheet().map(this::splitChooser).ifPresent(toolbar::add);
    toolbar.add(hint);
    draw();
    return Widgets.div("card", toolbar, panels);
  }

  private Component splitChooser(SampleJoin join) {
    return Widgets.optionalSelect(
        "Split by",
        "Sample",
        join.columns(),
        join::heading,
        column().orElse(null),
        column -> {
          workspace.selection().splitBy(column.map(join::heading).orElse(""));
          draw();
        });
  }

  private Optional<Integer> column() {
    String heading = workspace.selection().sheetColumn();
    return study
        .sampleSheet()
        .flatMap(
            join ->
                join.columns().stream()
                    .filter(column -> join.heading(column).equals(heading))
                    .findFirst());
  }

  private void draw() {
    Analyte analyte = workspace.selection().analyte(workspace.plate().analytes());
    Optional<Integer> column = column();
    if (column.isPresent()) {
      hint.setText("The final results of all open plates. Click a point to see its runs.");
      Widgets.replace(
          panels,
          ChartView.panel(
              screen,
              study,
              ConcentrationCharts.bySheetColumn(study, analyte, column.get()),
              sample -> showRuns(sample, analyte)));
    } else {
      hint.setText(
          "Click a point to go to its well."
              + (study.sampleSheet().isEmpty()
                  ? " Drop a sample sheet to split the chart by its columns."
                  : ""));
      Widgets.replace(
          panels,
          ChartView.panel(
              screen,
              workspace.alone(),
              ConcentrationCharts.bySample(workspace.judged(), analyte),
              screen::goToWell));
    }
  }

  private void showRuns(String sample, Analyte analyte) {
    study
        .bestDilutions()
        .filter(best -> best.sampleId().equals(sample) && best.analyte().isSameAs(analyte))
        .findFirst()
        .ifPresent(
            best -> FinalCard.open(screen, new FinalValue(best, study.study().finalOptions())));
  }
}
