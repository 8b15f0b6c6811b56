package app.wellread.web.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.review.Review;
import app.wellread.assay.Numbers;
import app.wellread.library.Person;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;

/** Says what is still open in a study, and asks for the name to sign it off with. */
final class SignOffDialog {
  private SignOffDialog() {}

  static void open(Screen screen, LibraryLink link) {
    StudyAnalysis study = screen.analysis();
    Person person = screen.visitor().person();
    int questions = Review.of(study, study.plates()).size();
    Dialog dialog =
        Widgets.dialog("Sign off version " + link.stored().kept().step().version(), "Cancel");
    TextField name =
        KeepDialog.nameField("Your full name", person.subject().isEmpty() ? "" : person.name());
    name.setReadOnly(!person.subject().isEmpty());
    name.setWidthFull();
    dialog.add(Widgets.message(questions > 0 ? study.level().id() : "note", study.headline()));
    if (questions > 0) {
      dialog.add(
          Widgets.message(
              "warning",
              "The review has "
                  + Numbers.count(questions, "question")
                  + " left. Values will be signed as still to check.",
              Widgets.link(
                  "Review first",
                  () -> {
                    dialog.close();
                    screen.review("", "");
                  })));
    }
    dialog.add(
        name,
        new Paragraph(
            "This records your name and the time, and freezes the final results, the workbook and"
                + " the PDFs. A later change starts a new version."),
        Widgets.hint("It is no electronic signature in the sense of any regulation."));
    Widgets.confirm(
        dialog,
        "Sign off",
        () ->
            KeepDialog.typed(name)
                .ifPresent(
                    text -> {
                      String signer = person.subject().isEmpty() ? text : person.name();
                      new LibraryRequests(screen)
                          .run(
                              "Freezing the results…",
                              library -> library.signOff(signer, study),
                              dialog::close);
                    }));
    dialog.setWidth("38rem");
    dialog.open();
    name.focus();
  }
}
