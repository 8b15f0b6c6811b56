package app.wellread.web.overview;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.Bounds;
import app.wellread.analysis.ControlResult;
import app.wellread.analysis.Group;
import app.wellread.analysis.Judgement;
import app.wellread.analysis.Value;
import app.wellread.assay.Numbers;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Each control against its ranges. */
final class ControlsCard {
  private ControlsCard() {}

  static Div of(Screen screen, Judgement judged) {
    Div card = Parts.card("Controls");
    Map<Group, List<ControlResult>> controls =
        judged.controls().stream()
            .collect(groupingBy(control -> control.value().group(), LinkedHashMap::new, toList()));
    if (controls.isEmpty()) {
      card.add(Parts.hint("This plate has no control, so only its calibrators vouch for it."));
    }
    controls.forEach(
        (group, results) -> {
          Div chips = Parts.div("chips");
          results.forEach(result -> chips.add(chip(screen, result)));
          card.add(
              Parts.div(
                  "control",
                  Parts.div(
                      "actions",
                      Parts.span("cause-title", group.name()),
                      Parts.span("hint", tally(results))),
                  chips));
        });
    return card;
  }

  private static String tally(List<ControlResult> results) {
    if (results.stream().noneMatch(result -> result.range().isKnown())) {
      return "Not judged, because it has no range.";
    }
    return results.stream()
        .collect(groupingBy(ControlResult::outcome, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(
            each ->
                each.getKey()
                    + (results.size() == 1
                        ? "."
                        : " in " + Numbers.count(each.getValue(), "analyte") + "."))
        .collect(joining(" "));
  }

  private static Component chip(Screen screen, ControlResult result) {
    Value value = result.value();
    NativeButton chip =
        Parts.link(
            "",
            () ->
                value.group().wells().stream()
                    .findFirst()
                    .ifPresent(well -> screen.goTo(well, value.analyte())));
    chip.addClassName("chip");
    chip.add(new Span(value.analyte().name()), CellStyles.span(value));
    if (result.range().isKnown()) {
      chip.add(
          Parts.span(
              result.isOut() ? "problem" : "hint",
              (result.side() == Bounds.Side.INSIDE ? "" : result.outcome() + ": ")
                  + result.range().text()));
    }
    return chip;
  }
}
