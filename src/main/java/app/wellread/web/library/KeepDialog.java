package app.wellread.web.library;

import static java.util.function.Predicate.not;

import app.wellread.library.KeptStudy;
import app.wellread.web.edit.Signer;
import app.wellread.web.ui.KeepWords;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.Optional;

/** Asks for a study's name, and says who will be able to see it. */
public final class KeepDialog {
  static final String EVERYONE =
      "Everyone who can reach this server can see, change and delete what is kept here, because it"
          + " has no sign-in.";

  private KeepDialog() {}

  public static void open(Screen screen) {
    boolean signedIn = !screen.visitor().person().subject().isEmpty();
    KeepWords words = KeepWords.of(screen.visitor());
    Dialog dialog = Widgets.dialog(words.verb() + " " + words.place(), "Cancel");
    TextField name =
        nameField("Name of the study", screen.analysis().isJoined() ? "" : screen.plate().name());
    Checkbox shared = new Checkbox("Share it with everyone who can sign in here");
    shared.setVisible(signedIn);
    dialog.add(
        Widgets.div(
            "edit-fields",
            Widgets.div("reason", name, new Signer(screen).initials()),
            new Paragraph(
                "The plates, their files and your work stay "
                    + words.place()
                    + " until the study is deleted. Every step is saved as you make it."),
            whoCanSee(screen, signedIn),
            shared));
    Widgets.confirm(
        dialog,
        words.verb(),
        () ->
            typed(name)
                .ifPresent(
                    text -> {
                      boolean isShared = shared.getValue();
                      new LibraryRequests(screen)
                          .run("Saving…", library -> library.keep(text, isShared), dialog::close);
                    }));
    dialog.setWidth("34rem");
    dialog.open();
    name.focus();
  }

  private static Div whoCanSee(Screen screen, boolean signedIn) {
    if (screen.isDesktop()) {
      return Widgets.message("note", "Only you can see it, when you are signed in to this PC.");
    }
    return signedIn
        ? Widgets.message(
            "note", "Only you and the server's admin can see it, unless you share it.")
        : Widgets.message("warning", EVERYONE);
  }

  static TextField nameField(String label, String value) {
    TextField field = new TextField(label);
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setMaxLength(KeptStudy.LONGEST_NAME);
    field.setValue(value.substring(0, Math.min(value.length(), KeptStudy.LONGEST_NAME)));
    field.setManualValidation(true);
    field.setErrorMessage("Type a name.");
    return field;
  }

  /** Empty, with the reason shown on the field, if it is blank. */
  static Optional<String> typed(TextField field) {
    field.setInvalid(field.getValue().isBlank());
    return Optional.of(field.getValue().strip()).filter(not(String::isEmpty));
  }
}
