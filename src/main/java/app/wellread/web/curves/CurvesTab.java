package app.wellread.web.curves;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.chart.CurveCharts;
import app.wellread.chart.Figure;
import app.wellread.chart.XyChart;
import app.wellread.web.edit.NominalsDialog;
import app.wellread.web.edit.ValueEdits;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sketch;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every analyte's curve at a glance, and one of them large with its calibrators. */
public final class CurvesTab extends Div {
  private final Screen screen;
  private final PlateAnalysis analysed;
  private final Map<Analyte, NativeButton> thumbnails = new LinkedHashMap<>();
  private final Div detail = Widgets.div("split curve-detail");

  public CurvesTab(Screen screen) {
    this.screen = screen;
    analysed = screen.analysed();
    setClassName("stack");
    Plate plate = analysed.plate();
    boolean needsTops = plate.analytes().stream().anyMatch(analysed.nominals()::needsTop);
    if (analysed.runs().stream().allMatch(run -> run.recovery().calibrators().isEmpty())) {
      add(
          Widgets.empty(
              needsTops && plate.choices().curves().topCalibrators().isEmpty()
                  ? "The report gives no theoretical concentrations, so there is no curve until you"
                      + " type them."
                  : "There is no curve. " + analysed.runs().get(0).recovery().reason(),
              needsTops
                  ? Widgets.primary("Type the top calibrators…", () -> NominalsDialog.open(screen))
                  : new Span()));
      return;
    }
    Div strip = Widgets.div("thumbnails");
    strip
        .getStyle()
        .set(
            "--longest-name",
            plate.analytes().stream().mapToInt(analyte -> analyte.name().length()).max().orElse(0)
                    * 0.85
                + "ch");
    analysed.runs().forEach(run -> strip.add(thumbnail(run)));
    add(options(plate.choices().curves(), needsTops), strip, detail);
    show(screen.selection().analyte(plate.analytes()));
  }

  private Div options(CurveOptions options, boolean needsTops) {
    Div actions =
        Widgets.div(
            "actions",
            FigureDialog.button(screen, "Save all as one figure…", Figure.Name.STANDARD_CURVES));
    if (needsTops) {
      actions.addComponentAsFirst(
          Widgets.button("Top calibrators…", () -> NominalsDialog.open(screen)));
    }
    return Widgets.div(
        "toolbar",
        Widgets.div(
            "actions",
            Widgets.optionalSelect(
                "Model",
                "As in the report",
                List.of(CurveOptions.Model.values()),
                Named::id,
                options.model(),
                model -> refit(options.withFit(model.orElse(null), options.weighting()))),
            Widgets.select(
                "Weighting",
                List.of(CurveOptions.Weighting.values()),
                CurveOptions.Weighting::title,
                options.weighting(),
                weighting -> refit(options.withFit(options.model(), weighting)))),
        Widgets.hint("The lines are Wellread's own fits."),
        actions);
  }

  private void refit(CurveOptions options) {
    screen.run(
        StudyCommands.choose(
            "Changed the fit", analysed.plate().name(), choices -> choices.withCurves(options)));
  }

  /** Its badge is about the curve alone; the Overview's verdict also counts controls and blank. */
  private NativeButton thumbnail(AnalyteRun run) {
    NativeButton button = new NativeButton("", click -> show(run.analyte()));
    button.setTitle(run.analyte().name());
    button.add(
        Widgets.span("name", run.analyte().name()),
        Widgets.badge(run.recovery().outcome().level()),
        CurveCharts.curve(run.curve(), List.of()) instanceof XyChart chart
            ? Sketch.thumbnail(chart)
            : Widgets.span("hint", "No fit"));
    thumbnails.put(run.analyte(), button);
    return button;
  }

  private void show(Analyte analyte) {
    screen.selection().select(analyte.name());
    thumbnails.forEach(
        (each, button) ->
            button
                .getElement()
                .setAttribute("aria-pressed", Boolean.toString(each.equals(analyte))));
    requireNonNull(thumbnails.get(analyte))
        .getElement()
        .executeJs("this.scrollIntoView({block: 'nearest', inline: 'center'})");
    AnalyteRun run = analysed.run(analyte);
    Div chart =
        Widgets.div(
            "card",
            ChartView.panel(
                screen,
                screen.alone(),
                CurveCharts.curve(run.curve(), analysed.recalculated()),
                label -> Well.parse(label).ifPresent(well -> clicked(run, well))),
            Widgets.hint(
                "Click a calibrator to leave it out of Wellread's fit, and again to take it"
                    + " back."));
    Widgets.replace(detail, chart, RecoveryCard.of(screen, run, well -> toggle(run, well)));
  }

  private void clicked(AnalyteRun run, Well well) {
    if (run.curve().recovery().at(well).isPresent()) {
      toggle(run, well);
    } else {
      screen.goTo(well);
    }
  }

  private void toggle(AnalyteRun run, Well well) {
    ValueEdits edits = new ValueEdits(screen, screen.judged());
    Group group = analysed.edited().groupAt(well).orElseThrow();
    if (analysed.edited().isExcluded(well, run.analyte())) {
      edits.include(group, well, run.analyte());
    } else {
      edits.exclude(group, List.of(well), List.of(run.analyte()));
    }
  }
}
