package app.wellread.web.curves;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.Nominals;
import app.wellread.analysis.StandardCurve;
import app.wellread.analysis.Verdict;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.CurveOptions.Exclusion;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.chart.CurveCharts;
import app.wellread.chart.Figure;
import app.wellread.chart.XyChart;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.ApexChart;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Every analyte's curve at a glance, and one of them large with its calibrators. */
public final class CurvesTab extends Div {
  private final Screen screen;
  private final Workspace workspace;
  private final Map<String, NativeButton> thumbnails = new LinkedHashMap<>();
  private final Div detail = Parts.div("split curve-detail");

  public CurvesTab(Screen screen) {
    this.screen = screen;
    workspace = screen.workspace();
    setClassName("stack");
    List<StandardCurve> curves = workspace.assessed().curves();
    Plate plate = workspace.plate();
    boolean needsTops =
        plate.analytes().stream().anyMatch(analyte -> Nominals.needsTop(plate, analyte));
    if (curves.stream().allMatch(curve -> curve.calibrators().isEmpty())) {
      add(
          Parts.empty(
              needsTops && plate.choices().curves().topCalibrators().isEmpty()
                  ? "The report gives no theoretical concentrations, so there is no curve until you"
                      + " type them."
                  : "There is no curve. " + curves.get(0).reason(),
              needsTops
                  ? Parts.primary("Type the top calibrators…", () -> NominalsDialog.open(screen))
                  : new Span()));
      return;
    }
    Div strip = Parts.div("thumbnails");
    for (StandardCurve curve : curves) {
      NativeButton button =
          new NativeButton(
              "",
              click -> {
                workspace.selection().select(curve.analyte().name());
                showDetail(null);
              });
      thumbnails.put(curve.analyte().name(), button);
      showThumbnail(curve);
      strip.add(button);
    }
    add(options(plate.choices().curves(), needsTops), strip, detail);
    showDetail(null);
  }

  private Div options(CurveOptions options, boolean needsTops) {
    List<Optional<CurveOptions.Model>> models =
        List.of(
            Optional.empty(),
            Optional.of(CurveOptions.Model.FOUR),
            Optional.of(CurveOptions.Model.FIVE));
    Div actions = Parts.div("actions", FigureDialog.button(screen, Figure.Name.STANDARD_CURVES));
    if (needsTops) {
      actions.addComponentAsFirst(
          Parts.button("Top calibrators…", () -> NominalsDialog.open(screen)));
    }
    return Parts.div(
        "toolbar",
        Parts.div(
            "actions",
            Parts.select(
                "Model",
                models,
                model -> model.map(Named::id).orElse("As in the report"),
                Optional.ofNullable(options.model()),
                model -> refit(old -> old.withFit(model.orElse(null), old.weighting()))),
            Parts.select(
                "Weighting",
                List.of(CurveOptions.Weighting.values()),
                CurveOptions.Weighting::title,
                options.weighting(),
                weighting -> refit(old -> old.withFit(old.model(), weighting)))),
        Parts.hint(
            "Recalculated by Wellread, to check the plate. Q-View's concentrations stay as they"
                + " are."),
        actions);
  }

  private void change(UnaryOperator<CurveOptions> change) {
    workspace.choose(choices -> choices.withCurves(change.apply(choices.curves())));
  }

  private void refit(UnaryOperator<CurveOptions> change) {
    change(change);
    workspace.assessed().curves().forEach(this::showThumbnail);
    showDetail(null);
  }

  private StandardCurve current() {
    Analyte analyte = workspace.selection().analyte(workspace.plate().analytes());
    return workspace.assessed().curves().stream()
        .filter(curve -> curve.analyte().equals(analyte))
        .findFirst()
        .orElseThrow();
  }

  private void showThumbnail(StandardCurve curve) {
    Parts.replace(
        requireNonNull(thumbnails.get(curve.analyte().name())),
        Parts.span("name", curve.analyte().name()),
        badge(curve),
        CurveCharts.curve(curve, List.of()) instanceof XyChart chart
            ? new Thumbnail(chart)
            : Parts.span("hint", "No curve"));
  }

  /** The verdict on the curve alone; the Overview's also counts the wells. */
  private static Span badge(StandardCurve curve) {
    return Parts.badge(
        switch (curve.outcome()) {
          case ACCEPTED -> Verdict.Level.PASS;
          case REJECTED, NO_FIT -> Verdict.Level.FAIL;
          case NO_STANDARDS -> Verdict.Level.NOT_ASSESSED;
        });
  }

  private void showDetail(@Nullable Well focus) {
    StandardCurve curve = current();
    thumbnails.forEach(
        (name, button) ->
            button
                .getElement()
                .setAttribute(
                    "aria-pressed", Boolean.toString(name.equals(curve.analyte().name()))));
    Div chart =
        Parts.div(
            "card",
            ApexChart.panel(
                CurveCharts.curve(curve, workspace.assessed().recalculated()),
                label ->
                    Well.parse(label)
                        .ifPresent(
                            well -> {
                              if (curve.calibrators().stream()
                                  .anyMatch(each -> each.well().equals(well))) {
                                toggle(well, false);
                              } else {
                                screen.goTo(well);
                              }
                            })),
            Parts.hint("Click a calibrator to leave it out, and again to take it back."));
    Div recovery = Parts.card("Calibrator recovery", badge(curve));
    StandardCurve.Range range = curve.range();
    recovery.add(
        Parts.hint(
            curve.reason()
                + (range == null
                    ? ""
                    : " Quantifiable from "
                        + Numbers.brief(range.low())
                        + " to "
                        + Numbers.brief(range.high())
                        + " "
                        + curve.analyte().unit()
                        + ".")),
        RecoveryTable.of(curve, well -> toggle(well, true), focus));
    Parts.replace(detail, chart, recovery);
  }

  private void toggle(Well well, boolean keepFocus) {
    Exclusion exclusion = new Exclusion(current().analyte().name(), well);
    change(options -> options.toggle(exclusion));
    showThumbnail(current());
    showDetail(keepFocus ? well : null);
  }
}
