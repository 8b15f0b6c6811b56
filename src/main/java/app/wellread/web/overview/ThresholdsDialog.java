package app.wellread.web.overview;

import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.web.session.Workspace;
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
    Workspace workspace = screen.workspace();
    Map<Threshold, NumberBox> fields = new EnumMap<>(Threshold.class);
    workspace
        .plate()
        .choices()
        .thresholds()
        .values()
        .forEach(
            (threshold, value) -> fields.put(threshold, new NumberBox(threshold.title(), value)));
    Dialog dialog = Widgets.dialog("Thresholds", "Cancel");
    dialog.setWidth("48rem");
    dialog.add(
        Widgets.hint(
            "They apply to every open plate, and are recorded in the downloads. The defaults follow"
                + " common practice for ligand-binding assays; they are no claim of regulatory"
                + " compliance."),
        Widgets.div("fields", fields.values().toArray(Component[]::new)));
    dialog
        .getFooter()
        .add(
            new Button(
                "Use the defaults",
                click ->
                    fields.forEach(
                        (threshold, field) ->
                            field.setNumber(
                                workspace.visitor().resources().thresholds().get(threshold)))));
    Widgets.confirm(
        dialog,
        "Apply",
        () -> {
          Map<Threshold, Double> values = new EnumMap<>(Threshold.class);
          fields.forEach(
              (threshold, field) ->
                  field
                      .number(threshold::allows, threshold.range())
                      .ifPresent(value -> values.put(threshold, value)));
          if (values.size() == fields.size()) {
            workspace.editor().setThresholds(new Thresholds(values));
            dialog.close();
            screen.refresh();
          }
        });
    dialog.open();
  }
}
