package app.wellread.web.edit;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.review.Option;
import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes edits in one step: what to change, the reason, and who did it. */
final class EditDialog {

  private final Screen screen;
  private final Plate plate;
  private final Dialog dialog;
  private final Div fields = Widgets.div("edit-fields");
  private final RadioButtonGroup<String> usual = new RadioButtonGroup<>("Reason");
  private final TextField ownWords = new TextField("Reason");
  private Supplier<String> addition = () -> "";
  private boolean reasonRequired;

  EditDialog(Screen screen, Plate plate, String title) {
    this.screen = screen;
    this.plate = plate;
    dialog = Widgets.dialog(title, "Cancel");
    dialog.setWidth("36rem");
    usual.setVisible(false);
  }

  EditDialog wide() {
    dialog.setWidth("48rem");
    return this;
  }

  EditDialog explain(String text) {
    return with(Widgets.hint(text));
  }

  EditDialog with(Component... components) {
    fields.add(components);
    return this;
  }

  /** Offers the usual reasons for this edit, to pick from. */
  EditDialog reasons(String... reasons) {
    usual.setItems(reasons);
    usual.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    usual.setVisible(true);
    ownWords.setLabel("In your own words");
    if (reasons.length == 1) {
      usual.setValue(reasons[0]);
    }
    return this;
  }

  /** Asks for a comment's text, which is stored as the edit's reason. */
  EditDialog text(String label) {
    ownWords.setLabel(label);
    ownWords.setAutofocus(true);
    return requireReason();
  }

  /** Words that are recorded behind the user's reason. */
  EditDialog addToReason(Supplier<String> words) {
    addition = words;
    return this;
  }

  EditDialog reasons(Option.Kind kind) {
    return reasons(kind.reasons().toArray(String[]::new));
  }

  EditDialog requireReason() {
    reasonRequired = true;
    return this;
  }

  /** {@code edits} gives nothing while a field is wrong, and the dialog then stays open. */
  void open(String confirm, Supplier<Optional<List<Edit>>> edits) {
    show(confirm, () -> edits.get().map(own -> Map.of(plate.name(), own)));
  }

  /**
   * For one decision that reaches several plates. {@code edits} has each plate's under its name.
   */
  void openAcrossPlates(String confirm, Map<String, List<Edit>> edits) {
    show(confirm, () -> Optional.of(edits));
  }

  void show(String confirm, Supplier<Optional<Map<String, List<Edit>>>> edits) {
    ownWords.setMaxLength(Signer.LONGEST_REASON);
    ownWords.setManualValidation(true);
    ownWords.setErrorMessage(
        usual.isVisible() ? "Pick a reason, or type one." : "Type a few words.");
    ownWords.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    usual.addValueChangeListener(change -> ownWords.setInvalid(false));
    fields.add(usual, Widgets.div("reason", ownWords, new Signer(screen).initials()));
    dialog.add(fields);

    Widgets.confirm(dialog, confirm, () -> edits.get().ifPresent(this::apply));
    dialog.open();
  }

  void open(String confirm, List<Edit> edits) {
    open(confirm, () -> Optional.of(edits));
  }

  private void apply(Map<String, List<Edit>> edits) {
    String reason =
        Stream.of(usual.getOptionalValue().orElse(""), ownWords.getValue().strip())
            .filter(part -> !part.isEmpty())
            .collect(joining(": "));
    ownWords.setInvalid(reasonRequired && reason.isEmpty());
    if (ownWords.isInvalid() || !dialog.isOpened()) {
      return;
    }
    screen.run(new Signer(screen).adding(edits, reason + addition.get()), dialog::close);
  }
}
