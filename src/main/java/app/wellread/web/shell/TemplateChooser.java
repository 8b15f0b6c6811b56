package app.wellread.web.shell;

import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.dialog.Dialog;
import java.util.List;

/**
 * Gives each uploaded template to its plates: to the only one at once, else to those that the user
 * ticks.
 */
final class TemplateChooser {
  private TemplateChooser() {}

  static void settle(Screen screen) {
    Workspace workspace = screen.workspace();
    List<Template> waiting = workspace.waitingTemplates();
    if (waiting.isEmpty() || !workspace.hasPlate()) {
      return;
    }
    Template template = waiting.get(0);
    workspace.drop(template);
    if (workspace.analysis().isJoined() || waiting.size() > 1) {
      ask(screen, template);
    } else {
      workspace.choose(choices -> choices.withTemplate(template));
    }
  }

  private static void ask(Screen screen, Template template) {
    Workspace workspace = screen.workspace();
    List<String> names =
        workspace.analysis().runOrder().plates().stream().map(Plate::name).toList();
    CheckboxGroup<String> plates = new CheckboxGroup<>("Plates", names);
    plates.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    plates.select(workspace.plate().name());
    Dialog dialog = Parts.dialog("Which plates is " + template.fileName() + " for?", "None");
    dialog.add(
        Parts.div(
            "stack",
            plates,
            Parts.div(
                "actions",
                Parts.link("Tick all", () -> plates.select(names)),
                Parts.link("Tick none", plates::clear))));
    dialog
        .getFooter()
        .add(
            Parts.primary(
                "Apply",
                () -> {
                  workspace.choose(plates.getValue(), choices -> choices.withTemplate(template));
                  dialog.close();
                }));
    dialog.addOpenedChangeListener(
        change -> {
          if (!change.isOpened()) {
            settle(screen);
            screen.refresh();
          }
        });
    dialog.open();
  }
}
