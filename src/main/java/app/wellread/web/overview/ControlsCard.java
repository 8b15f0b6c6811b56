package app.wellread.web.overview;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.web.edit.ControlDialog;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;

/** Each control against its ranges. */
final class ControlsCard {
  private ControlsCard() {}

  static Div of(Screen screen, Judgement judged) {
    Div card = Widgets.card("Controls");
    Map<Group, List<ControlResult>> controls = ControlResult.byControl(judged.controls());
    if (controls.isEmpty()) {
      card.add(
          Widgets.hint(
              "This plate has no control, so its verdicts rest on the calibrators alone."));
    }
    controls.forEach(
        (group, results) -> {
          Div chips = Widgets.div("chips");
          results.forEach(result -> chips.add(chip(screen, result)));
          card.add(
              Widgets.div(
                  "control",
                  Widgets.div(
                      "actions",
                      Widgets.span("cause-title", group.name()),
                      Widgets.span("hint", ControlResult.tally(results)),
                      ranges(screen, judged, group)),
                  chips));
        });
    return card;
  }

  private static Component ranges(Screen screen, Judgement judged, Group control) {
    NativeButton link =
        Widgets.link("Range or target…", () -> ControlDialog.open(screen, judged, control));
    link.setAriaLabel("Range or target of " + control.name());
    return Widgets.div("remedies", link);
  }

  private static Component chip(Screen screen, ControlResult result) {
    Value value = result.value();
    NativeButton chip =
        Widgets.link(
            "",
            () ->
                value.group().wells().stream()
                    .findFirst()
                    .ifPresent(well -> screen.goTo(well, value.analyte())));
    chip.addClassName("chip");
    chip.add(new Span(value.analyte().name()), CellStyles.span(value));
    if (result.range().isKnown()) {
      chip.add(
          Widgets.span(
              result.isOut() ? "problem" : "hint",
              (result.side() == Bounds.Side.INSIDE ? "" : result.outcome() + ": ")
                  + result.range().text()));
    }
    return chip;
  }
}
