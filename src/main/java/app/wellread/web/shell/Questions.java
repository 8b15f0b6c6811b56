package app.wellread.web.shell;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.intake.Question;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.web.results.SheetQuestions;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.StudyCommands;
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
import org.jspecify.annotations.Nullable;

/**
 * Asks, one at a time, what the files of a drop leave open: whether two are one plate, whose a
 * template is, which column of a sheet has the IDs, and which of several saves holds.
 */
final class Questions {
  private final Screen screen;
  private @Nullable Dialog asking;

  Questions(Screen screen) {
    this.screen = screen;
  }

  /** {@code newPlates} are those that came in with the drop. */
  void askNext(List<String> newPlates) {
    if (asking == null || asking.getParent().isEmpty() || !asking.isOpened()) {
      screen.state().nextQuestion().ifPresent(question -> ask(question, newPlates));
    }
  }

  private void ask(Question question, List<String> newPlates) {
    Dialog dialog = dialog(question, newPlates);
    dialog.setCloseOnOutsideClick(false);
    dialog.addOpenedChangeListener(
        change -> {
          if (!change.isOpened()) {
            screen.run(DropCommands.settle(question), () -> askNext(newPlates));
          }
        });
    asking = dialog;
    dialog.open();
  }

  private Dialog dialog(Question question, List<String> newPlates) {
    if (question instanceof Question.SamePlate same) {
      return samePlate(same.pair());
    } else if (question instanceof Question.WhoseTemplate whose) {
      return whosePlates(whose.template(), newPlates);
    } else if (question instanceof Question.OfSheet ofSheet) {
      return new SheetQuestions(screen).dialog(ofSheet);
    } else if (question instanceof Question.WhichSave which) {
      return whichSave(which);
    }
    return whichColumn((Question.WhichColumn) question);
  }

  private Dialog whichColumn(Question.WhichColumn question) {
    SampleSheet sheet = question.sheet();
    Roster samples = screen.analysis().roster();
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
        () ->
            screen.run(
                StudyCommands.setFinalOptions(
                    "Changed the ID column",
                    now ->
                        sheet.equals(now.samples())
                            ? now.withSamples(sheet.choosing(columns.getValue()), now.samplesFile())
                            : now),
                dialog::close));
    dialog.setWidth("36rem");
    return dialog;
  }

  private Dialog whichSave(Question.WhichSave question) {
    RadioButtonGroup<Question.WhichSave.Save> saves = new RadioButtonGroup<>();
    saves.setAriaLabel("Work to use");
    saves.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    saves.setItems(question.saves());
    saves.setItemLabelGenerator(
        save ->
            (save.file().isEmpty() ? "What was open here" : save.file())
                + ", with "
                + Numbers.count(save.edits(), "edit"));
    saves.setManualValidation(true);
    saves.setErrorMessage("Choose one.");
    Dialog dialog =
        Widgets.dialog(
            "Which work on " + Words.list(question.plates(), 2) + " should be used?",
            "Use the edits of all");
    dialog.add(
        Widgets.div(
            "stack",
            new Paragraph(
                "These hold different edits or choices, and nothing shows which is the latest."),
            saves,
            Widgets.hint(
                "With the edits of all, one that was taken back in one of them comes back.")));
    Widgets.confirm(
        dialog,
        "Use only this one",
        () -> {
          saves.setInvalid(saves.isEmpty());
          saves
              .getOptionalValue()
              .ifPresent(save -> screen.run(StudyCommands.useSave(save), dialog::close));
        });
    dialog.setWidth("38rem");
    return dialog;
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
            new Button("One plate", click -> screen.run(StudyCommands.merge(pair), dialog::close)));
    dialog.setWidth("34rem");
    return dialog;
  }

  private Dialog whosePlates(LooseTemplate template, List<String> newPlates) {
    List<String> names = screen.analysis().runOrder().plates().stream().map(Plate::name).toList();
    CheckboxGroup<String> plates = new CheckboxGroup<>("Plates", names);
    plates.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    // Where plates came with it, the files' contents have already been tried, and none is likelier
    // than another.
    plates.select(
        newPlates.isEmpty() && !screen.study().hasList()
            ? List.of(screen.plate().name())
            : List.of());
    Dialog dialog = Widgets.dialog("Which plates is " + template.file().name() + " for?", "None");
    dialog.add(
        Widgets.div(
            "stack",
            plates,
            Widgets.div(
                "actions",
                Widgets.link("Tick all", () -> plates.select(names)),
                Widgets.link("Tick none", plates::clear))));
    if (screen.study().hasList()) {
      dialog
          .getFooter()
          .add(
              new Button(
                  "It is the layout of the next plates",
                  click -> screen.run(DropCommands.useAsLayout(template), dialog::close)));
    }
    Widgets.confirm(
        dialog,
        "Apply",
        () -> screen.run(DropCommands.applyTemplate(template, plates.getValue()), dialog::close));
    return dialog;
  }
}
