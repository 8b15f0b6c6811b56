package app.wellread.web.overview;

import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import java.util.EnumMap;
import java.util.Map;

/** Edits the limits of the checks. */
final class ThresholdsDialog {
  private ThresholdsDialog() {}

  static void open(Screen screen) {
    Thresholds used = screen.plate().choices().thresholds();
    Thresholds defaults = screen.visitor().resources().thresholds();
    Map<Threshold, NumberBox> fields = new EnumMap<>(Threshold.class);
    for (Threshold threshold : Threshold.values()) {
      fields.put(threshold, new NumberBox(threshold.title(), used.get(threshold)));
    }
    Dialog dialog = Widgets.dialog("Thresholds", "Cancel");
    dialog.setWidth("48rem");
    dialog.add(
        Widgets.hint(
            "They apply to every open plate, and are recorded in the downloads. The defaults follow"
                + " common practice for ligand-binding assays; they are no claim of regulatory"
                + " compliance."),
        Widgets.div("fields", fields.values().toArray(Component[]::new)));
    Button reset =
        new Button(
            "Use the defaults",
            click ->
                fields.forEach((threshold, field) -> field.setNumber(defaults.get(threshold))));
    dialog.getFooter().add(reset);
    Widgets.confirm(dialog, "Apply", () -> apply(screen, fields, dialog));
    dialog.open();
  }

  private static void apply(Screen screen, Map<Threshold, NumberBox> fields, Dialog dialog) {
    Map<Threshold, Double> values = new EnumMap<>(Threshold.class);
    fields.forEach(
        (threshold, field) ->
            field
                .number(threshold::allows, threshold.range())
                .ifPresent(value -> values.put(threshold, value)));
    if (values.size() == fields.size()) {
      screen.run(StudyCommands.setThresholds(new Thresholds(values)), dialog::close);
    }
  }
}
