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
  private final Screen screen;
  private boolean asking;

  TemplateChooser(Screen screen) {
    this.screen = screen;
  }

  /** {@code arrivals} are the plates that came in together with the templates. */
  void settle(List<String> arrivals) {
    Workspace workspace = screen.workspace();
    List<Template> waiting = workspace.waitingTemplates();
    if (asking || waiting.isEmpty() || !workspace.hasPlate()) {
      return;
    }
    Template template = waiting.get(0);
    if (workspace.analysis().isJoined() || waiting.size() > 1) {
      ask(workspace, template, arrivals);
    } else {
      workspace.drop(template);
      workspace.choose(choices -> choices.withTemplate(template));
    }
  }

  private void ask(Workspace workspace, Template template, List<String> arrivals) {
    List<String> names =
        workspace.analysis().runOrder().plates().stream().map(Plate::name).toList();
    CheckboxGroup<String> plates = new CheckboxGroup<>("Plates", names);
    plates.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    // Of several new plates, none is likelier than another to be the one.
    plates.select(
        arrivals.isEmpty()
            ? List.of(workspace.plate().name())
            : arrivals.size() == 1 ? arrivals : List.of());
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
            asking = false;
            workspace.drop(template);
            settle(arrivals);
            screen.refresh();
          }
        });
    asking = true;
    dialog.open();
  }
}
