package app.wellread.web.library;

import app.wellread.library.KeptStudy;
import app.wellread.library.Library;
import app.wellread.library.Person;
import app.wellread.web.edit.Signer;
import app.wellread.web.session.OpenStudy;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;

/**
 * The header's button for the library: it offers to keep what is open or, once that is kept, says
 * how it stands and opens its menu.
 */
public final class StudyMenu {
  private final Screen screen;
  private final OpenStudy study;
  private final Errands errands;
  private final Popover popover = new Popover();

  private StudyMenu(Screen screen, OpenStudy study) {
    this.screen = screen;
    this.study = study;
    errands = new Errands(screen);
  }

  /** An example is never kept, because real plates must not join it. */
  public static boolean applies(Workspace workspace) {
    return workspace.visitor().resources().library().isPresent()
        && !workspace.snapshot().isExample();
  }

  /** All that the button and its menu show, to tell when they must be drawn again. */
  public static List<Object> state(Workspace workspace) {
    return workspace
        .kept()
        .map(
            study ->
                List.<Object>of(
                    study,
                    label(workspace),
                    study.standing(),
                    study.stored().name(),
                    study.stored().shared(),
                    study.stored().step().version()))
        .orElse(List.of(applies(workspace)));
  }

  /** "Saved" is said only of what is on the disk. */
  private static String label(Workspace workspace) {
    OpenStudy study = workspace.kept().orElse(null);
    if (study == null) {
      return "Keep on this server";
    }
    if (!study.isOnDisk()) {
      return "Not saved";
    }
    return study.signed().isPresent()
        ? "Signed off"
        : study.standing() == OpenStudy.Standing.SAVED ? "Saved" : "Reading";
  }

  public static Component[] of(Screen screen) {
    Workspace workspace = screen.workspace();
    OpenStudy study = workspace.kept().orElse(null);
    Button button =
        Widgets.button(
            label(workspace),
            () -> {
              if (study == null) {
                KeepDialog.open(screen);
              }
            });
    button.setClassName("unsaved", workspace.snapshot().isUnsaved());
    if (study == null) {
      return new Component[] {button};
    }
    button.setSuffixComponent(VaadinIcon.ANGLE_DOWN.create());
    return new Component[] {button, new StudyMenu(screen, study).popover(button)};
  }

  private Popover popover(Button target) {
    KeptStudy kept = study.stored();
    Person person = screen.workspace().visitor().person();
    Div menu =
        Widgets.div(
            "menu kept",
            Widgets.hint(sentence(kept, person)),
            item("History…", () -> HistoryDialog.open(screen, study)),
            item("Address for a colleague…", this::address));
    if (study.standing() == OpenStudy.Standing.SAVED) {
      if (study.signed().isEmpty()) {
        menu.add(item("Sign off…", () -> SignOffDialog.open(screen, study)));
      }
      menu.add(item("Rename…", this::rename));
      if (kept.belongsTo(person) && !kept.owner().subject().isEmpty()) {
        menu.add(
            item(
                kept.shared() ? "Make it private" : "Share with the lab",
                () -> errands.run("Saving…", keeper -> keeper.share(!kept.shared()))));
      }
      if (kept.belongsTo(person)) {
        menu.add(item("Delete…", this::delete));
      }
      menu.add(new Signer(screen).initials());
    }
    popover.add(menu);
    popover.setTarget(target);
    popover.setAriaLabel("This study in the library");
    popover.setPosition(PopoverPosition.BOTTOM_END);
    return popover;
  }

  private String sentence(KeptStudy kept, Person person) {
    String version =
        "Version "
            + kept.step().version()
            + study
                .signed()
                .map(OpenStudy.Signed::signature)
                .map(
                    signature ->
                        ", signed off by "
                            + signature.by()
                            + " on "
                            + Errands.time(signature.at())
                            + ". A change starts the next. ")
                .orElse(". Every step is saved as you make it. ");
    if (person.subject().isEmpty()) {
      return version + "Everyone who can reach this server can see it.";
    }
    return version
        + (kept.isPrivate()
            ? "It is private to you."
            : "Everyone who can sign in here can see it.");
  }

  private NativeButton item(String text, Runnable action) {
    return Widgets.link(
        text,
        () -> {
          popover.close();
          action.run();
        });
  }

  private void address() {
    Dialog dialog = Widgets.dialog("The study's address", "Done");
    TextField address = new TextField();
    address.setAriaLabel("Address");
    address.setReadOnly(true);
    address.setAutoselect(true);
    address.setWidthFull();
    // Only the browser knows its address behind a proxy.
    address
        .getElement()
        .executeJs(
            "this.value = location.origin + location.pathname + '?study=' + $0",
            study.stored().id());
    dialog.add(
        address,
        Widgets.hint(
            study.stored().isPrivate()
                ? "It opens for nobody else until you share the study with the lab."
                : "Copy it into a message. It always opens the study as it stands."));
    dialog.setWidth("36rem");
    dialog.open();
    address.focus();
  }

  private void rename() {
    Dialog dialog = Widgets.dialog("Rename the study", "Cancel");
    TextField name = KeepDialog.nameField("Name of the study", study.stored().name());
    name.setWidthFull();
    dialog.add(name);
    Widgets.confirm(
        dialog,
        "Rename",
        () ->
            KeepDialog.typed(name)
                .ifPresent(
                    text -> {
                      dialog.close();
                      errands.run("Saving…", keeper -> keeper.rename(text));
                    }));
    dialog.setWidth("30rem");
    dialog.open();
    name.focus();
  }

  private void delete() {
    Dialog dialog = Widgets.dialog("Delete the study?", "Cancel");
    Checkbox forGood =
        new Checkbox("Delete it for good now, with its history, signed versions and files");
    dialog.add(
        new Paragraph(
            "“"
                + study.stored().name()
                + "” goes to the bin on the start page, from where it can be brought back for "
                + Library.TIME_IN_BIN.toDays()
                + " days."),
        forGood);
    Widgets.confirm(
        dialog,
        "Delete",
        () -> {
          dialog.close();
          boolean now = forGood.getValue();
          errands.run("Deleting…", keeper -> keeper.delete(now));
        });
    dialog.setWidth("36rem");
    dialog.open();
  }
}
