package app.wellread.web.shell;

import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.study.Samples;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.intake.Importer;
import app.wellread.intake.Question;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;

/**
 * Asks, one at a time, what the files of a drop leave open: whether two are one plate, whose a
 * template is, and which column of a sheet has the IDs.
 */
final class Questions {
  private final Screen screen;
  private boolean asking;

  Questions(Screen screen) {
    this.screen = screen;
  }

  /** {@code newPlates} are those that came in with the drop. */
  void askNext(List<String> newPlates) {
    Workspace workspace = screen.workspace();
    Importer importer = workspace.arrivals().importer();
    if (!asking && workspace.hasPlate()) {
      importer.questions(workspace.study()).stream()
          .findFirst()
          .ifPresent(
              question ->
                  ask(
                      dialog(question, newPlates),
                      () -> {
                        importer.settle(question);
                        workspace.tidy();
                      },
                      newPlates));
    }
  }

  private Dialog dialog(Question question, List<String> newPlates) {
    if (question instanceof Question.SamePlate same) {
      return samePlate(same.pair());
    } else if (question instanceof Question.WhoseTemplate whose) {
      return whosePlates(whose.template(), newPlates);
    }
    return whichColumn((Question.WhichColumn) question);
  }

  private Dialog whichColumn(Question.WhichColumn question) {
    SampleSheet sheet = question.sheet();
    Samples samples = screen.workspace().analysis().samples();
    RadioButtonGroup<Integer> columns = new RadioButtonGroup<>();
    columns.setAriaLabel("ID column");
    columns.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    columns.setItems(question.columns());
    columns.setRenderer(
        new ComponentRenderer<>(
            column -> {
              SampleJoin join = new SampleJoin(sheet.withIdColumn(column), samples);
              Div choice =
                  new Div(
                      new Span(
                          join.heading(column)
                              + ", which matches "
                              + Numbers.count(join.matched(), "sample")));
              join.firstMatches(2).forEach(match -> choice.add(Widgets.hint(match)));
              return choice;
            }));
    columns.setValue(sheet.idColumn());
    Dialog dialog =
        Widgets.dialog(
            "Which column of " + sheet.fileName() + " names the samples?", "Decide later");
    dialog.add(
        Widgets.div(
            "stack", Widgets.hint("These columns give the samples different rows."), columns));
    Widgets.confirm(
        dialog,
        "Use this column",
        () -> {
          screen
              .workspace()
              .editor()
              .setFinalOptions(
                  "Changed the ID column",
                  now -> now.withSamples(sheet.choosing(columns.getValue()), now.samplesFile()));
          dialog.close();
        });
    dialog.setWidth("36rem");
    return dialog;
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
                  screen.workspace().editor().merge(pair);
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
