package app.wellread.web.shell;

import app.wellread.assay.Plate;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.web.session.Arrivals;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Optional;

/**
 * Asks, one at a time, what the files of a drop leave open: whether two are one plate, and whose a
 * template is.
 */
final class Questions {
  private final Screen screen;
  private boolean asking;

  Questions(Screen screen) {
    this.screen = screen;
  }

  /** {@code newPlates} are those that came in with the drop. */
  void askNext(List<String> newPlates) {
    Arrivals arrivals = screen.workspace().arrivals();
    if (asking || !screen.workspace().hasPlate()) {
      return;
    }
    Optional<PlateAssembler.LookAlikes> pair = arrivals.lookAlikes().stream().findFirst();
    Optional<LooseTemplate> template = arrivals.templates().stream().findFirst();
    if (pair.isPresent()) {
      ask(samePlate(pair.get()), () -> arrivals.keepApart(pair.get()), newPlates);
    } else if (template.isPresent()) {
      ask(
          whosePlates(template.get(), newPlates),
          () -> arrivals.drop(template.get().file()),
          newPlates);
    }
  }

  private void ask(Dialog dialog, Runnable settle, List<String> newPlates) {
    dialog.setCloseOnOutsideClick(false);
    dialog.addOpenedChangeListener(
        change -> {
          if (!change.isOpened()) {
            asking = false;
            settle.run();
            screen.refresh();
            askNext(newPlates);
          }
        });
    asking = true;
    dialog.open();
  }

  private Dialog samePlate(PlateAssembler.LookAlikes pair) {
    Dialog dialog = Widgets.dialog("Are these one plate?", "Two plates");
    dialog.add(
        new Paragraph(pair.sentence()),
        Widgets.hint(
            "As one plate, it is read from the fuller file, and every value that differs is marked."
                + " As two, both count in the study."));
    dialog
        .getFooter()
        .add(
            new Button(
                "One plate",
                click -> {
                  screen.workspace().arrivals().merge(pair);
                  dialog.close();
                }));
    dialog.setWidth("34rem");
    return dialog;
  }

  private Dialog whosePlates(LooseTemplate template, List<String> newPlates) {
    Workspace workspace = screen.workspace();
    List<String> names =
        workspace.analysis().runOrder().plates().stream().map(Plate::name).toList();
    CheckboxGroup<String> plates = new CheckboxGroup<>("Plates", names);
    plates.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    // Where plates came with it, the files' contents have already been tried, and none is likelier
    // than another.
    plates.select(newPlates.isEmpty() ? List.of(workspace.plate().name()) : List.of());
    Dialog dialog = Widgets.dialog("Which plates is " + template.file().name() + " for?", "None");
    dialog.add(
        Widgets.div(
            "stack",
            plates,
            Widgets.div(
                "actions",
                Widgets.link("Tick all", () -> plates.select(names)),
                Widgets.link("Tick none", plates::clear))));
    Widgets.confirm(
        dialog,
        "Apply",
        () -> {
          workspace
              .editor()
              .change("Added " + template.file().name(), plates.getValue(), template::applyTo);
          dialog.close();
        });
    return dialog;
  }
}
